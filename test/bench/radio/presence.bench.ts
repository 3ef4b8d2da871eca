// Presence in crowds, on the paced simulator's virtual time. Exits with 1 if it misses a goal.
// Usage: tsx test/bench/radio/presence.bench.ts [first seed] [number of seeds] [part of a case's name]
import type { InventoryEvent } from '@rxfid/codec';
import { inventory, presence, type InventoryOptions, type PresenceOptions } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import {
  createSimulator,
  createVirtualTime,
  type Crowd,
  type SceneTag,
  type SimulatorOptions,
} from '@rxfid/simulator';
import { from, lastValueFrom, toArray } from 'rxjs';

/** The rule was tuned on seeds 1 to 10. */
const [firstSeed = 2001, seedCount = 3] = process.argv.slice(2, 4).map(Number);
const only = process.argv[4] ?? '';

const FIVE_MINUTES_MS = 300_000;
const LEAVES_AT_MS = 60_000;
const TAG = 'E20000000000000000000001';

/** A time-out of 3 to 12 s that goes by the tag's own silences alone, whatever the crowd. */
const CAPPED: PresenceOptions = { maxDepartAfterMs: 12_000 };

interface Case {
  readonly name: string;
  readonly crowds: readonly Crowd[];
  readonly tags?: readonly SceneTag[];
  readonly simulator?: SimulatorOptions;
  readonly antennas?: readonly number[];
  /** The most that a departure may come after the tag has left. */
  readonly maxDelayMs?: number;
  readonly durationMs?: number;
}

const still = (count: number, more: Partial<Crowd> = {}): Crowd => ({ count, rssiSpreadDb: 6, ...more });
const leaver = { epc: TAG, departMs: LEAVES_AT_MS };
const harder: SimulatorOptions = {
  exchangeDelayMs: 16,
  quirks: {
    slotCollision: 'capture',
    defaultOuterLoops: 'finite',
    roundCountRadix: 'decimal',
    maskTarget: 'always-sl',
  },
};

const CASES: readonly Case[] = [
  ...[20, 40, 200, 1000].map((count) => ({ name: `${count} still`, crowds: [still(count)] })),
  ...[40, 200, 1000].map((count) => ({
    name: `${count} still, harder`,
    crowds: [still(count)],
    simulator: harder,
  })),
  { name: '1,000 arrive beside one', tags: [{ epc: TAG }], crowds: [still(1000, { arriveMs: 30_000 })] },
  {
    name: '1,000 arrive at the other antenna',
    tags: [{ epc: TAG }],
    crowds: [still(1000, { antenna: 2, arriveMs: 30_000 })],
    antennas: [1, 2],
  },
  {
    name: '200 between two antennas',
    crowds: [still(200, { alsoHeard: [{ antenna: 2, rssi: 16 }] })],
    antennas: [1, 2],
  },
  { name: 'one leaves 6', tags: [leaver], crowds: [still(5)], maxDelayMs: 3000, durationMs: 70_000 },
  { name: 'the last one leaves', tags: [leaver], crowds: [], maxDelayMs: 3000, durationMs: 70_000 },
  {
    name: 'the last one leaves, no NOTAG',
    tags: [leaver],
    crowds: [],
    simulator: { quirks: { emptyRound: 'silent' } },
    maxDelayMs: 3500,
    durationMs: 70_000,
  },
  { name: 'one leaves 40', tags: [leaver], crowds: [still(39)], maxDelayMs: 15_000, durationMs: 80_000 },
  { name: 'one leaves 200', tags: [leaver], crowds: [still(199)], maxDelayMs: 75_000, durationMs: 140_000 },
  {
    name: 'all 200 leave',
    crowds: [still(200, { departMs: LEAVES_AT_MS })],
    maxDelayMs: 12_000,
    durationMs: 80_000,
  },
  {
    name: 'conveyor, 3 a second',
    crowds: [still(150, { arriveMs: 1000, departMs: 2500, staggerMs: 333 })],
    maxDelayMs: 4000,
    durationMs: 70_000,
  },
];

async function record(
  benchCase: Case,
  mode: InventoryOptions['mode'],
  seed: number,
): Promise<InventoryEvent[]> {
  const { tags, crowds, antennas, durationMs = FIVE_MINUTES_MS } = benchCase;
  const scheduler = createVirtualTime();
  const scene = { seed, noiseDb: 1, tags, crowds };
  const simulator = createSimulator({ ...benchCase.simulator, scene, scheduler, paced: true });
  const reader = await scheduler.run(connect(simulator, { scheduler }));
  const run = inventory(reader, { mode, antennas, durationMs });
  const events = await scheduler.run(lastValueFrom(run.events.pipe(toArray())));
  await scheduler.run(reader.close());
  return events;
}

/** When each tag really leaves, in the order of the EPCs. */
function leavingTimes({ crowds, tags = [] }: Case): number[] {
  const members = crowds.flatMap(({ count, departMs = Infinity, staggerMs = 0 }) =>
    Array.from({ length: count }, (_, index) => departMs + index * staggerMs),
  );
  return [...members, ...tags.map(({ departMs = Infinity }) => departMs)];
}

interface Result {
  unread: number;
  falseDepartures: number;
  moves: number;
  worstDelayMs: number;
}

function judge(benchCase: Case, events: InventoryEvent[], options: PresenceOptions, result: Result): void {
  const times = leavingTimes(benchCase);
  const epcs = [...new Set(events.flatMap((event) => (event.type === 'read' ? event.epc : [])))].sort();
  const leavesAt = new Map(epcs.map((epc, index) => [epc, times[index]!]));
  const overdue = new Set(epcs.filter((epc) => leavesAt.get(epc)! < Infinity));
  result.unread += times.length - epcs.length;

  from(events)
    .pipe(presence(options))
    .subscribe((event) => {
      if (event.type === 'moved') result.moves += 1;
      if (event.type !== 'departed') return;
      const delayMs = event.time - leavesAt.get(event.epc)!;
      if (delayMs < 0) result.falseDepartures += 1;
      else overdue.delete(event.epc);
      result.worstDelayMs = Math.max(result.worstDelayMs, delayMs);
    });
  if (overdue.size > 0) result.worstDelayMs = Infinity;
}

const rows: Record<string, object> = {};
for (const benchCase of CASES) {
  for (const mode of [undefined, 'T'] as const) {
    const name = `${benchCase.name}, ${mode ?? 'default'}`;
    if (!name.includes(only)) continue;
    const [ours, capped] = [0, 1].map(() => ({
      unread: 0,
      falseDepartures: 0,
      moves: 0,
      worstDelayMs: 0,
    })) as [Result, Result];
    for (let seed = firstSeed; seed < firstSeed + seedCount; seed++) {
      const events = await record(benchCase, mode, seed);
      judge(benchCase, events, {}, ours);
      judge(benchCase, events, CAPPED, capped);
    }
    // A read can reach the host a moment after its tag has left.
    const isPrompt = ours.worstDelayMs <= (benchCase.maxDelayMs ?? 0) + 50;
    const isMet = ours.unread === 0 && ours.falseDepartures === 0 && isPrompt;
    if (!isMet) process.exitCode = 1;
    rows[name] = {
      unread: ours.unread,
      'false departures': ours.falseDepartures,
      'with a 12 s cap': capped.falseDepartures,
      moves: ours.moves,
      'worst delay, s': benchCase.maxDelayMs === undefined ? '-' : Math.round(ours.worstDelayMs / 100) / 10,
      goal: isMet ? 'ok' : 'MISS',
    };
  }
}
console.log(`Seeds ${firstSeed} to ${firstSeed + seedCount - 1}`);
console.table(rows);
