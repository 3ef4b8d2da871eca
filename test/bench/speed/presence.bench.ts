import { decodeReads, presence, type PresenceOptions } from '@rxfid/operators';
import assert from 'node:assert/strict';
import { from } from 'rxjs';
import { compare, perSecond, report, type Side } from './compare.js';
import { chunked, Traffic } from './traffic.js';

const READS = 2_000_000;
/** Each tag is read about once a second at both sizes, at random. */
const READ_INTERVAL_MS = 1000;

/** So many tags are a crowd, whose silences the defaults sit out. With a fixed time-out, tags depart and arrive again. */
const CASES: [name: string, options: PresenceOptions, departs: boolean][] = [
  ['defaults', {}, false],
  ['4 s time-out', { departAfterMs: 4000 }, true],
];

const trafficOf = (tags: number): Buffer[] =>
  chunked(new Traffic().bytes({ count: READS, tags, stepMs: READ_INTERVAL_MS / tags }), 4096);

function side(
  chunks: Buffer[],
  tags: number,
  options: PresenceOptions,
  departs: boolean,
): Side<{ ms: number }> {
  return () => {
    const counts = { arrived: 0, moved: 0, departed: 0 };
    const cpuBefore = process.cpuUsage();
    from(chunks)
      .pipe(decodeReads(), presence(options))
      .subscribe(({ type }) => counts[type]++);
    const { user, system } = process.cpuUsage(cpuBefore);
    const present = counts.arrived - counts.departed;
    assert.ok(present > 0.9 * tags && present <= tags, `${present} of ${tags} tags are present.`);
    assert.equal(counts.departed > tags / 100, departs, `${counts.departed} tags departed.`);
    return { ms: (user + system) / 1000 };
  };
}

const [fewChunks, manyChunks] = [trafficOf(10_000), trafficOf(100_000)];
for (const [name, options, departs] of CASES) {
  const { few, many } = await compare({
    few: side(fewChunks, 10_000, options, departs),
    many: side(manyChunks, 100_000, options, departs),
  });
  report(
    `presence, ${name}, 100k against 10k tags: time`,
    many.ms / few.ms,
    { atMost: 2 },
    `${perSecond(READS, many.ms)} against ${perSecond(READS, few.ms)}`,
  );
}
