import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, ndjson, scratchFolder } from './rxfid.fixture.js';
import { eventsOf, served, until } from './scan.fixture.js';

/** A pipe that is already full of blank lines, so that the first write to it waits. */
function fullPipe() {
  const path = join(scratchFolder(), 'pipe');
  execFileSync('mkfifo', [path]);
  const [readEnd, writeEnd] = [constants.O_RDONLY, constants.O_WRONLY].map((mode) =>
    openSync(path, mode | constants.O_NONBLOCK),
  );
  expect(() => {
    for (;;) writeSync(writeEnd, '\n'.repeat(512));
  }).toThrow('EAGAIN');
  return { writeEnd, drain: () => text(new Socket({ fd: readEnd, writable: false })) };
}

async function blocked(...flags) {
  const { simulator, port } = await served();
  const { writeEnd, drain } = fullPipe();
  const child = spawn(process.execPath, [BIN, 'scan', port, '--queue', '10', '--trace', ...flags], {
    stdio: ['ignore', writeEnd, 'pipe'],
  });
  closeSync(writeEnd);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'close');
  return {
    simulator,
    exited,
    signal: () => child.kill('SIGTERM'),
    says: (message) => until(() => expect(stderr).toContain(message)),
    unblock: async () => ({ stdout: await drain(), code: (await exited)[0], stderr }),
  };
}

async function pausedAndSignalled() {
  const scan = await blocked();
  await scan.says('"reason":"backpressure"');
  expect(scan.simulator.radioOn).toBe(false);
  scan.signal();
  await scan.says('still to send');
  return scan;
}

describe.skipIf(process.platform === 'win32')('when the pipe is blocked', () => {
  it('the radio pauses, and after a signal the queue drains', async () => {
    const { simulator, unblock } = await pausedAndSignalled();
    const { code, stdout, stderr } = await unblock();
    expect(code).toBe(0);
    expect(eventsOf(stdout, 'read')).toHaveLength(simulator.readsSent);
    expect(eventsOf(stdout, 'gap')).toMatchObject([{ reason: 'backpressure' }]);
    expect(stderr).toMatch(/1 gap, .* waiting for slow output/);
  });

  it('the radio resumes when the pipe does', async () => {
    const { simulator, says, signal, unblock } = await blocked();
    await says('"reason":"backpressure"');
    const sent = simulator.readsSent;
    const ended = unblock();
    await until(() => expect(simulator.readsSent).toBeGreaterThan(sent + 10));
    signal();
    expect(eventsOf((await ended).stdout, 'read')).toHaveLength(simulator.readsSent);
  });

  it('a second signal abandons the queue, and says how much was left', async () => {
    const { simulator, signal, exited, unblock } = await pausedAndSignalled();
    signal();
    await exited;
    const { code, stdout, stderr } = await unblock();
    const left = simulator.readsSent + ['started', 'paused', 'gap', 'stopped'].length;
    expect({ code, events: ndjson(stdout) }).toEqual({ code: 0, events: [] });
    expect(stderr).toContain(`  ${left} events left unsent to standard output`);
  });

  it.each(['drop-oldest', 'keep-latest'])(
    '--when-full %s keeps the radio on, and counts drops',
    async (policy) => {
      const { simulator, says, signal, unblock } = await blocked('--when-full', policy);
      await says('Dropped an event');
      signal();
      const { stdout, stderr } = await unblock();
      const dropped = Number(/(\d+) events? dropped/.exec(stderr)[1]);
      expect(eventsOf(stdout, 'read').length + dropped).toBe(simulator.readsSent);
      expect(eventsOf(stdout, 'gap')).toEqual([]);
    },
  );

  it('--when-full fail stops the radio and fails', async () => {
    const { simulator, says, unblock } = await blocked('--when-full', 'fail');
    await says('"kind":"end"');
    expect(simulator.radioOn).toBe(false);
    expect(await unblock()).toMatchObject({ code: 1, stderr: expect.stringContaining('Raise --queue') });
  });
});
