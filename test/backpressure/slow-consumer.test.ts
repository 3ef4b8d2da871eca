import { consume, inventory, iterate, mergeReaders } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { skip, Subject, tap } from 'rxjs';
import { beforeAll, describe, expect, it } from 'vitest';

const CAPACITY = 50;
const TAGS = 12;

/** A reader on a simulated 115200-baud link, with a log of its writes. */
async function rig(time = createVirtualTime()) {
  const simulator = createSimulator({ scheduler: time, paced: true, scene: { crowds: [{ count: TAGS }] } });
  const log = [];
  const transport = {
    name: 'sim',
    async open(receiver) {
      const connection = await simulator.open(receiver);
      const write = (bytes) => (log.push(Buffer.from(bytes).toString()), connection.write(bytes));
      return { write, close: () => connection.close() };
    },
  };
  const reader = await time.run(connect(transport, { scheduler: time }));
  return { time, simulator, reader, log };
}

let slowMs;

beforeAll(async () => {
  const { time, reader } = await rig();
  const { delivered } = await time.run(
    consume(inventory(reader, { durationMs: 2000 }), () => {}, { scheduler: time }),
  );
  slowMs = Math.ceil((100 * 2000) / delivered);
});

async function loop(source, consumer, options) {
  const items = iterate(source, options);
  for await (const item of items) await consumer(item);
  return items.counters;
}

describe.each([consume, loop])('%o with a consumer 100 times slower than the reader', (start) => {
  it.each(['pause', 'keep-latest', 'drop-oldest'])('%s', async (policy) => {
    const { time, simulator, reader, log } = await rig();
    const key = new Subject();
    const run = inventory(reader, { until: key });
    const whenFull = policy === 'pause' ? run : policy;
    const runEvents = [];
    const reads = { delivered: 0, dropped: 0 };
    const job = start(
      run.events,
      (event) => {
        log.push('take');
        if (event.type === 'read') reads.delivered++;
        else runEvents.push(event);
        return time.advance(slowMs);
      },
      {
        whenFull,
        capacity: CAPACITY,
        scheduler: time,
        onDrop: ({ type }) => (reads.dropped += +(type === 'read')),
      },
    );

    // The key comes with the radio on and the queue well filled, in the middle of an item.
    await time.advance(100 * slowMs);
    while (!simulator.radioOn) await time.advance(1);
    await time.advance(20);
    log.length = 0;
    key.next('q');
    expect(log).toEqual([expect.stringMatching(/^ ?\r$/)]);
    const counters = await time.run(job);

    expect(log.filter((entry) => entry === 'take').length).toBeGreaterThanOrEqual(TAGS);
    expect(simulator.radioOn).toBe(false);
    const { type, summary } = runEvents.at(-1);
    expect([type, summary.reads]).toEqual(['stopped', simulator.readsSent]);
    expect(reads.delivered + reads.dropped).toBe(summary.reads);
    expect(counters.delivered + counters.dropped).toBe(counters.received);

    if (policy === 'pause') {
      const gaps = runEvents.filter((event) => event.type === 'gap' && event.reason === 'backpressure');
      expect([counters.dropped, gaps.length]).toEqual([0, counters.pauses]);
      expect(counters.pauses).toBeGreaterThan(2);
      // What was on the wire at the pause is at most the rest of a round.
      expect(counters.peakDepth).toBeLessThanOrEqual(CAPACITY + TAGS + 2);
    } else {
      expect(reads.dropped).toBeGreaterThan(50 * reads.delivered);
      expect(counters.peakDepth).toBeLessThanOrEqual(CAPACITY + 1);
    }
  });
});

it('fail: stops the radio at the overflow, and delivers what was queued', async () => {
  const { time, simulator, reader, log } = await rig();
  let decoded = 0;
  const reads = inventory(reader).pipe(tap(() => decoded++));
  let lastWriteAtOverflow;
  const onDrop = () => (lastWriteAtOverflow = log.at(-1));
  const job = consume(reads, () => time.advance(slowMs), {
    whenFull: 'fail',
    capacity: CAPACITY,
    onDrop,
    scheduler: time,
  });

  await expect(time.run(job)).rejects.toMatchObject({ code: 'overflow' });
  expect(lastWriteAtOverflow).toMatch(/^ ?\r$/);
  expect(job.counters).toMatchObject({ peakDepth: CAPACITY, dropped: 1, delivered: decoded - 1 });
  expect(simulator.radioOn).toBe(false);
});

it('abandons the queue at a second key, and leaves the reader usable', async () => {
  const { time, simulator, reader } = await rig();
  const keys = new Subject();
  const options = { capacity: CAPACITY, abandon: keys.pipe(skip(1)), scheduler: time };
  const job = consume(inventory(reader, { until: keys }), () => new Promise(() => {}), options);
  await time.advance(5000);
  keys.next('q');
  await time.advance(100);
  expect(job.counters.depth).toBeGreaterThanOrEqual(CAPACITY);
  keys.next('q');
  expect(await job).toMatchObject({ delivered: 0, abandoned: simulator.readsSent });

  const next = await time.run(consume(inventory(reader, { rounds: 2 }), () => {}, { scheduler: time }));
  expect(next.delivered).toBeGreaterThan(0);
});

it('pauses merged readers together, and loses no read of either', async () => {
  const dock = await rig();
  const { time } = dock;
  const door = await rig(time);
  const merged = mergeReaders({ dock: inventory(dock.reader), door: inventory(door.reader) });
  const counts = { dock: 0, door: 0 };
  const save = (read) => (counts[read.reader]++, time.advance(slowMs));
  const job = consume(merged, save, { capacity: CAPACITY, scheduler: time });

  await time.advance(5 * slowMs);
  expect([dock.simulator.radioOn, door.simulator.radioOn, job.counters.pauses]).toEqual([false, false, 1]);
  merged.stop();
  await time.run(job);
  expect(counts).toEqual({ dock: dock.simulator.readsSent, door: door.simulator.readsSent });
});
