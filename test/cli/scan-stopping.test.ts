import { spawn } from '@lydell/node-pty';
import { servePty } from '@rxfid/simulator/node';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, itWithSignals, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { eventsOf, served, SGTIN, until } from './scan.fixture.js';

const ALTERNATE_SCREEN = '\x1b[?1049h';
const NORMAL_SCREEN = '\x1b[?25h\x1b[?1049l';

/** Runs `rxfid scan` in a shell on a pseudo-terminal, and compares the terminal's modes before and after. */
function scanInTerminal(args, env = {}) {
  const script = `modes=$(stty -g); "$NODE" "$BIN" scan ${args}; code=$?
    [ "$modes" = "$(stty -g)" ] && echo "exit $code, restored;" || echo "exit $code, changed;"; read`;
  const terminal = spawn('bash', ['--norc', '-c', script], {
    name: 'xterm',
    cols: 100,
    rows: 30,
    env: { ...process.env, NO_COLOR: '', NODE: process.execPath, BIN, ...env },
  });
  onTestFinished(() => terminal.kill('SIGKILL'));
  const screen = { text: '' };
  terminal.onData((text) => (screen.text += text));
  const shows = (text) => until(() => expect(screen.text).toMatch(text));
  return { terminal, screen, shows };
}

describe.skipIf(process.platform === 'win32')('in a terminal, through the serial binding', () => {
  it('a key leaves the radio idle, every read delivered and the terminal restored', async () => {
    const { simulator, port } = await served({ paced: true }, servePty);
    const file = join(scratchFolder(), 'reads.ndjson');
    const { terminal, shows } = scanInTerminal(`${port} > ${file}`);
    await until(() => expect(simulator.readsSent).toBeGreaterThan(30));
    terminal.write('q');
    await shows('exit 0, restored;');
    expect(simulator.radioOn).toBe(false);
    expect(eventsOf(readFileSync(file, 'utf8'), 'read')).toHaveLength(simulator.readsSent);
  });

  it('the live table follows a resize and the link, and Ctrl-C leaves a final one', async () => {
    const { simulator, port } = await served({ paced: true }, servePty);
    const { terminal, screen, shows } = scanInTerminal(port);
    await shows(new RegExp(`connected.*READS/S.*${SGTIN}.*\x1b\\[32m█`, 's'));
    terminal.resize(42, 8);
    await shows(/EPC +COUNT +RSSI\S*\r/);
    terminal.write('\x03');
    await shows('exit 0, restored;');

    const [live, final] = screen.text.split(NORMAL_SCREEN);
    expect(live).toContain(ALTERNATE_SCREEN);
    expect(final).toContain(SGTIN);
    expect(final).toContain(`${simulator.readsSent} reads of 2 tags`);
    expect(simulator.radioOn).toBe(false);
  });

  it('NO_COLOR takes the colours away, and a lost link shows', async () => {
    const { simulator, port } = await served();
    const { terminal, screen, shows } = scanInTerminal(port, { NO_COLOR: '1' });
    await shows('█');
    simulator.faults.refuseOpen(600_000);
    simulator.faults.hangUp();
    await shows('reconnecting, attempt');
    terminal.write(' ');
    await shows('exit 0, restored;');
    expect(screen.text.split('\x1b').filter((escape) => /^\[[\d;]*m/.test(escape))).toEqual([]);
  });

  it.each([
    ['y', 0, 'rxfid-capture'],
    ['', 1, 'precious'],
  ])('--record asks before it overwrites, and takes %j', async (answer, code, content) => {
    const file = join(scratchFolder(), 'old');
    writeFileSync(file, 'precious');
    const { terminal, shows } = scanInTerminal(`sim --rounds 1 --record ${file}`);
    await shows('Overwrite it?');
    terminal.write(`${answer}\r`);
    await shows(`exit ${code}, restored;`);
    expect(readFileSync(file, 'utf8')).toContain(content);
  });
});

describe('in a pipe', () => {
  itWithSignals.each(['SIGINT', 'SIGTERM'])(
    'it runs with no input until %s, and loses nothing',
    async (signal) => {
      const { simulator, port } = await served();
      const { child, done } = startRxfid(['scan', port]);
      child.stdin.end();
      await until(() => expect(simulator.readsSent).toBeGreaterThan(30));
      child.kill(signal);
      const { code, stdout } = await done;
      expect({ code, radioOn: simulator.radioOn }).toEqual({ code: 0, radioOn: false });
      expect(eventsOf(stdout, 'read')).toHaveLength(simulator.readsSent);
    },
  );

  it('closing the pipe stops the radio quietly', async () => {
    const { simulator, port } = await served();
    const { child, output, done } = startRxfid(['scan', port]);
    await until(() => expect(output.stdout).toContain('"read"'));
    child.stdout.destroy();
    expect(await done).toMatchObject({ code: 0, stderr: '' });
    expect(simulator.radioOn).toBe(false);
  });

  itWithSignals('a signal stops it while it waits for a device to answer', async () => {
    const mute = createServer((socket) => socket.on('error', () => undefined).resume());
    await once(mute.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void mute.close());
    const { child, done } = startRxfid(['scan', `tcp://127.0.0.1:${mute.address().port}`]);
    await once(mute, 'connection');
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });
});
