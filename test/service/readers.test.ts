import { readerSet, resumePresence } from '@rxfid/service';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { expect, it } from 'vitest';
import { allOf, collect, epcOf, eventsOf, openLog, storePath } from './site.fixture.js';

function world(tagsByReader) {
  const scheduler = createVirtualTime(1_700_000_000_000);
  const simulators = Object.fromEntries(
    Object.entries(tagsByReader).map(([name, tags]) => [
      name,
      createSimulator({ scheduler, scene: { tags: tags.map((tag) => ({ epc: epcOf(tag) })) } }),
    ]),
  );
  const path = storePath();

  async function start(names = Object.keys(simulators), spec = {}) {
    const specs = Object.fromEntries(
      names.map((name) => [name, { transport: simulators[name], antennas: [1, 2], ...spec }]),
    );
    const readers = readerSet(specs, { scheduler });
    const log = await openLog(path, { scheduler });
    const before = log.status().events;
    const health = collect(readers.health);
    const appending = log.append(readers.events.pipe(resumePresence(log, { scheduler, readers: names })));
    const changes = async () =>
      eventsOf((await allOf(log)).slice(before))
        .map(({ type, epc }) => `${type} ${parseInt(epc, 16)}`)
        .sort();
    async function stop() {
      await scheduler.run(readers.close());
      await appending;
      const last = await changes();
      await log.close();
      return last;
    }
    return { readers, health, changes, stop };
  }

  async function runFor(ms, names) {
    const run = await start(names);
    await scheduler.advance(ms);
    return run.stop();
  }
  return { scheduler, start, runFor, ...simulators };
}

it('after a restart, says nothing of a tag that stayed, and tells of those that left, came or moved', async () => {
  const { scheduler, runFor, shelf } = world({ shelf: [1, 2, 3] });
  expect(await runFor(3000)).toEqual(['arrived 1', 'arrived 2', 'arrived 3']);
  expect(shelf.radioOn).toBe(false);
  shelf.tag(epcOf(2)).leave();
  shelf.tag(epcOf(3)).moveTo({ antenna: 2 });
  shelf.addTag({ epc: epcOf(4) });
  await scheduler.advance(86_400_000);
  expect(await runFor(30_000)).toEqual(['arrived 4', 'departed 2', 'moved 3']);
  expect(await runFor(30_000)).toEqual([]);
});

it('departs the last tag of a field that is empty after the restart', async () => {
  const { runFor, shelf } = world({ shelf: [1] });
  await runFor(2000);
  shelf.tag(epcOf(1)).leave();
  expect(await runFor(30_000)).toEqual(['departed 1']);
});

it('keeps the tags of a reader that is dead at the start, while the others go on', async () => {
  const { scheduler, start, runFor, shelf, door } = world({ shelf: [1, 2], door: [] });
  await runFor(3000);
  shelf.faults.refuseOpen(40_000);
  shelf.tag(epcOf(2)).leave();
  door.addTag({ epc: epcOf(3) });
  const run = await start();
  await scheduler.advance(39_000);
  expect(await run.changes()).toEqual(['arrived 3']);
  expect(run.readers.status()).toMatchObject([{ state: 'down', outages: 1, reads: 0 }, { state: 'up' }]);
  await scheduler.advance(30_000);
  expect(await run.stop()).toEqual(['arrived 3', 'departed 2']);
  expect(run.health).toMatchObject([
    { type: 'reader-down', reader: 'shelf', code: 'connection-refused' },
    { type: 'reader-up', reader: 'door' },
    { type: 'reader-up', reader: 'shelf', downMs: expect.toSatisfy((ms) => ms >= 40_000) },
  ]);
});

it('reports a lost reader once, departs nothing meanwhile, and puts its settings back', async () => {
  const { scheduler, start, shelf } = world({ shelf: [1] });
  const run = await start(['shelf'], { settings: { attenuation: 12 } });
  await scheduler.advance(2000);
  shelf.faults.refuseOpen(60_000);
  shelf.faults.hangUp();
  shelf.powerCycle();
  await scheduler.advance(80_000);
  expect(run.health.map(({ type }) => type)).toEqual(['reader-up', 'reader-down', 'reader-up']);
  expect(shelf.settings.attenuation).toBe(12);
  expect(await run.stop()).toEqual(['arrived 1']);
});

it('departs the tags of a reader that has been taken out of the set', async () => {
  const { runFor } = world({ shelf: [1], door: [2] });
  await runFor(3000);
  expect(await runFor(1000, ['shelf'])).toEqual(['departed 2']);
});

it('holds a reader down, with the reason, when its inventory is refused', async () => {
  const { scheduler, start, shelf } = world({ shelf: [1] });
  const run = await start(['shelf'], { mode: 'T1', prefix: '30' });
  await scheduler.advance(60_000);
  expect(run.health).toMatchObject([
    { type: 'reader-down', message: expect.stringMatching(/T1 ignores masks/) },
  ]);
  await run.stop();
  expect([shelf.connected, run.readers.status()[0].state]).toEqual([false, 'stopped']);
});

it('refuses a port that has not been resolved', () => {
  expect(() => readerSet({ shelf: { transport: 'COM3' } })).toThrow(/shelf\.transport must be a transport/);
});
