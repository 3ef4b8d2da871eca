// How soon the default inventory finds the tags in a field, on the paced simulator's virtual time.
// Usage: inventory.bench.ts [first seed] [number of seeds] [name of one reader]. The defaults were tuned on seeds below 3000.
import type { RunOptions } from '@rxfid/reader';
import { scenes, type Scene, type SimulatorOptions } from '@rxfid/simulator';
import { findTags, stillField, withReader } from '../../inventory/field.fixture.js';

const [firstSeed = 3000, seedCount = 9] = process.argv.slice(2, 4).map(Number);
const SEEDS = Array.from({ length: seedCount }, (_, index) => firstSeed + index);
const SIZES = [1, 3, 6, 12, 20, 30, 45, 70, 100, 150, 300, 550, 1000];
/** Below this, the time of mode T says more about where a round happened to begin than about the field. */
const LEAST_T_MS = 300;

const QUIRKS = {
  slotCollision: 'capture',
  defaultOuterLoops: 'finite',
  roundCountRadix: 'decimal',
  maskTarget: 'always-sl',
} as const;
const READERS: Record<string, SimulatorOptions> = {
  plain: {},
  capture: { quirks: { slotCollision: QUIRKS.slotCollision } },
  delay: { exchangeDelayMs: 16 },
  'finite-T': { quirks: { defaultOuterLoops: QUIRKS.defaultOuterLoops } },
  decimal: { quirks: { roundCountRadix: QUIRKS.roundCountRadix } },
  'always-SL': { quirks: { maskTarget: QUIRKS.maskTarget } },
  'slow-writes': { wordWriteMs: 5 },
  all: { quirks: QUIRKS, exchangeDelayMs: 16, wordWriteMs: 5 },
};

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

async function overSeeds<Result>(measure: (seed: number) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const seed of SEEDS) results.push(await measure(seed));
  return results;
}

function report(isMet: boolean, text: string): void {
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${text}`);
  if (!isMet) process.exitCode = 1;
}

/** When 95% of the tags had been read, and when all had. */
async function timeToFind(
  simulated: SimulatorOptions,
  count: number,
  options: RunOptions,
  scene: Scene = stillField(count),
): Promise<{ mostMs: number; allMs: number }> {
  const { foundAtMs } = await withReader({ ...simulated, scene }, ({ reader }) =>
    findTags(reader, options, count),
  );
  return {
    mostMs: foundAtMs[Math.ceil(0.95 * count) - 1] ?? Infinity,
    allMs: foundAtMs[count - 1] ?? Infinity,
  };
}

async function stillFields(simulated: SimulatorOptions): Promise<void> {
  for (const count of SIZES) {
    const byT = await overSeeds((seed) => timeToFind({ ...simulated, seed }, count, { mode: 'T' }));
    const ours = await overSeeds((seed) => timeToFind({ ...simulated, seed }, count, {}));
    const tMs = Math.max(LEAST_T_MS, median(byT.map(({ allMs }) => allMs)));
    const [mostMs, allMs] = [median(ours.map((one) => one.mostMs)), median(ours.map((one) => one.allMs))];
    const shown = (ms: number): string => `${(ms / 1000).toFixed(2).padStart(6)} s`;
    report(
      mostMs <= 2.5 * tMs && allMs <= 5 * tMs,
      `${String(count).padStart(4)} tags: T ${shown(tMs)}, 95% ${shown(mostMs)} = ${(mostMs / tMs).toFixed(2)}x (<= 2.5), all ${shown(allMs)} = ${(allMs / tMs).toFixed(2)}x (<= 5)`,
    );
  }
  const { allMs } = await timeToFind({ ...simulated, seed: firstSeed }, 5000, {});
  report(allMs < Infinity, `5000 tags: all in ${(allMs / 1000).toFixed(0)} s (one seed)`);
}

/** The scene of `sim:pallet`, in which some tags are weak and often missed. It has no goal of its own. */
async function shippedPallet(simulated: SimulatorOptions): Promise<void> {
  for (const mode of [undefined, 'T'] as const) {
    const times = await overSeeds((seed) => timeToFind({ ...simulated, seed }, 241, { mode }, scenes.pallet));
    const seconds = (key: 'mostMs' | 'allMs'): string =>
      (median(times.map((one) => one[key])) / 1000).toFixed(1);
    console.log(
      `     the pallet scene, ${mode ?? 'default'}: 95% ${seconds('mostMs')} s, all ${seconds('allMs')} s`,
    );
  }
}

/** Mode T4 at the reader's own Q is the inventory with no fitting. */
async function sixTags(simulated: SimulatorOptions): Promise<void> {
  for (const durationMs of [5000, 30_000]) {
    const readsBy = (options: RunOptions): Promise<number[]> =>
      overSeeds((seed) =>
        withReader({ ...simulated, seed, scene: scenes.desk }, async ({ reader }) => {
          await findTags(reader, { ...options, durationMs }, Infinity);
          return reader.counters().reads;
        }),
      );
    const [ours, fixed] = [median(await readsBy({})), median(await readsBy({ mode: 'T4' }))];
    const detail = `${ours} reads against ${fixed} at a fixed Q = ${((100 * ours) / fixed).toFixed(0)}% (>= 90%)`;
    report(ours >= 0.9 * fixed, `six tags for ${durationMs / 1000} s: ${detail}`);
  }
}

async function arrivingPallet(simulated: SimulatorOptions): Promise<void> {
  for (const count of [100, 240, 1000, 5000]) {
    const waits = await overSeeds(async (seed) => {
      // The arrivals are spread over the run's cycle of listening and checking.
      const arriveMs = 3000 + ((seed * 617) % 5000);
      const scene = { crowds: stillField(count).crowds?.map((crowd) => ({ ...crowd, arriveMs })) };
      const origin = 1_797_740_000_000 + arriveMs;
      const { events } = await withReader({ ...simulated, seed, scene }, ({ reader }) =>
        findTags(reader, {}, 1),
      );
      return (events.find(({ type }) => type === 'read')?.time ?? Infinity) - origin;
    });
    const detail = `first read after ${median(waits).toFixed(0)} ms (<= 500), at worst ${Math.max(...waits).toFixed(0)} ms`;
    report(median(waits) <= 500, `${String(count).padStart(4)} tags arrive in an empty field: ${detail}`);
  }
}

for (const [name, simulated] of Object.entries(READERS)) {
  if (name !== (process.argv[4] ?? name)) continue;
  console.log(`\nReader: ${name}. Medians of seeds ${firstSeed} to ${SEEDS.at(-1)}.`);
  await stillFields(simulated);
  await shippedPallet(simulated);
  await sixTags(simulated);
  await arrivingPallet(simulated);
}
