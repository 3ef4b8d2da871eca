import { expect, it } from 'vitest';
import { EPC, eventually, served } from '../commands/served.fixture.js';
import { itWithSignals, rxfid, startRxfid } from './rxfid.fixture.js';

it('prints each reply', async () => {
  const { port } = await served();
  const { code, stdout, stderr } = await rxfid(['send', port, 'iq0', ' V ', 't11']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(
    new RegExp(`^Q=0\nVERSION=2.2.3\nSTARTINVENTORY\nTAG=3.00${EPC}\nSTOPINVENTORY .*\n$`),
  );
});

it.each([
  [['bootloader'], /Command 2: BOOTLOADER .* --allow bootloader\. Nothing was sent/],
  [[' ra5 ', '--allow', 'arm,frequency'], /--allow attenuation/],
  [['NMW', 'kk15ec2e700', 'END'], /Command 3: KK1\*+ .* --allow arm/],
  [['R F915'], /letters and digits only/],
  [['V\rC0155'], /letters and digits only/],
  [['NMW', 'IQ4'], /no END/],
  [['NMW', 'BOOTLOADER', 'END', '--allow', 'bootloader'], /at every start/],
  [['BOOTLOADER', 'V', '--allow', 'bootloader'], /No command can follow/],
  [['--allow', 'everything'], /choices are bootloader/],
])('sends none of a list that ends %j', async (tail, message) => {
  const { sim, port } = await served();
  const { code, stderr } = await rxfid(['send', port, 'IQ5', ...tail]);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
  expect(sim.commands).toEqual([]);
});

it('sends what is allowed, and warns of what it leaves armed', async () => {
  const { sim, port } = await served();
  const { code, stderr } = await rxfid([
    'send',
    port,
    'RA7',
    'XW113100DEAD',
    '--allow',
    'arm',
    '--allow',
    'attenuation',
  ]);
  expect(code).toBe(0);
  expect(stderr).toMatch(/still armed: write descriptor 1\..* send XW10\./);
  expect([sim.settings.attenuation, sim.armed]).toEqual([7, ['XW1']]);
});

it('disarms what another program left before a T6, and says so', async () => {
  const { sim, port } = await served({ before: ['XW013100DEAD'] });
  const { stdout, stderr } = await rxfid(['send', port, 'T6', '--duration', '300ms']);
  expect(stderr).toMatch(/Switching off write descriptor 0/);
  expect(stdout).toMatch(/STOPINVENTORY/);
  expect(sim.tag(EPC).memory.user).toBe('11112222');
});

it('stops at a command that the reader refuses', async () => {
  const { sim, port } = await served();
  const { code, stdout, stderr } = await rxfid(['send', port, 'ZZ', 'IQ5']);
  expect({ code, stdout }).toEqual({ code: 1, stdout: 'UNKNOWN COMMAND\n' });
  expect(stderr).toMatch(/ZZ failed/);
  expect(sim.settings.q).toBe(3);
});

it('stores and extends a macro, and goes on after a reset', async () => {
  const { sim, port } = await served({ quirks: { macroPrompt: 'after-end' } });
  const { stdout } = await rxfid(['send', port, 'nmw', 'iq5', 'end', 'NMA', 'RA12', 'END', 'BRS', 'IQ']);
  expect([sim.macro, stdout]).toEqual([['IQ5', 'RA12'], 'Q=5\n']);
});

itWithSignals('shows control characters from the reader as text', async () => {
  const { sim, port } = await served({ scene: { tags: [] }, quirks: { emptyRound: 'silent' } });
  const { child, output, done } = startRxfid(['send', port, 'T1']);
  await eventually(() => expect(output.stdout).toContain('STARTINVENTORY'));
  sim.faults.inject('\x1b]0;owned\x07\r\n');
  await eventually(() => expect(output.stdout).toContain('\\x1B]0;owned\\x07'));
  child.kill('SIGTERM');
  expect((await done).code).toBe(0);
});

itWithSignals.each([
  ['Ctrl-C', (child) => child.kill('SIGINT')],
  ['a closed pipe', (child) => child.stdout.destroy()],
])('stops the radio on %s, and sends no more', async (_, interrupt) => {
  const { sim, port } = await served();
  const { child, output, done } = startRxfid(['send', port, 'T2', 'IQ5']);
  await eventually(() => expect(output.stdout).toContain('TAG='));
  interrupt(child);
  expect((await done).code).toBe(0);
  expect([sim.radioOn, sim.settings.q]).toEqual([false, 3]);
});
