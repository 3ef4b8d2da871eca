import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureCommand } from './command.js';
import { compare, megabytes, perSecond, report, type Side } from './compare.js';
import { Traffic } from './traffic.js';

const MILLION = 1_000_000;

const folder = mkdtempSync(join(tmpdir(), 'rxfid-bench-'));
const million = new Traffic().bytes({ count: MILLION, tags: 10_000, stepMs: 5 });

function side(millions: number): Side<{ ms: number; peakBytes: number }> {
  const log = join(folder, `${millions}.log`);
  for (let part = 0; part < millions; part++) appendFileSync(log, million);
  return async () => {
    const { ms, peakBytes, lines, status } = await measureCommand(['decode', log, '--format', 'ndjson']);
    // One line for each read, and one for the summary.
    assert.deepEqual([status, lines], [0, millions * MILLION + 1]);
    return { ms, peakBytes };
  };
}

try {
  const { short, long } = await compare({ short: side(1), long: side(10) });
  const speeds = `${perSecond(10 * MILLION, long.ms)} against ${perSecond(MILLION, short.ms)}`;
  report('rxfid decode, 10M against 1M lines: time', long.ms / short.ms, { atMost: 11 }, speeds);
  const peaks = `${megabytes(long.peakBytes)} against ${megabytes(short.peakBytes)}`;
  report(
    'rxfid decode, 10M against 1M lines: peak RSS',
    long.peakBytes / short.peakBytes,
    { atMost: 1.2 },
    peaks,
  );
} finally {
  rmSync(folder, { recursive: true });
}
