import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { it, onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../packages/cli/bin/rxfid.js', import.meta.url));

/** Starts the built command under plain Node. `output` grows as it prints, and `done` resolves when it has exited. */
export function startRxfid(args, { env, cwd } = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => undefined);
  onTestFinished(() => void child.kill('SIGKILL'));
  const done = new Promise((resolve) =>
    child.on('close', (code, signal) => resolve({ code, signal, ...output })),
  );
  return { child, output, done };
}

/** Runs the built command to its end, with `input` on its standard input. */
export function rxfid(args, { input, ...options } = {}) {
  const { child, done } = startRxfid(args, options);
  child.stdin.end(input);
  return done;
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const ndjson = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** For a test that sends a POSIX signal. On Windows, `kill()` ends a process at once, whatever signal is named. */
export const itWithSignals = it.skipIf(process.platform === 'win32');
