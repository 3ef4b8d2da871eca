// Run all 200 moments with: RXFID_KILLS=200 pnpm test test/service/kill
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { itWithSignals, startRxfid } from '../cli/rxfid.fixture.js';
import {
  allOf,
  epcOf,
  eventsOf,
  openLog,
  presentAfter,
  scratchFolder,
  startEndpoint,
  startServe,
  until,
  withoutRepeats,
  writeSite,
} from './site.fixture.js';

const KILLS = Number(process.env.RXFID_KILLS ?? 8);
const SEED = Number(process.env.RXFID_SEED ?? 15);
const TAGS = 12;

const below = (limit) => fc.noBias(fc.nat(limit - 1));

/** One run of the service: what its kill is timed from, and what happens until then. */
const life = fc.record({
  anchor: fc.noBias(fc.constantFrom('start', 'reading', 'reading', 'reading', 'request', 'request')),
  steps: fc.noBias(
    fc.array(
      fc.record({
        tag: below(TAGS),
        place: below(4),
        receiver: fc.noBias(
          fc.constantFrom('works', 'works', 'works', 'fails', 'hangs', 'cuts', 'forgets to answer'),
        ),
        waitMs: below(120),
      }),
      { minLength: 1, maxLength: 12 },
    ),
  ),
});

itWithSignals(
  `delivers every event in order, and ends in the truth, through ${KILLS} kills`,
  async () => {
    const simulator = createSimulator({ paced: true, seed: SEED, scene: { tags: [] } });
    const tags = Array.from({ length: TAGS }, (_, tag) => simulator.addTag({ epc: epcOf(tag) }));
    const bridge = await serveTcp(simulator, { port: 0 });
    onTestFinished(() => bridge.close());

    let receiver = 'works';
    let onRequest;
    const endpoint = await startEndpoint(({ json }, response) => {
      // The worst moment: the receiver has the batch, and the service will never know.
      if (receiver === 'forgets to answer' || onRequest) endpoint.accepted.push(...json.events);
      if (onRequest) return void onRequest();
      if (receiver === 'cuts') response.destroy();
      return { works: 200, fails: 503 }[receiver];
    });

    const folder = scratchFolder();
    const siteFile = (departAfterMs) =>
      writeSite(
        {
          readers: { shelf: { port: bridge.address, antennas: [1, 2] } },
          presence: { departAfterMs },
          outputs: {
            erp: {
              http: endpoint.url,
              events: ['presence', 'health'],
              maxBatchSize: 5,
              timeoutMs: departAfterMs,
              backoff: { initialDelayMs: 10, maxDelayMs: 50 },
            },
          },
        },
        folder,
      );

    const path = siteFile(250);
    for (const { anchor, steps } of fc.sample(life, { seed: SEED, numRuns: KILLS })) {
      const { child, output, done } = startRxfid(['serve', path]);
      if (anchor !== 'start') await until(() => expect(output.stderr).toMatch(/shelf is (reading|back)/));
      for (const step of steps) {
        if (step.place < 2) tags[step.tag].leave();
        else tags[step.tag].moveTo({ antenna: step.place - 1 });
        receiver = step.receiver;
        await setTimeout(step.waitMs);
      }
      if (anchor === 'request')
        await Promise.race([new Promise((resolve) => (onRequest = resolve)), setTimeout(500)]);
      child.kill('SIGKILL');
      expect(await done).toMatchObject({ signal: 'SIGKILL' });
      onRequest = undefined;
    }

    receiver = 'works';
    const truth = tags.filter(({ position }) => position).map(({ epc }) => epc);
    const last = await startServe([siteFile(4000)]);
    await until(async () => {
      expect((await last.json('tags')).tags.map(({ epc }) => epc).sort()).toEqual(truth);
      expect(await last.json('health')).toMatchObject({
        status: 'ok',
        readers: [{ state: 'up' }],
        outputs: [{ backlog: 0 }],
      });
    });
    last.child.kill('SIGTERM');
    expect((await last.done).code).toBe(0);

    const stored = await allOf(await openLog(join(dirname(path), 'site.db')));
    const received = withoutRepeats(endpoint.accepted);
    expect(received).toEqual(stored);
    expect(presentAfter(eventsOf(received))).toEqual(truth);
    // Every copy of an id held the same event, and the test did reach the cases that it is for.
    const byId = new Map(stored.map((one) => [one.id, one]));
    expect(endpoint.accepted).toEqual(endpoint.accepted.map(({ id }) => byId.get(id)));
    const departures = eventsOf(stored).filter(({ type }) => type === 'departed').length;
    const repeats = endpoint.accepted.length - received.length;
    expect(Math.min(departures, repeats)).toBeGreaterThan(0);
    if (process.env.RXFID_KILLS)
      console.log(`${KILLS} kills: ${stored.length} events, ${departures} departures, ${repeats} repeats`);
  },
  120_000 + KILLS * 15_000,
);
