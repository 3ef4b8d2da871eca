// Checks that memory stays flat over a long run, and bounded under input that never ends a line.
import { dedupe, inventory, presence } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { count, filter, lastValueFrom } from 'rxjs';
import { measureCommand } from '../bench/speed/command.js';
import { liveBytes, megabytes, report } from '../bench/speed/compare.js';
import { Flood } from '../bench/speed/flood.js';
import { Traffic } from '../bench/speed/traffic.js';

const READS = 10_000_000;
const TAGS = 1_000_000;
const WARM_UP_READS = 2_000_000;
const BATCH = 10;
const LINE_MS = 1000 / 209;
/** This many tags pass the antenna together, and each is read ten times. */
const PALLET = 100;

async function soak(): Promise<void> {
  const scheduler = createVirtualTime(Date.now());
  const flood = new Flood(createSimulator({ scheduler }));
  const reader = await scheduler.run(connect(flood, { scheduler }));
  // The flood stands in for one endless T4, and cannot answer the counted rounds with which the default reads a crowd.
  const run = inventory(reader, { mode: 'T4' });
  const passed = lastValueFrom(run.pipe(dedupe({ windowMs: 2000, scheduler }), count()));
  const arrived = lastValueFrom(
    run.events.pipe(
      presence({ scheduler }),
      filter(({ type }) => type === 'arrived'),
      count(),
    ),
  );
  while (!flood.isStreaming) await scheduler.advance(10);

  const traffic = new Traffic();
  const samples: { heap: number; rss: number }[] = [];
  const tagOf = (read: number): number =>
    Math.floor(read / ((PALLET * READS) / TAGS)) * PALLET + (read % PALLET);
  for (let sent = 0; sent < READS;) {
    flood.send(Array.from({ length: BATCH }, () => traffic.line(tagOf(sent), sent++ * LINE_MS)));
    await scheduler.advance(BATCH * LINE_MS);
    if (sent >= WARM_UP_READS && sent % 1_000_000 === 0)
      samples.push({ heap: liveBytes(), rss: process.memoryUsage.rss() });
  }
  await scheduler.run(reader.close());

  assert.deepEqual([reader.counters().reads, await arrived], [READS, TAGS]);
  assert.ok((await passed) >= TAGS);
  for (const figure of ['heap', 'rss'] as const) {
    const [warm = NaN, ...later] = samples.map((sample) => sample[figure]);
    const peak = Math.max(...later);
    report(
      `10M reads of 1M tags: ${figure} against warm`,
      peak / warm,
      { atMost: 1.1 },
      `${megabytes(peak)} against ${megabytes(warm)}`,
    );
  }
}

async function endlessLine(): Promise<void> {
  const megabyte = Buffer.alloc(1_000_000, 'A');
  const { peakBytes } = await measureCommand(
    ['decode', '-'],
    Readable.from(Array.from({ length: 300 }, () => megabyte)),
  );
  report(
    '300 MB with no line end: peak RSS against 200 MB',
    peakBytes / 200e6,
    { atMost: 1 },
    megabytes(peakBytes),
  );
}

await endlessLine();
await soak();
