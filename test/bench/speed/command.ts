import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const RXFID = fileURLToPath(new URL('../../../packages/cli/bin/rxfid.js', import.meta.url));

const REPORT_PEAK =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,`${process.resourceUsage().maxRSS}`))';

/** Runs the built command, and gives its peak resident memory and the number of lines that it printed. */
export async function measureCommand(
  args: readonly string[],
  input?: Readable,
): Promise<{ ms: number; peakBytes: number; lines: number; status: number }> {
  const startedAt = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, RXFID, ...args], {
    stdio: ['pipe', 'pipe', 'ignore', 'pipe'],
  });
  assert.ok(child.stdin && child.stdout);
  if (input) input.pipe(child.stdin);
  else child.stdin.end();

  let lines = 0;
  child.stdout.on('data', (chunk: Buffer) => {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  });
  const [peakKib, [status]] = await Promise.all([text(child.stdio[3] as Readable), once(child, 'close')]);
  return {
    ms: performance.now() - startedAt,
    peakBytes: Number(peakKib) * 1024,
    lines,
    status: status as number,
  };
}
