import { consume, inventory } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator } from '@rxfid/simulator';
import { servePty } from '@rxfid/simulator/node';
import { serial } from '@rxfid/transport/node';
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { firstValueFrom, skip, Subject } from 'rxjs';
import { compare, quantile, report } from './compare.js';
import { Traffic } from './traffic.js';

const STOPS = 100;
const CAPACITY = 1000;
/** As many lines as the pseudo-terminal takes at once. */
const BURST = 170;

const burst = new Traffic().bytes({ count: BURST, tags: 500, stepMs: 1 }).toString('latin1');
const simulator = createSimulator();
const stopArrived = new Subject<number>();

// The far end of the pseudo-terminal notes when each stop character reaches it.
const open = simulator.open.bind(simulator);
simulator.open = async (receiver) => {
  const connection = await open(receiver);
  const write = (bytes: Uint8Array): void => {
    if (simulator.radioOn) stopArrived.next(performance.now());
    connection.write(bytes);
  };
  return { write, close: () => connection.close() };
};

const server = await servePty(simulator);
const reader = await connect(serial(server.address));

async function stopOnce(isStalled: boolean): Promise<number> {
  const [until, abandon] = [new Subject<void>(), new Subject<void>()];
  const run = inventory(reader, { until });
  // A full queue that pauses has stopped the radio already. One that drops keeps it running, which is the harder case.
  const consumer = isStalled ? () => new Promise<void>(() => undefined) : () => undefined;
  const consumption = consume(run, consumer, { whenFull: 'drop-oldest', capacity: CAPACITY, abandon });

  await firstValueFrom(run);
  for (let sent = 0; sent <= CAPACITY; sent += BURST) {
    simulator.faults.inject(burst);
    await firstValueFrom(run.pipe(skip(BURST - 1)));
  }
  await sleep(2);
  assert.equal(consumption.counters.depth >= CAPACITY, isStalled);

  const arrival = firstValueFrom(stopArrived);
  const signalledAt = performance.now();
  until.next();
  const latencyMs = (await arrival) - signalledAt;
  abandon.next();
  await consumption;
  return latencyMs;
}

async function sample(isStalled: boolean): Promise<{ p99Ms: number }> {
  const latencies: number[] = [];
  for (let stop = 0; stop < STOPS; stop++) latencies.push(await stopOnce(isStalled));
  return { p99Ms: quantile(latencies, 0.99) };
}

const { stalled, idle } = await compare({ stalled: () => sample(true), idle: () => sample(false) });
report(
  'stop with a full queue against idle: 99th percentile',
  stalled.p99Ms / idle.p99Ms,
  { atMost: 2 },
  `${stalled.p99Ms.toFixed(2)} ms against ${idle.p99Ms.toFixed(2)} ms`,
);
await reader.close();
await server.close();
