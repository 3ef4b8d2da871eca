import { connect, createServer } from 'node:net';
import { openPublisher, presenceFromMqtt, publishMqtt, readsFromMqtt } from '@rxfid/mqtt';
import { from } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brokers, cableTo, MOSQUITTO, serve, startAedes, startMosquitto, until } from './brokers.fixture.js';
import { bystander, epc, publisher, read, subscriber } from './clients.fixture.js';

const reads = (count) => Array.from({ length: count }, (_, serial) => read(serial));
const lostBy = ({ ofType }) => ofType('discarded').reduce((sum, { lost = 0 }) => sum + lost, 0);

/** A way to a broker that can hold back what the broker sends, as a subscriber that has stalled does. */
async function valveTo(broker) {
  let fromBroker;
  const { url } = await serve(
    createServer((near) => {
      fromBroker = connect(broker.port, '127.0.0.1').on('error', () => {});
      near.on('close', () => fromBroker.destroy()).pipe(fromBroker);
      fromBroker.on('data', (chunk) => near.write(chunk));
    }),
  );
  return { url, hold: () => fromBroker.pause(), release: () => fromBroker.resume() };
}

describe.skipIf(!MOSQUITTO)('with mosquitto at its default settings', () => {
  const startBroker = (...config) => startMosquitto({ config });

  it('a healthy subscriber gets all of a backlog, and the flush outlasts its time-out while it makes progress', async () => {
    const { url } = await startBroker();
    const central = await subscriber(readsFromMqtt, url);
    expect(await publishMqtt(from(reads(5000)), url, { reader: 'dock' })).toMatchObject({
      delivered: 5000,
      abandoned: 0,
    });
    await central.has('read', 5000);
    expect(central.ofType('discarded')).toEqual([]);
  });

  it.each(['ends', 'stays idle', 'goes on'])(
    'a stalled subscriber is told how many it lost when the publisher %s',
    async (ending) => {
      const broker = await startBroker();
      const valve = await valveTo(broker);
      const central = await subscriber(readsFromMqtt, valve.url, { keepaliveSeconds: 600 });
      const dock = await publisher(broker.url, { backlogPerSecond: 100_000 });
      const other = await bystander(broker.url, 'rxfid/dock/status');
      valve.hold();
      dock.send(...reads(4000), { type: 'gap', reason: 'command', durationMs: 1, time: 9000 });
      if (ending === 'ends') await dock.finish();
      await until(async () =>
        expect((await other.on('rxfid/dock/status')).json.sent).toEqual({ read: 4000, gap: 1 }),
      );
      valve.release();
      await central.has('read', 1000);
      if (ending === 'goes on') dock.send(read(4000));

      const sent = ending === 'goes on' ? 4002 : 4001;
      await until(() => expect(central.ofType('read').length + lostBy(central)).toBe(sent));
      expect(lostBy(central)).toBeGreaterThan(2900);
      expect(central.ofType('discarded').map(({ text }) => text)).toContain(
        'The broker did not deliver 1 gap event of dock',
      );
    },
  );

  it('a subscriber is told that its session was forgotten, and what that cost', async () => {
    const broker = await startBroker();
    const cable = await cableTo(broker);
    const central = await subscriber(readsFromMqtt, cable.url, { clientId: 'central' });
    const dock = await publisher(broker.url);
    dock.send(read(0));
    await central.has('read');
    await cable.stop();
    await central.linkIs(false);
    dock.send(...reads(7));
    await until(() => expect(dock.job.counters.delivered).toBe(8));
    await broker.stop();
    await broker.start();
    await cable.start();
    await until(() => expect(lostBy(central)).toBe(7));
    expect(central.ofType('discarded')[0].text).toContain('forgotten the persistent session');
    expect(central.changes.at(-1)).toEqual({ connected: true, resumed: false });
  });

  it('an event over the size limit is dropped by name, and blocks nothing', async () => {
    const { url } = await startBroker('max_packet_size 2000');
    const central = await subscriber(readsFromMqtt, url);
    const dock = await publisher(url);
    const large = (serial) => ({ ...read(serial), note: 'x'.repeat(3000) });
    dock.send(read(1), read(2), large(3), read(4), large(5), read(6));
    expect(await dock.finish()).toMatchObject({ delivered: 4, dropped: 2, abandoned: 0 });

    const refusals = dock.changes.filter(({ error }) => error?.code === 'invalid-event');
    expect(refusals.map(({ error }) => error.message)).toEqual(
      [3, 5].map((serial) => expect.stringContaining(`Dropped the read event of ${epc(serial)}`)),
    );
    await until(() =>
      expect([central.ofType('read').map((event) => event.epc), lostBy(central)]).toEqual([
        [1, 2, 4, 6].map(epc),
        2,
      ]),
    );
  });

  it('a publisher with its own ids confirms each event, and retains the latest through a restart', async () => {
    const broker = await startBroker('max_packet_size 2000');
    const dock = openPublisher(broker.url, { reader: 'dock' });
    onTestFinished(() => dock.close());
    await Promise.all([
      dock.retain({ type: 'present', tags: [1] }),
      dock.retain({ type: 'present', tags: [2] }),
    ]);
    await broker.stop();
    await broker.start();
    const late = await bystander(broker.url);
    expect((await late.on('rxfid/dock/present')).json.event.tags).toEqual([2]);

    await expect(dock.send({ ...read(1), note: 'x'.repeat(3000) }, 'a')).rejects.toMatchObject({
      code: 'invalid-event',
    });
    await dock.send(read(2), 'row-2');
    expect((await late.on('rxfid/dock/read')).json).toMatchObject({ id: 'row-2', event: read(2) });

    await broker.stop();
    const unconfirmed = expect(dock.send(read(3), 'row-3')).rejects.toMatchObject({ code: 'unreachable' });
    await dock.close();
    await unconfirmed;
  });
});

for (const { name, startBroker, isMissing } of brokers) {
  it.skipIf(isMissing).each([[undefined], [['dock', 'door']]])(
    `a session that heard %j follows a shorter list, with ${name}`,
    async (before) => {
      const { url } = await startBroker();
      (
        await subscriber(readsFromMqtt, url, { clientId: 'central', readers: before })
      ).subscription.unsubscribe();
      const [dock, door] = [await publisher(url), await publisher(url, { reader: 'door' })];
      door.send(read(1));
      await until(() => expect(door.job.counters.delivered).toBe(1));

      const central = await subscriber(readsFromMqtt, url, { clientId: 'central', readers: ['dock'] });
      door.send(read(2));
      await door.finish();
      dock.send(read(3));
      await central.has('read');
      expect(central.events).toEqual([{ ...read(3), reader: 'dock' }]);
    },
  );
}

it('subscribes to at most 8 filters in a request', async () => {
  const sizes = [];
  const broker = await startAedes();
  const { url } = await serve(
    createServer((near) => {
      const far = connect(broker.port, '127.0.0.1').on('error', () => {});
      near
        .on('close', () => far.destroy())
        .pipe(far)
        .pipe(near);
      near.on('data', (chunk) => sizes.push(String(chunk).split('rxfid/').length - 1));
    }),
  );
  await subscriber(presenceFromMqtt, url, { readers: ['a', 'b', 'c'] });
  expect([Math.max(...sizes), sizes.reduce((sum, size) => sum + size)]).toEqual([8, 30]);
});
