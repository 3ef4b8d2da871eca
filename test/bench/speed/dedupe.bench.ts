import type { TagRead } from '@rxfid/codec';
import { decodeReads, dedupe } from '@rxfid/operators';
import {
  asyncScheduler,
  groupBy,
  mergeMap,
  of,
  Subject,
  throttleTime,
  type MonoTypeOperatorFunction,
} from 'rxjs';
import { compare, liveBytes, megabytes, perSecond, report } from './compare.js';
import { FakeTimers } from './fake-timers.js';
import { Traffic } from './traffic.js';

const READS = 1_000_000;
/** Each tag is read about once a second, so a window of 2 s expires many times over in a run. */
const READ_INTERVAL_MS = 1000;
const NEVER_MS = 3_600_000;

const usual =
  (windowMs: number): MonoTypeOperatorFunction<TagRead> =>
  (reads) =>
    reads.pipe(
      groupBy((read) => read.epc),
      mergeMap((group) => group.pipe(throttleTime(windowMs))),
    );

/** Freshly decoded for each sample, so that no side finds the keys' hashes already computed. */
function decodeAll(bytes: Buffer): TagRead[] {
  const reads: TagRead[] = [];
  of(bytes)
    .pipe(decodeReads({ startTime: 0, xdata: [] }))
    .subscribe((read) => reads.push(read));
  return reads;
}

function sample(
  bytes: Buffer,
  operator: MonoTypeOperatorFunction<TagRead>,
  expires: boolean,
): { ms: number; heldBytes: number; answer: unknown } {
  const reads = decodeAll(bytes);
  const source = new Subject<TagRead>();
  const timers = expires ? new FakeTimers(asyncScheduler) : undefined;
  const before = liveBytes();
  let [passed, timeSum] = [0, 0];

  const startedAt = performance.now();
  const subscription = source.pipe(operator).subscribe((read) => {
    passed++;
    timeSum += read.time;
  });
  for (const read of reads) {
    timers?.advanceTo(read.time);
    source.next(read);
  }
  const ms = performance.now() - startedAt;

  const heldBytes = liveBytes() - before;
  subscription.unsubscribe();
  timers?.restore();
  return { ms, heldBytes, answer: [reads.length, passed, timeSum] };
}

for (const tags of [10_000, 100_000]) {
  const bytes = new Traffic().bytes({ count: READS, tags, stepMs: READ_INTERVAL_MS / tags });
  for (const windowMs of [NEVER_MS, 2000]) {
    const expires = windowMs !== NEVER_MS;
    const { ours, baseline } = await compare({
      ours: () => sample(bytes, dedupe({ windowMs }), expires),
      baseline: () => sample(bytes, usual(windowMs), expires),
    });
    const work = `dedupe, ${tags / 1000}k tags, windows ${expires ? 'expiring' : 'open'}`;
    report(
      `${work}: speed`,
      baseline.ms / ours.ms,
      { atLeast: 5 },
      `${perSecond(READS, ours.ms)} against ${perSecond(READS, baseline.ms)}`,
    );
    report(
      `${work}: memory`,
      ours.heldBytes / baseline.heldBytes,
      { atMost: 0.1 },
      `${megabytes(ours.heldBytes)} against ${megabytes(baseline.heldBytes)}`,
    );
  }
}
