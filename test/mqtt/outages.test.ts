import { presenceFromMqtt, publishMqtt, readsFromMqtt } from '@rxfid/mqtt';
import { presence } from '@rxfid/operators';
import { from, lastValueFrom, of, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { brokers, cableTo, until } from './brokers.fixture.js';
import { bystander, epc, publisher, read, subscriber } from './clients.fixture.js';

const serials = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const reads = (from, to) => serials(from, to).map((serial) => read(serial));

for (const { name, startBroker, isMissing } of brokers) {
  describe.skipIf(isMissing)(`outages with ${name}`, () => {
    async function cutOffPublisher(options) {
      const broker = await startBroker();
      const cable = await cableTo(broker);
      const central = await subscriber(readsFromMqtt, broker.url);
      const dock = await publisher(cable.url, options);
      await cable.stop();
      await dock.linkIs(false);
      return { broker, cable, central, dock };
    }

    it('gets every presence event to a persistent subscriber, once, across a broker restart', async () => {
      const broker = await startBroker();
      const central = await subscriber(presenceFromMqtt, broker.url, { clientId: 'central' });
      const dock = await publisher(broker.url, { backlogPerSecond: 10_000 });
      const arrivals = serials(0, 3000).map((serial) => ({ ...read(serial), type: 'arrived' }));

      dock.send(...arrivals.slice(0, 100));
      await central.has('arrived', 100);
      dock.send(...arrivals.slice(100, 2000));
      await new Promise(setImmediate);
      await broker.stop();
      await dock.linkIs(false);
      dock.send(...arrivals.slice(2000));
      await broker.start();

      expect(await dock.finish()).toMatchObject({ delivered: 3000, abandoned: 0 });
      await central.has('arrived', 3000);
      const received = central.ofType('arrived').map((event) => event.epc);
      expect(received.sort()).toEqual(arrivals.map((event) => event.epc));
      expect(dock.changes.map((change) => change.connected)).toEqual([true, false, true]);
    });

    it('keeps what a persistent subscriber had not taken when it left', async () => {
      const { url } = await startBroker();
      const first = await subscriber(readsFromMqtt, url, { clientId: 'central' });
      const dock = await publisher(url);
      dock.send(...reads(0, 5));
      await first.has('read', 5);
      first.subscription.unsubscribe();
      dock.send(...reads(5, 10));
      await dock.finish();
      const second = await subscriber(readsFromMqtt, url, { clientId: 'central' });
      await second.has('read', 5);
      expect(second.ofType('read').map((event) => event.epc)).toEqual(serials(5, 10).map(epc));
    });

    it('shows a last will as a gap, during which tags do not depart', async () => {
      const broker = await startBroker();
      const cable = await cableTo(broker);
      const central = await subscriber(readsFromMqtt, broker.url);
      const [dock, door] = [await publisher(cable.url), await publisher(broker.url, { reader: 'door' })];
      dock.send(read(1, 1000));
      door.send(read(2, 1000));
      await central.has('read', 2);

      await cable.stop();
      await central.has('paused');
      const other = await bystander(broker.url);
      expect(await other.on('rxfid/dock/status')).toMatchObject({ retain: true, json: { status: 'lost' } });
      door.send(read(3, 60_000));
      await central.has('read', 3);
      await dock.linkIs(false);
      dock.send(read(1, 60_000));
      await cable.start();
      await central.has('read', 4);

      expect(central.ofType('gap')).toEqual([
        { type: 'gap', reason: 'disconnected', reader: 'dock', time: 60_000, durationMs: 59_000 },
      ]);
      const decided = await lastValueFrom(from(central.events).pipe(presence(), toArray()));
      expect(decided.filter((event) => event.type === 'departed').map((event) => event.epc)).toEqual([
        epc(2),
      ]);
    });

    it('pauses the radio when the queue is full, and loses nothing', async () => {
      let holds = 0;
      const radio = { pause: () => (holds++, () => holds--) };
      const { cable, central, dock } = await cutOffPublisher({ capacity: 10, whenFull: radio });
      dock.send(...reads(0, 100));
      await until(() => expect([holds, dock.job.counters.depth]).toEqual([1, 36]));
      await cable.start();
      await central.has('read', 100);
      expect([holds, central.ofType('read').map((event) => event.epc)]).toEqual([
        0,
        serials(0, 100).map(epc),
      ]);
    });

    it('drops and counts by the chosen policy', async () => {
      const { cable, central, dock } = await cutOffPublisher({ capacity: 10, whenFull: 'drop-oldest' });
      dock.send(...reads(0, 100));
      await cable.start();
      expect(await dock.finish()).toMatchObject({ delivered: 10, dropped: 90 });
      await central.has('read', 10);
      expect(central.ofType('read').map((event) => event.epc)).toEqual(serials(90, 100).map(epc));
    });

    it('gives up the flush at its deadline, and says what was not sent', async () => {
      const { dock } = await cutOffPublisher({ flushTimeoutMs: 50 });
      dock.send(...reads(0, 100));
      expect(await dock.finish()).toMatchObject({ delivered: 0, abandoned: 100 });
    });

    it('waits for a broker that starts late, when asked to', async () => {
      const broker = await startBroker();
      await broker.stop();
      const errors = [];
      const job = publishMqtt(of(read(1)), broker.url, {
        reader: 'dock',
        waitForBroker: true,
        flushTimeoutMs: 45_000,
        onConnection: ({ error }) => errors.push(error?.code),
      });
      await until(() => expect(errors).toEqual(['unreachable']));
      await broker.start();
      expect(await job).toMatchObject({ delivered: 1 });
    });
  });
}
