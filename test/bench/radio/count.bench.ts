// How often a count that calls itself complete is so, on the paced simulator's virtual time. Exits with 1 if that is
// less than 99 times in 100, or if fewer than 95 in 100 counts call themselves complete.
// Usage: tsx test/bench/radio/count.bench.ts [first seed] [runs of a field of up to 30 tags] [part of a case's name]
import type { TagRead } from '@rxfid/codec';
import { countTags, inventory, type InventoryOptions } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { lastValueFrom, tap } from 'rxjs';
import { quantile } from '../speed/compare.js';
import { FIELDS, sceneOf, type Field } from './count-fields.js';

/** The rule was tuned on a model of the radio, and checked on seeds 1 to 100. */
const [firstSeed = 3001, runs = 100] = process.argv.slice(2, 4).map(Number);
const only = process.argv[4] ?? '';

/** The usual rule, which ends a count when no new tag has come for this long. */
const QUIET_MS = 3000;

interface Outcome {
  readonly complete: boolean;
  readonly foundAll: boolean;
  readonly seconds: number;
  readonly lastTagSeconds: number;
  readonly quietRuleFoundAll: boolean;
  /** How far off the first estimate of the total was, as a share of the truth. */
  readonly estimateError: number;
}

async function count(field: Field, mode: InventoryOptions['mode'], seed: number): Promise<Outcome> {
  const scheduler = createVirtualTime();
  const simulator = createSimulator({ scene: sceneOf(field, seed), scheduler, paced: true });
  const reader = await scheduler.run(connect(simulator, { scheduler }));
  const startTime = scheduler.now();
  const foundAt = new Map<string, number>();
  let firstEstimate: number | undefined;

  const reports = inventory(reader, { mode }).pipe(
    tap(({ epc, time }: TagRead) => foundAt.has(epc) || foundAt.set(epc, time)),
    countTags({ scheduler }),
    tap(({ count, unread }) => (firstEstimate ??= unread === undefined ? undefined : count + unread)),
  );
  const last = await scheduler.run(lastValueFrom(reports));
  await scheduler.run(reader.close());

  const times = [startTime, ...foundAt.values()];
  const foundAll = last.count === field.tags;
  return {
    complete: last.complete,
    foundAll,
    seconds: (last.time - startTime) / 1000,
    lastTagSeconds: (times.at(-1)! - startTime) / 1000,
    quietRuleFoundAll: foundAll && times.every((time, index) => time - (times[index - 1] ?? time) < QUIET_MS),
    estimateError: Math.abs((firstEstimate ?? 0) / field.tags - 1),
  };
}

const howMany = (outcomes: Outcome[], test: (outcome: Outcome) => boolean): number =>
  outcomes.filter(test).length;
const wrong = ({ complete, foundAll }: Outcome): boolean => complete && !foundAll;

function row(outcomes: Outcome[]): object {
  const median = (values: number[]): number => Math.round(10 * quantile(values, 0.5)) / 10;
  return {
    runs: outcomes.length,
    'called complete': howMany(outcomes, ({ complete }) => complete),
    wrongly: howMany(outcomes, wrong),
    '3 s rule wrong': howMany(outcomes, ({ quietRuleFoundAll }) => !quietRuleFoundAll),
    'last tag, s': median(outcomes.map(({ lastTagSeconds }) => lastTagSeconds)),
    'end, s': median(outcomes.map(({ seconds }) => seconds)),
    'first estimate off, %': median(outcomes.map(({ estimateError }) => 100 * estimateError)),
  };
}

const rows: Record<string, object> = {};
const hard: Outcome[] = [];
const all: Outcome[] = [];
for (const field of FIELDS) {
  for (const mode of [undefined, 'T'] as const) {
    const name = `${field.name}, ${mode ?? 'default'}`;
    if (!name.includes(only)) continue;
    const isHard = field.weakShare !== undefined || field.fadingShare !== undefined;
    // Large fields take long to simulate, and clear ones hold no surprise.
    const fieldRuns = Math.ceil(runs * Math.min(30 / field.tags, 1) * (isHard ? 1 : 0.1));
    const outcomes: Outcome[] = [];
    for (let run = 0; run < fieldRuns; run++) outcomes.push(await count(field, mode, firstSeed + run));
    rows[name] = row(outcomes);
    all.push(...outcomes);
    if (isHard) hard.push(...outcomes);
  }
}
console.log(`Seeds from ${firstSeed}. Times are medians.`);
console.table(rows);

for (const [name, outcomes] of [['All fields', all] as const, ['With weak or fading tags', hard] as const]) {
  const complete = howMany(outcomes, (outcome) => outcome.complete);
  const wrongly = howMany(outcomes, wrong);
  const isMet = wrongly <= complete / 100 && complete >= 0.95 * outcomes.length;
  console.log(
    `${isMet ? 'ok  ' : 'MISS'} ${name}: ${complete} of ${outcomes.length} called complete, ${wrongly} wrongly`,
  );
  if (!isMet) process.exitCode = 1;
}
