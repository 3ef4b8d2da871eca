import { execFileSync } from 'node:child_process';
import { readlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { inTerminal } from './terminal.fixture.js';

const program = `'${process.execPath}' --import tsx program.fixture.ts`;
const report = 'echo "status=$?;"; mode';

async function start(script) {
  const terminal = inTerminal(script);
  const pid = Number(await terminal.printed('ready'));
  onTestFinished(() => {
    if (terminal.all('status').length === 0) process.kill(pid, 'SIGKILL');
  });
  return {
    ...terminal,
    signal: (name) => process.kill(pid, name),
    isRaw: () => execFileSync('stty', ['-a', '-F', readlinkSync(`/proc/${pid}/fd/1`)]).includes('-icanon'),
    ending: async () => [await terminal.printed('status'), await terminal.printed('mode')],
  };
}

describe.runIf(process.platform === 'linux')('keypress on a pseudo-terminal', () => {
  it('emits once for each key or signal, to every subscriber, and lets the process end', async () => {
    const run = await start(`${program}; ${report}`);
    expect(run.isRaw()).toBe(true);
    run.type('\x1b[A\x03é\x1b[1;5C\x1bOP\r\x1b');
    await run.printed('key', 7);
    run.signal('SIGINT');
    await run.printed('key', 8);
    run.signal('SIGHUP');
    await run.printed('key', 9);
    run.type('q');
    expect(await run.ending()).toEqual(['0', 'cooked']);
    expect(run.all('key').join(' ')).toBe('up SIGINT é right f1 return escape SIGINT SIGHUP q');
    expect([run.all('first'), run.all('second')]).toEqual([['up'], ['SIGINT']]);
  });

  it('gives the terminal and the signals back while the process lives on', async () => {
    const run = await start(`${program} linger; ${report}`);
    run.type('abq');
    await run.printed('released');
    await vi.waitFor(() => expect(run.isRaw()).toBe(false), 30_000);
    run.signal('SIGTERM');
    expect(await run.ending()).toEqual(['143', 'cooked']);
  });

  it.each([
    ['exit', '3', (run) => run.type('x')],
    ['throw', '1', (run) => run.type('x')],
    ['SIGQUIT', '131', (run) => run.signal('SIGQUIT')],
  ])('restores the terminal on %s', async (ending, status, end) => {
    const run = await start(`ulimit -c 0; ${program} ${ending}; ${report}`);
    end(run);
    expect(await run.ending()).toEqual([status, 'cooked']);
  });

  it('exits cleanly after the terminal has hung up', async () => {
    const terminal = inTerminal(`ulimit -c 0; exec ${program} hang-up`);
    await terminal.printed('ready');
    terminal.hangUp();
    expect(await terminal.exited).toMatchObject({ exitCode: 0, signal: 0 });
  });

  it('is heard while a consumer that never waits works through a long queue', async () => {
    const run = await start(`${program} busy; ${report}`);
    run.type('aq');
    expect(await run.ending()).toEqual(['0', 'cooked']);
    expect(Number(run.all('abandoned')[0])).toBeGreaterThan(0);
  });

  it('leaves piped data for the next reader', async () => {
    const run = await start(`echo 'data=whole;' | { ${program}; ${report} </dev/tty; cat; }`);
    run.signal('SIGTERM');
    expect(await run.printed('data')).toBe('whole');
    expect([run.all('key'), run.all('status')]).toEqual([['SIGTERM'], ['0']]);
  });

  it.each([
    ['with its input closed', `${program} <&-`],
    ['as a background job', `set -m; ${program} & wait $!`],
  ])('hears signals and leaves the terminal alone %s', async (_name, script) => {
    const run = await start(`${script}; ${report}; read line; echo "line=$line;"`);
    expect(run.isRaw()).toBe(false);
    run.type('typed\r');
    run.signal('SIGTERM');
    expect(await run.ending()).toEqual(['0', 'cooked']);
    expect([await run.printed('line'), run.all('key')]).toEqual(['typed', ['SIGTERM']]);
  });

  it('takes the terminal again after it was suspended', async () => {
    const run = await start(`set -m; ${program}; stty sane; echo 'suspended=yes;'; fg; ${report}`);
    run.signal('SIGSTOP');
    await run.printed('suspended');
    await vi.waitFor(() => expect(run.isRaw()).toBe(true), 30_000);
    run.type('abq');
    expect(await run.ending()).toEqual(['0', 'cooked']);
  });
});
