// Measures how often presence() is wrong, and how late it is, beside a plain rule. Exits with 1 if it misses its goal.
// Usage: npx tsx test/bench/presence/main.ts [first seed] [number of seeds]
import type { InventoryEvent } from '@rxfid/codec';
import { presence } from '@rxfid/operators';
import type { PresenceEvent, PresenceOptions } from '@rxfid/operators';
import { from } from 'rxjs';
import { plainPresence } from './plain-rule.js';
import { record } from './record.js';
import { SITES } from './scenes.js';
import { mean, Score } from './score.js';

/** The defaults were tuned on seeds 1 to 10. */
const [firstSeed = 1001, seedCount = 20] = process.argv.slice(2).map(Number);
if (!Number.isInteger(firstSeed) || !Number.isInteger(seedCount) || firstSeed < 0 || seedCount < 1) {
  console.error('Usage: main.ts [first seed] [number of seeds], both whole numbers');
  process.exit(2);
}

interface Contestant {
  readonly name: string;
  readonly rule: (events: readonly InventoryEvent[]) => PresenceEvent[];
  readonly total: Score;
  readonly bySite: readonly Score[];
}

function contestant(name: string, rule: Contestant['rule']): Contestant {
  return { name, rule, total: new Score(), bySite: SITES.map(() => new Score()) };
}

function ours(name: string, options: PresenceOptions): Contestant {
  return contestant(name, (events) => {
    const changes: PresenceEvent[] = [];
    from(events)
      .pipe(presence(options))
      .subscribe((event) => 'epc' in event && changes.push(event));
    return changes;
  });
}

function plain(timeoutMs: number, windowMs: number): Contestant {
  const name = `plain, time-out ${timeoutMs / 1000} s, window ${windowMs / 1000} s`;
  return contestant(name, (events) => plainPresence(events, { timeoutMs, windowMs }));
}

const defaults = ours('presence()', {});
const baseline = plain(3000, 3000);
const contestants = [
  defaults,
  baseline,
  plain(3000, 1000),
  plain(5000, 5000),
  plain(5000, 7000),
  ours('presence({ arriveAfterMs: 2000 })', { arriveAfterMs: 2000 }),
];

for (let seed = firstSeed; seed < firstSeed + seedCount; seed++) {
  for (const [index, site] of SITES.entries()) {
    const { events, stays } = await record(site, seed);
    for (const { rule, total, bySite } of contestants) {
      const changes = rule(events);
      total.add(stays, changes);
      bySite[index]!.add(stays, changes);
    }
  }
}

function row(score: Score): Record<string, number | string> {
  const seconds = (delaysMs: number[]): number | string =>
    delaysMs.length === 0 ? '-' : Math.round(mean(delaysMs) / 10) / 100;
  return {
    'false departures': score.falseDepartures,
    'false moves': score.falseMoves,
    'missed moves': score.missedMoves,
    'arrival, s': seconds(score.arrivalDelaysMs),
    'move, s': seconds(score.moveDelaysMs),
    'departure, s': seconds(score.departureDelaysMs),
    'right, %': Math.round((1000 * score.rightMs) / score.presentMs) / 10,
  };
}

const { arrivalDelaysMs, moveDelaysMs } = defaults.total;
console.log(
  `Seeds ${firstSeed} to ${firstSeed + seedCount - 1}: ${arrivalDelaysMs.length} stays, ${moveDelaysMs.length} moves`,
);
console.table(Object.fromEntries(contestants.map(({ name, total }) => [name, row(total)])));
const siteRows = SITES.flatMap(({ name }, index) => [
  [`${name}: presence()`, row(defaults.bySite[index]!)],
  [`${name}: plain`, row(baseline.bySite[index]!)],
]);
console.table(Object.fromEntries(siteRows));

const goals: [name: string, measure: (score: Score) => number, limit: number][] = [
  ['false events', (score) => score.falseEvents, 0.2],
  ['arrival delay', (score) => mean(score.arrivalDelaysMs), 2],
  ['move delay', (score) => mean(score.moveDelaysMs), 2],
  ['departure delay', (score) => mean(score.departureDelaysMs), 2],
];
console.log(`presence() over ${baseline.name}:`);
for (const [name, measure, limit] of goals) {
  const ratio = measure(defaults.total) / measure(baseline.total);
  console.log(`  ${name}: ${ratio.toFixed(3)} (at most ${limit}) ${ratio <= limit ? 'holds' : 'MISSED'}`);
  if (!(ratio <= limit)) process.exitCode = 1;
}
