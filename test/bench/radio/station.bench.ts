// How long the encoding station takes for a full row on the paced simulator's virtual time, from the tag's arrival to its
// journal line, beside the least that the radio allows. The journal is in memory, so a disk's two syncs come on top.
import { connect, type Reader } from '@rxfid/reader';
import {
  createSimulator,
  createVirtualTime,
  type SceneTag,
  type Simulator,
  type SimulatorOptions,
} from '@rxfid/simulator';
import { encodeTags, memoryJournal, type Job, type StationEvent } from '@rxfid/station';

const GOAL = { ms: 1000, commands: 60 };
const SEEDS = [201, 202, 203, 204];
const TAGS_A_DESK = 10;
const TAGS_A_TRAY = 50;
const BLANK: SceneTag = { epc: 'E2003411B802011029356733', userWords: 32, rssi: 26 };

/** The goals hold for the first. A word takes about 4 ms on common chips, and Gen2 allows 20. */
const TIMINGS: Record<string, SimulatorOptions> = {
  '115200 baud': {},
  '16 ms bridge, 4 ms a word': { exchangeDelayMs: 16, wordWriteMs: 4 },
  '16 ms bridge, 20 ms a word': { exchangeDelayMs: 16, wordWriteMs: 20 },
};

const jobAt = (row: number): Job => ({
  row,
  epc: `3074257BF7194E40${String(row).padStart(8, '0')}`,
  user: `CAFE0001CAFE${String(row).padStart(4, '0')}`,
  password: `5EC1${String(row).padStart(4, '0')}`,
  lock: ['epc', 'user'],
});

interface Cost {
  readonly ms: number;
  readonly commands: number;
}

interface Bench {
  readonly reader: Reader;
  readonly sim: Simulator;
  /** The time and the commands so far. */
  readonly now: () => Cost;
}

const since = (start: Cost, end: Cost): Cost => ({
  ms: end.ms - start.ms,
  commands: end.commands - start.commands,
});

async function onBench<Value>(
  tagCount: number,
  options: SimulatorOptions,
  work: (bench: Bench) => Promise<Value>,
): Promise<Value> {
  const time = createVirtualTime();
  const scene = { tags: Array.from({ length: tagCount }, () => BLANK) };
  const sim = createSimulator({ ...options, scene, scheduler: time, paced: true });
  let commands = 0;
  const open: Simulator['open'] = async (...given) => {
    const connection = await sim.open(...given);
    return { write: (bytes) => (commands++, connection.write(bytes)), close: () => connection.close() };
  };
  const body = async (): Promise<Value> => {
    const reader = await connect({ name: sim.name, open }, { scheduler: time });
    return work({ reader, sim, now: () => ({ ms: time.now(), commands }) }).finally(() => reader.close());
  };
  return time.run(body(), 3_600_000);
}

/** Runs a station on as many rows as there are tags, and checks in the simulator that each row is on one of them. */
async function encodeAll(
  { reader, sim }: Bench,
  tray: boolean,
  onEvent: (event: StationEvent) => void,
): Promise<void> {
  const jobs = sim.tags.map((_, index) => jobAt(index + 1));
  await encodeTags(reader, jobs, { journal: memoryJournal(), tray }).forEach(onEvent);
  for (const { row, epc, user = '', password = '' } of jobs) {
    const { memory, locks } = sim.tags.find((tag) => tag.epc === epc) ?? {};
    const areLocked = [locks?.epc, locks?.user, locks?.accessPassword].every((state) => state === 'locked');
    if (!(areLocked && memory?.user.startsWith(user) && memory.reserved.endsWith(password)))
      throw new Error(`Row ${row} is not on a tag in full.`);
  }
}

/** An operator who takes each tag away after 0.3 s, and puts the next down at some moment in the second after that. */
function desk(options: SimulatorOptions): Promise<Cost[]> {
  return onBench(TAGS_A_DESK, options, async (bench) => {
    const { reader, sim, now } = bench;
    const costs: Cost[] = [];
    let arrival = now();
    const presentNext = (afterMs: number): void => {
      const jitterMs = (((options.seed ?? 0) + costs.length) * 617) % 1000;
      reader.scheduler.schedule(() => {
        arrival = now();
        sim.tags[costs.length]?.moveTo({ rssi: BLANK.rssi });
      }, afterMs + jitterMs);
    };
    for (const tag of sim.tags) tag.leave();
    presentNext(2000);
    await encodeAll(bench, false, ({ type }) => {
      if (type !== 'encoded') return;
      const finished = sim.tags[costs.length];
      costs.push(since(arrival, now()));
      reader.scheduler.schedule(() => finished?.leave(), 300);
      presentNext(300);
    });
    return costs;
  });
}

/** The cost of each tag, with its share of setting up and of listing the tray. */
function tray(options: SimulatorOptions): Promise<Cost> {
  return onBench(TAGS_A_TRAY, options, async (bench) => {
    const start = bench.now();
    await encodeAll(bench, true, () => undefined);
    const { ms, commands } = since(start, bench.now());
    return { ms: ms / TAGS_A_TRAY, commands: commands / TAGS_A_TRAY };
  });
}

/** Arms the whole row by raw commands and runs one slot, with no tag looked for, nothing read back and nothing disarmed. */
function blindWrite(options: SimulatorOptions): Promise<Cost & { readonly airMs: number }> {
  const { epc, user, password } = jobAt(1);
  return onBench(1, options, async ({ reader, sim, now }) => {
    await reader.send('IQ0');
    const start = now();
    let lines: string[] = [];
    for (const command of [`XW011602${epc}`, `XW113400${user}`, `XW210202${password}`, 'KL122888', 'T61'])
      lines = await reader.send(command, { allow: ['arm'] });
    if (sim.tags[0]?.epc !== epc) throw new Error('The blind write did not reach the tag.');
    return { ...since(start, now()), airMs: Number(/STOPINVENTORY (0x\w+)/.exec(lines.join())?.[1]) };
  });
}

const text = ({ ms, commands }: Cost): string =>
  `${(ms / 1000).toFixed(2)} s, ${Math.round(commands)} commands`;

const table: Record<string, Record<string, string>> = {};
for (const [index, [name, timing]] of Object.entries(TIMINGS).entries()) {
  const costs: Cost[] = [];
  for (const seed of SEEDS) costs.push(...(await desk({ ...timing, seed })));
  const at = (share: number): Cost => {
    const pick = (field: keyof Cost): number =>
      costs.map((cost) => cost[field]).sort((a, b) => a - b)[Math.round(share * (costs.length - 1))] ?? NaN;
    return { ms: pick('ms'), commands: pick('commands') };
  };
  const blind = await blindWrite(timing);
  table[name] = {
    median: text(at(0.5)),
    [`worst of ${costs.length}`]: text(at(1)),
    [`each of a tray of ${TAGS_A_TRAY}`]: text(await tray({ ...timing, seed: SEEDS[0] })),
    'written blind': text(blind),
    'on the air': `${blind.airMs} ms`,
  };
  if (index === 0 && !(at(1).ms <= GOAL.ms && at(1).commands <= GOAL.commands)) process.exitCode = 1;
}
console.table(table);
console.log(`Goal for every row at 115200 baud: ${text(GOAL)}. ${process.exitCode ? 'Missed.' : 'Met.'}`);
