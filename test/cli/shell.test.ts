import { spawn } from '@lydell/node-pty';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, served } from '../commands/served.fixture.js';
import { BIN, itWithSignals, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';

const [UP, CTRL_C, CTRL_D] = ['\x1b[A', '\x03', '\x04'];

async function shellOn(port, { flags = [], history = join(scratchFolder(), 'history') } = {}) {
  const terminal = spawn(process.execPath, [BIN, 'shell', port, ...flags], {
    env: { ...process.env, TERM: 'xterm', RXFID_HISTORY: history },
    cols: 200,
  });
  let screen = '';
  terminal.onData((text) => (screen += text));
  const exited = new Promise((resolve) => terminal.onExit(({ exitCode }) => resolve(exitCode)));
  onTestFinished(() => void (terminal.kill('SIGKILL'), exited));

  /** Types, and waits until what is printed from then on matches. */
  const type = (keys, expected) => {
    screen = '';
    terminal.write(keys);
    return eventually(() => expect(screen).toMatch(expected));
  };
  await eventually(() => expect(screen).toContain('rxfid> '));
  return { type, history, leave: () => (terminal.write(CTRL_D), exited) };
}

describe.skipIf(process.platform === 'win32')('in a terminal', () => {
  it('completes, helps, and stops an inventory at a key that goes no further', async () => {
    const { sim, port } = await served();
    const { type, leave } = await shellOn(port);
    await type('help ag\r', /Receive gain[^]*rxfid> /);
    await type('t2\r', /TAG=/);
    await type('x', /STOPINVENTORY[^]*rxfid> /);
    expect(sim.radioOn).toBe(false);
    await type('v\r', /VERSION=2[^]*rxfid> /);
    await type('boot', /boot/);
    await type('\t', /loader/);
    await type('\r', /--allow bootloader[^]*rxfid> /);
    await type('t2\r', /TAG=/);
    await type(CTRL_C, /STOPINVENTORY[^]*rxfid> /);
    expect(await leave()).toBe(0);
  });

  it('keeps history for the next shell, and never a password', async () => {
    const { port } = await served();
    const { type, leave, history } = await shellOn(port);
    await type('iq5\r', /Q=5[^]*rxfid> /);
    await type('ka5ec2e700\r', /ACCESSPASSWORD[^]*rxfid> /);
    await type('ka 5ec2 e700\r', /letters and digits[^]*rxfid> /);
    await type(UP, /iq5/);
    await type(`${CTRL_C}v\r`, /VERSION[^]*rxfid> /);
    await leave();
    expect(readFileSync(history, 'utf8')).toBe('# rxfid history, version 1\niq5\nv\n');
    await (await shellOn((await served()).port, { history })).type(UP + UP, /iq5/);
  });

  it('leaves a history of a newer version alone', async () => {
    const history = join(scratchFolder(), 'history');
    writeFileSync(history, '# rxfid history, version 2\n');
    const { type, leave } = await shellOn((await served()).port, { history });
    await type('v\r', /VERSION[^]*rxfid> /);
    await leave();
    expect(readFileSync(history, 'utf8')).toBe('# rxfid history, version 2\n');
  });

  it('drops what was pasted after a refused line, and a macro with one', async () => {
    const { sim, port } = await served({ before: ['NMW', 'IQ1', 'END'] });
    const { type } = await shellOn(port);
    await type('iq5\r\nrf915250\r\nis2\r\n', /--allow frequency[^]*were not sent[^]*rxfid> /);
    await type('nmw\r ra3\ris3\rend\r', /--allow attenuation[^]*was not stored[^]*rxfid> /);
    await type('nmw\rit1\r', /macro> /);
    await type(CTRL_C, /was not stored[^]*rxfid> /);
    expect(sim.settings).toMatchObject({ q: 5, session: 0, target: 0, frequencyKhz: 0, attenuation: 8 });
    expect(sim.macro).toEqual(['IQ1']);
    await type('nma\ris3\rend\r', /Added 1 command/);
    expect(sim.macro).toEqual(['IQ1', 'IS3']);
  });
});

describe('with its input piped', () => {
  const SCRIPT = '# tune\r\niq5\r\n\r\nNMW\r\nra12\r\nEND\r\nv';

  it.each([
    ['UTF-8', Buffer.from(`\uFEFF${SCRIPT}`)],
    ['UTF-16', Buffer.from(`\uFEFF${SCRIPT}`, 'utf16le')],
  ])('prints only the replies to a script in %s', async (_, input) => {
    const { sim, port } = await served();
    expect(await rxfid(['shell', port], { input })).toMatchObject({
      code: 0,
      stdout: 'Q=5\nVERSION=2.2.3\n',
    });
    expect(sim.macro).toEqual(['RA12']);
  });

  it.each([
    ['v\nkl1\niq5\n', 2, /Line 2: KL1 .* --allow arm/],
    ['zz\niq5\n', 1, /Line 1: ZZ failed/],
    ['nmw\niq5\n', 1, /no END/],
    ['1'.repeat(100_000), 1, /line of more than 4096/],
  ])('ends at the first failure of script %#', async (input, exitCode, message) => {
    const { sim, port } = await served();
    const { code, stderr } = await rxfid(['shell', port], { input });
    expect({ code, stderr }).toEqual({ code: exitCode, stderr: expect.stringMatching(message) });
    expect([sim.settings.q, sim.armed, sim.macro]).toEqual([3, [], []]);
  });

  itWithSignals('prints triggered runs, and warns on Ctrl-C of what is still armed', async () => {
    const { sim, port } = await served();
    const { child, output, done } = startRxfid(['shell', port, '--allow', 'arm']);
    child.stdin.write('kl1\ngt010302\n');
    await eventually(() => expect(output.stdout).toContain('TIME=02'));
    await eventually(() => {
      for (const high of [false, true]) sim.setInput(0, high);
      expect(output.stdout).toMatch(/TAG=[^]*STOPINVENTORY/);
    });
    child.kill('SIGINT');
    const { code, stderr } = await done;
    expect(code).toBe(0);
    expect(stderr).toMatch(/still armed: the lock descriptor and the trigger on input 0\..* KL0 GT00\./);
  });
});
