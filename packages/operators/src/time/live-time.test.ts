import type { InventoryEvent } from '@rxfid/codec';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime, type Simulator, type VirtualTime } from '@rxfid/simulator';
import { captureText, replay } from '@rxfid/transport';
import { filter, lastValueFrom, toArray, type Observable } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { dedupe } from '../dedup/index.js';
import { inventory } from '../inventory/index.js';
import { noTimers } from '../logs/index.js';
import { presence } from '../presence/index.js';
import { repairTimes } from './repair-times.js';

const HOUR = 3_600_000;
const LEAVER = 'E20000000000000000000001';
const scene = { crowds: [{ count: 3 }], tags: [{ epc: LEAVER, departMs: 30_000 }] };

type Fault = (time: VirtualTime, simulator: Simulator) => void;

const all = <Value>(stream: Observable<Value>) => lastValueFrom(stream.pipe(toArray()));
const isRead = (event: InventoryEvent) => event.type === 'read';

/** Runs an inventory for 40 s, with a fault after 3 s. */
async function runWith(fault: Fault) {
  const scheduler = createVirtualTime(1_797_740_000_000);
  const simulator = createSimulator({ scene, scheduler });
  let capture = '';
  const record = captureText((text) => (capture += text));
  const reader = await scheduler.run(connect(simulator, { scheduler, record }));
  const run = inventory(reader);
  const results = Promise.all([
    all(run.events.pipe(presence({ scheduler }))),
    all(run.pipe(presence({ scheduler }))),
    all(run.pipe(dedupe({ windowMs: 60_000, scheduler }))),
    all(run.events.pipe(dedupe({ windowMs: 2000, mode: 'quiet', scheduler }), filter(isRead))),
    all(run.pipe(repairTimes({ scheduler }))),
    all(run),
  ]);
  await scheduler.advance(3000);
  fault(scheduler, simulator);
  await scheduler.advance(37_000);
  run.stop();
  const [fromEvents, fromReads, passed, passedQuietly, repaired, reads] = await scheduler.run(results);
  await scheduler.run(reader.close());
  return { capture, fromEvents, fromReads, passed, passedQuietly, repaired, reads };
}

const departures = (events: { type: string; epc?: string }[]) =>
  events.filter(({ type }) => type === 'departed').map(({ epc }) => epc);

describe.each<[string, Fault, boolean]>([
  ['the wall clock steps forward', (time) => time.stepClock(HOUR), true],
  ['the wall clock steps back', (time) => time.stepClock(-HOUR), true],
  ['the process is held for 4 s', (time) => time.stall(4000), true],
  ['the link goes silent', (_, simulator) => simulator.faults.goSilent(), false],
  ['the link stalls for 4 s', (_, simulator) => simulator.faults.stall(4000), false],
])('when %s', (_case, fault, showsInReads) => {
  it('only the tag that leaves departs, no window ends, and a replay agrees', async () => {
    const live = await runWith(fault);
    expect(departures(live.fromEvents)).toEqual([LEAVER]);
    if (showsInReads) expect(departures(live.fromReads)).toEqual([LEAVER]);
    expect(live.passed).toHaveLength(4);
    expect(live.passedQuietly).toHaveLength(4);

    const again = await connect(replay(live.capture, { speed: Infinity }));
    expect(await all(inventory(again).events.pipe(presence({ scheduler: noTimers })))).toEqual(
      live.fromEvents,
    );
  });
});

it.each<[string, Fault]>([
  ['process', (time) => time.stall(900)],
  ['link', (_, simulator) => simulator.faults.stall(700)],
])('spreads out the reads that a stall of the %s bunched up', async (_case, fault) => {
  const { reads, repaired } = await runWith(fault);
  // The simulator's counter is its own clock, so a true time is always the same distance from it.
  const worstErrorMs = (list: typeof reads) => {
    const offsets = list.map(({ time, readerClock }) => time - readerClock!);
    return Math.max(...offsets) - Math.min(...offsets);
  };
  expect(worstErrorMs(reads)).toBeGreaterThan(600);
  expect(worstErrorMs(repaired)).toBeLessThan(20);
});
