import type { TagRead } from '@rxfid/codec';
import { decodeReads, dedupe } from '@rxfid/operators';
import {
  asyncScheduler,
  defer,
  filter,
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
const NEVER_MS = 3_600_000_000;
const START_TIME = Date.UTC(2026, 0, 1);

type Operator = MonoTypeOperatorFunction<TagRead>;

/** What a careful programmer writes by hand: a `Map`, swept once a window. It has no cap, gaps or clock steps. */
const sweptMap =
  (windowMs: number, staysQuiet: boolean): Operator =>
  (reads) =>
    defer(() => {
      const seenAt = new Map<string, number>();
      let sweepAt = 0;
      return reads.pipe(
        filter(({ epc, time }) => {
          if (time >= sweepAt) {
            seenAt.forEach((at, key) => time - at >= windowMs && seenAt.delete(key));
            sweepAt = time + windowMs;
          }
          const at = seenAt.get(epc);
          const passes = at === undefined || time - at >= windowMs;
          if (passes || staysQuiet) seenAt.set(epc, time);
          return passes;
        }),
      );
    });

/** What RxJS's own operators give. */
const grouped =
  (windowMs: number): Operator =>
  (reads) =>
    reads.pipe(
      groupBy((read) => read.epc),
      mergeMap((group) => group.pipe(throttleTime(windowMs))),
    );

/** Freshly decoded for each sample, so that no side finds the keys' hashes already computed. */
function decodeAll(bytes: Buffer): TagRead[] {
  const reads: TagRead[] = [];
  of(bytes)
    .pipe(decodeReads({ startTime: START_TIME, xdata: [] }))
    .subscribe((read) => reads.push(read));
  return reads;
}

/** `ms` is the process's CPU time, which other programs on the machine disturb least. */
function sample(
  bytes: Buffer,
  operator: Operator,
  hasFakeTimers = false,
): { ms: number; heldBytes: number; answer: unknown } {
  const reads = decodeAll(bytes);
  const source = new Subject<TagRead>();
  const timers = hasFakeTimers ? new FakeTimers(asyncScheduler) : undefined;
  const before = liveBytes();
  let [passed, timeSum] = [0, 0];

  const cpuBefore = process.cpuUsage();
  const subscription = source.pipe(operator).subscribe((read) => {
    passed++;
    timeSum += read.time - START_TIME;
  });
  for (const read of reads) {
    timers?.advanceTo(read.time - START_TIME);
    source.next(read);
  }
  const ms = cpuMs(cpuBefore);

  const heldBytes = liveBytes() - before;
  subscription.unsubscribe();
  timers?.restore();
  return { ms, heldBytes, answer: [reads.length, passed, timeSum] };
}

function cpuMs(before: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** What one subscription holds. A hundred tags take too little to see, so this is the mean of many subscriptions. */
function bytesHeld(reads: readonly TagRead[], operator: Operator, copies: number): { heldBytes: number } {
  const source = new Subject<TagRead>();
  const before = liveBytes();
  const subscriptions = Array.from({ length: copies }, () => source.pipe(operator).subscribe());
  for (const read of reads) source.next(read);
  const heldBytes = (liveBytes() - before) / copies;
  for (const subscription of subscriptions) subscription.unsubscribe();
  return { heldBytes };
}

const trafficOf = (tags: number, count: number): Buffer =>
  new Traffic().bytes({ count, tags, stepMs: READ_INTERVAL_MS / tags });

async function againstMap(tags: number): Promise<void> {
  const bytes = trafficOf(tags, READS);
  const fewReads = decodeAll(trafficOf(tags, 5 * tags));
  const copies = 100_000 / tags;
  const cases = [
    ['open', NEVER_MS, 'repeat'],
    ['expiring', 2000, 'repeat'],
    ['quiet', 2000, 'quiet'],
  ] as const;
  for (const [name, windowMs, mode] of cases) {
    const [operator, map] = [dedupe<TagRead>({ windowMs, mode }), sweptMap(windowMs, mode === 'quiet')];
    const work = `dedupe against a Map, ${tags.toLocaleString('en')} tags, ${name}`;
    const time = await compare({ ours: () => sample(bytes, operator), map: () => sample(bytes, map) });
    const rates = `${perSecond(READS, time.ours.ms)} against ${perSecond(READS, time.map.ms)}`;
    report(`${work}: time`, time.ours.ms / time.map.ms, { atMost: 1.5 }, rates);

    const memory = await compare({
      ours: () => bytesHeld(fewReads, operator, copies),
      map: () => bytesHeld(fewReads, map, copies),
    });
    const [ourBytes, mapBytes] = [memory.ours.heldBytes, memory.map.heldBytes];
    const sizes = `${(ourBytes / tags).toFixed(0)} B a tag against ${(mapBytes / tags).toFixed(0)} B`;
    report(`${work}: memory`, ourBytes / mapBytes, { atMost: 2 }, sizes);
  }
}

async function againstGroupBy(tags: number): Promise<void> {
  const bytes = trafficOf(tags, READS);
  for (const windowMs of [3_600_000, 2000]) {
    const expires = windowMs === 2000;
    const { ours, baseline } = await compare({
      ours: () => sample(bytes, dedupe({ windowMs }), expires),
      baseline: () => sample(bytes, grouped(windowMs), expires),
    });
    const work = `dedupe against groupBy, ${tags / 1000}k tags, ${expires ? 'expiring' : 'open'}`;
    const rates = `${perSecond(READS, ours.ms)} against ${perSecond(READS, baseline.ms)}`;
    report(`${work}: speed`, baseline.ms / ours.ms, { atLeast: 5 }, rates);
    const sizes = `${megabytes(ours.heldBytes)} against ${megabytes(baseline.heldBytes)}`;
    report(`${work}: memory`, ours.heldBytes / baseline.heldBytes, { atMost: 0.1 }, sizes);
  }
}

// Name one baseline, and perhaps one number of tags, to run only that: `dedupe.bench.ts map 100`.
const [baseline, onlyTags] = process.argv.slice(2);
const sizes = (all: number[]): number[] => (onlyTags === undefined ? all : [Number(onlyTags)]);
if (baseline !== 'groupBy') for (const tags of sizes([100, 10_000, 100_000])) await againstMap(tags);
if (baseline !== 'map') for (const tags of sizes([10_000, 100_000])) await againstGroupBy(tags);
