import { inventory } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator } from '@rxfid/simulator';
import { servePty, serveTcp } from '@rxfid/simulator/node';
import { serial, tcp } from '@rxfid/transport/node';
import { join } from 'node:path';
import { filter, firstValueFrom, skip } from 'rxjs';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../cli/rxfid.fixture.js';

function busySimulator() {
  const simulator = createSimulator({ scene: { crowds: [{ count: 12 }] }, paced: true });
  simulator.run('P004', 'IQ5');
  return simulator;
}

/** Hangs up in full flow, `times` over, and gives the reason for each gap. */
async function rideOut(transport, hangUp, times) {
  // With the probe this far off, only the hang-up itself can be what is noticed.
  const reader = await connect(transport, {
    probeAfterMs: 600_000,
    reconnect: { initialDelayMs: 5, maxDelayMs: 50 },
  });
  onTestFinished(() => reader.close());
  const run = inventory(reader);
  const gaps = [];
  run.events.subscribe((event) => event.type === 'gap' && gaps.push(event.reason));

  for (let count = 0; count < times; count++) {
    await firstValueFrom(run.pipe(skip(5)));
    const resumed = firstValueFrom(run.events.pipe(filter(({ type }) => type === 'gap')));
    await hangUp();
    await resumed;
  }
  await firstValueFrom(run.pipe(skip(5)));
  expect(reader.counters().reconnects).toBe(times);
  return gaps;
}

it.skipIf(process.platform === 'win32')(
  'each of 100 hang-ups of a pseudo-terminal in full flow is noticed, and reading resumes',
  { timeout: 300_000 },
  async () => {
    const server = await servePty(busySimulator(), { link: join(scratchFolder(), 'tr100') });
    onTestFinished(() => server.close());
    expect(await rideOut(serial(server.address), () => server.hangUp(), 100)).toEqual(
      Array(100).fill('disconnected'),
    );
  },
);

it('each of 10 TCP resets in full flow is noticed, and reading resumes', async () => {
  const simulator = busySimulator();
  const server = await serveTcp(simulator);
  onTestFinished(() => server.close());
  const transport = tcp({ host: '127.0.0.1', port: Number(new URL(server.address).port) });
  expect(await rideOut(transport, () => simulator.faults.hangUp(), 10)).toEqual(
    Array(10).fill('disconnected'),
  );
});
