import { decodeReads, presence } from '@rxfid/operators';
import assert from 'node:assert/strict';
import { from } from 'rxjs';
import { compare, perSecond, report, timed, type Side } from './compare.js';
import { chunked, Traffic } from './traffic.js';

const READS = 2_000_000;
/** Each tag is read about once a second at both sizes, so some fall silent, depart and arrive again. */
const READ_INTERVAL_MS = 1000;

function side(tags: number): Side<{ ms: number; answer: unknown }> {
  const chunks = chunked(new Traffic().bytes({ count: READS, tags, stepMs: READ_INTERVAL_MS / tags }), 4096);
  return timed(() => {
    const counts = { arrived: 0, moved: 0, departed: 0 };
    from(chunks)
      .pipe(decodeReads(), presence())
      .subscribe(({ type }) => counts[type]++);
    const present = counts.arrived - counts.departed;
    assert.ok(
      counts.departed > 0 && present > 0.9 * tags && present <= tags,
      `${present} of ${tags} tags are present.`,
    );
  });
}

const { few, many } = await compare({ few: side(10_000), many: side(100_000) });
report(
  'bytes to presence, 100k against 10k tags: time',
  many.ms / few.ms,
  { atMost: 2 },
  `${perSecond(READS, many.ms)} against ${perSecond(READS, few.ms)}`,
);
