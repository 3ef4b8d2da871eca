// How long calls on one tag take on the paced simulator's virtual time, beside the least that the radio allows.
import { connect, type Reader, type TagResult } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import type { Scene, SceneTag, Simulator, SimulatorOptions, VirtualTime } from '@rxfid/simulator';

const OLD = 'E2003411B802011029356733';
const NEW = '3074257BF7194E4000001A85';
const PASSWORD = '5EC12E71';
const BLANK: SceneTag = { epc: OLD, userWords: 32, rssi: 28 };
const ROW = {
  epc: NEW,
  user: 'CAFE0001CAFE0002',
  passwords: { access: PASSWORD },
  lock: { epc: 'locked', user: 'locked', accessPassword: 'locked' },
} as const;
const SEEDS = Array.from({ length: 20 }, (_, index) => 201 + index);

/** Goals hold for the first. Gen2 allows a word 20 ms, and the Monza 4 data sheets give 3.4 to 5 ms for two. */
const TIMINGS: Record<string, SimulatorOptions> = {
  '115200 baud': {},
  '16 ms bridge, 4 ms a word': { exchangeDelayMs: 16, wordWriteMs: 4 },
};

interface Bench {
  readonly reader: Reader;
  readonly sim: Simulator;
  readonly time: VirtualTime;
  readonly seed: number;
  /** Runs work, which must end verified, and takes its time and its commands as the result. */
  measure(work: () => Promise<TagResult>): Promise<void>;
}

interface Case {
  readonly name: string;
  readonly scene: Scene;
  readonly goalMs?: number;
  readonly goalCommands?: number;
  /** The descriptors of the shortest inventory that does the job, with nothing proved or verified, and its command. */
  readonly least: readonly string[];
  run(bench: Bench): Promise<void>;
}

const WRITE_EPC = [`XW011602${NEW}`, 'IQ0', 'T61'];
const WRITE_ROW = [`XW113400${ROW.user}`, `XW210202${PASSWORD}`, 'KL1288A2', ...WRITE_EPC];
const CROWD = { count: 100, rssi: 12, rssiSpreadDb: 4 };

const lone = (call: (reader: Reader) => Promise<TagResult>) => (bench: Bench) =>
  bench.measure(() => call(bench.reader));

const CASES: readonly Case[] = [
  {
    name: 'findTag',
    scene: { tags: [BLANK] },
    least: ['XR012600', 'IQ0', 'T61'],
    run: lone((reader) => reader.findTag(OLD)),
  },
  {
    name: 'readTag, 2 words',
    scene: { tags: [BLANK] },
    least: ['XR013200', 'IQ0', 'T61'],
    run: lone((reader) => reader.readTag(OLD, { bank: 'user', words: 2 })),
  },
  {
    name: 'writeEpc',
    scene: { tags: [BLANK] },
    goalMs: 1200,
    least: WRITE_EPC,
    run: lone((reader) => reader.writeEpc(OLD, NEW)),
  },
  {
    name: 'writeEpc, nearest',
    scene: { tags: [BLANK] },
    goalMs: 1200,
    least: WRITE_EPC,
    run: lone((reader) => reader.writeEpc({ nearestByDb: 6 }, NEW)),
  },
  {
    name: 'commissionTag, all four',
    scene: { tags: [BLANK] },
    goalMs: 2000,
    least: WRITE_ROW,
    run: lone((reader) => reader.commissionTag(OLD, ROW)),
  },
  {
    name: 'the same in a hold, from arrival',
    scene: {},
    goalMs: 1000,
    goalCommands: 60,
    least: WRITE_ROW,
    run: (bench) =>
      bench.reader.hold(async (held) => {
        const arrival = held.waitForTag();
        // The seeds spread the arrival over a whole cycle of polls.
        await new Promise<void>((resolve) => bench.time.schedule(resolve, 1000 + 21 * bench.seed));
        await bench.measure(async () => {
          bench.sim.addTag(BLANK);
          const found = await arrival;
          return found.status === 'verified' ? held.commissionTag(found.tag, ROW) : found;
        });
      }),
  },
  {
    name: 'findTag, nearest of 101',
    scene: { tags: [BLANK], crowds: [CROWD] },
    goalMs: 5000,
    least: ['IQ8', 'T41'],
    run: lone((reader) => reader.findTag({ nearestByDb: 6 })),
  },
  {
    name: 'writeEpc, nearest of 101',
    scene: { tags: [BLANK], crowds: [CROWD] },
    goalMs: 5000,
    least: ['IQ8', 'T41'],
    run: lone((reader) => reader.writeEpc({ nearestByDb: 6 }, NEW)),
  },
  {
    name: 'findTag, nearest of 101 with one EPC',
    scene: { tags: [BLANK, ...Array.from({ length: 100 }, () => ({ epc: OLD, rssi: 12 }))] },
    least: ['XR012600', 'IQ8', 'T61'],
    run: lone((reader) => reader.findTag({ nearestByDb: 6 })),
  },
];

async function onBench(
  scene: Scene,
  options: SimulatorOptions,
  run: (bench: Bench) => Promise<void>,
): Promise<{ ms: number; commands: number }> {
  const time = createVirtualTime();
  const sim = createSimulator({ ...options, scene, scheduler: time, paced: true });
  let commands = 0;
  const transport = {
    name: sim.name,
    async open(...given: Parameters<Simulator['open']>) {
      const connection = await sim.open(...given);
      const write: typeof connection.write = (data) => (commands++, connection.write(data));
      return { write, close: () => connection.close() };
    },
  };
  let measured = { ms: NaN, commands: NaN };
  const measure = async (work: () => Promise<TagResult | undefined>): Promise<void> => {
    const start = { ms: time.now(), commands };
    const result = await work();
    if (result && result.status !== 'verified') throw new Error(`${result.status}: ${result.message}`);
    measured = { ms: time.now() - start.ms, commands: commands - start.commands };
  };
  const body = async (): Promise<void> => {
    const reader = await connect(transport, { scheduler: time });
    await run({ reader, sim, time, seed: options.seed ?? 1, measure }).finally(() => reader.close());
  };
  await time.run(body(), 3_600_000);
  return measured;
}

/** The reader's own count of how long one inventory command kept the radio busy. */
async function leastMs({ scene, least }: Case, options: SimulatorOptions): Promise<number> {
  let ms = NaN;
  await onBench(scene.tags ? scene : { tags: [BLANK] }, options, async ({ reader }) => {
    let lines: string[] = [];
    for (const command of least) lines = await reader.send(command, { allow: ['arm'] });
    ms = Number(/STOPINVENTORY (0x\w+)/.exec(lines.join())?.[1]);
  });
  return ms;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

for (const [timing, options] of Object.entries(TIMINGS)) {
  const hasGoals = Object.keys(options).length === 0;
  const table: Record<string, object> = {};
  for (const one of CASES) {
    const runs = [];
    for (const seed of SEEDS)
      runs.push(await onBench(one.scene, { ...options, seed }, (bench) => one.run(bench)));
    const worst = {
      ms: Math.max(...runs.map(({ ms }) => ms)),
      commands: Math.max(...runs.map(({ commands }) => commands)),
    };
    const { goalMs = Infinity, goalCommands = Infinity } = hasGoals ? one : {};
    const isMet = worst.ms <= goalMs && worst.commands <= goalCommands;
    if (!isMet) process.exitCode = 1;
    const goal = `${goalMs} ms${goalCommands < Infinity ? `, ${goalCommands} commands` : ''}: ${isMet ? 'met' : 'MISSED'}`;
    table[one.name] = {
      'median ms': Math.round(median(runs.map(({ ms }) => ms))),
      'worst ms': Math.round(worst.ms),
      'most commands': worst.commands,
      'one bare pass, ms': await leastMs(one, options),
      ...(goalMs < Infinity && { goal }),
    };
  }
  console.log(`${timing}, ${SEEDS.length} seeds`);
  console.table(table);
}
