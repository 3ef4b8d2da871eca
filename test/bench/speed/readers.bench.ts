import type { InventoryEvent } from '@rxfid/codec';
import { dedupe, inventory, presence } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { tcp } from '@rxfid/transport/node';
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createConnection } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { lastValueFrom, type Observable } from 'rxjs';
import { compare, liveBytes, report } from './compare.js';

const READERS = 1000;
/** Time for every inventory to fit itself to its field. */
const WARM_UP_MS = 5000;
/** An inventory checks a settled field this often, so the window holds one check of each. */
const WINDOW_MS = 8000;
const HOST = '127.0.0.1';

const fleet = fork(new URL('readers-fleet.ts', import.meta.url), [String(READERS)]);
const [ports] = (await once(fleet, 'message')) as [number[]];

async function linesSent(): Promise<number> {
  fleet.send('count');
  return ((await once(fleet, 'message')) as [number])[0];
}

type Figures = { cpuShare: number; linesPerSecond: number; bytesPerReader: number };

/** This process's use of CPU while the lines flow. */
async function watch(bytesBefore: number): Promise<Figures> {
  await sleep(WARM_UP_MS);
  const [sentBefore, startedAt, cpuBefore] = [await linesSent(), performance.now(), process.cpuUsage()];
  await sleep(WINDOW_MS);
  const [sent, elapsedMs, { user, system }] = [
    await linesSent(),
    performance.now() - startedAt,
    process.cpuUsage(cpuBefore),
  ];
  return {
    cpuShare: (user + system) / 1000 / elapsedMs,
    linesPerSecond: ((sent - sentBefore) / READERS / elapsedMs) * 1000,
    bytesPerReader: (liveBytes() - bytesBefore) / READERS,
  };
}

async function throwAway(): Promise<Figures> {
  const bytesBefore = liveBytes();
  const sockets = ports.map((port) =>
    createConnection({ host: HOST, port, noDelay: true }).on('data', () => undefined),
  );
  for (const socket of sockets) socket.write('T4\r');
  const figures = await watch(bytesBefore);
  await Promise.all(sockets.map((socket) => once(socket.end('\r'), 'close')));
  return figures;
}

type Pipeline = (events: Observable<InventoryEvent>) => Observable<unknown>;

const dedupeAndPresence: Pipeline = (events) => events.pipe(dedupe({ windowMs: 500 }), presence());

async function read(pipeline: Pipeline): Promise<Figures> {
  const bytesBefore = liveBytes();
  const readers = await Promise.all(
    ports.map((port) => connect(tcp({ host: HOST, port }), { timeoutMs: 10_000 })),
  );
  const sentBefore = await linesSent();
  const runs = readers.map((reader) => inventory(reader));
  const ends = runs.map(({ events }) => lastValueFrom(pipeline(events)));
  const figures = await watch(bytesBefore);

  for (const run of runs) run.stop();
  await Promise.all(ends);
  const delivered = readers.reduce((sum, reader) => sum + reader.counters().reads, 0);
  assert.equal(delivered, (await linesSent()) - sentBefore, 'Reads were lost.');
  await Promise.all(readers.map((reader) => reader.close()));
  return figures;
}

try {
  const { ours, alone, baseline } = await compare({
    ours: () => read(dedupeAndPresence),
    alone: () => read((events) => events),
    baseline: throwAway,
  });
  const percent = ({ cpuShare }: Figures): string => `${(cpuShare * 100).toFixed(0)}%`;
  const rates = `${ours.linesPerSecond.toFixed(0)} and ${baseline.linesPerSecond.toFixed(0)} lines/s each`;
  report(
    `${READERS} readers against bare sockets: CPU`,
    ours.cpuShare / baseline.cpuShare,
    { atMost: 2 },
    `${percent(ours)} of a core against ${percent(baseline)}, at ${rates}; none lost; ${(ours.bytesPerReader / 1000).toFixed(0)} kB a reader`,
  );
  console.log(
    `     the inventories alone, with no operator: ${(alone.cpuShare / baseline.cpuShare).toFixed(2)}x, ${percent(alone)} of a core; none lost`,
  );
  assert.ok(
    Math.min(ours.linesPerSecond, alone.linesPerSecond, baseline.linesPerSecond) > 200,
    'The simulators could not keep up the rate.',
  );
} finally {
  fleet.disconnect();
}
