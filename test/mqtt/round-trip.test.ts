import { presenceFromMqtt, readsFromMqtt } from '@rxfid/mqtt';
import { describe, expect, it } from 'vitest';
import { brokers } from './brokers.fixture.js';
import { bystander, epc, publisher, read, subscriber } from './clients.fixture.js';

for (const { name, startBroker, isMissing } of brokers) {
  describe.skipIf(isMissing)(`a round trip through ${name}`, () => {
    it('brings back reads and run events, in order, with fields of their own', async () => {
      const { url } = await startBroker();
      const central = await subscriber(readsFromMqtt, url);
      const dock = await publisher(url);
      const events = [
        { type: 'started', time: 900 },
        {
          ...read(1),
          rssi: 21.7643,
          xdata: { tid: { ok: true, data: 'E200' } },
          gs1: { gtin: '80614141123458' },
        },
        { type: 'gap', reason: 'command', durationMs: 40, time: 1001 },
        ...Array.from({ length: 500 }, (_, index) => read(index + 2)),
      ];
      dock.send(...events);
      expect(await dock.finish()).toMatchObject({ delivered: 503, dropped: 0, abandoned: 0 });
      await central.has('read', 501);
      expect(central.events.slice(0, 503)).toEqual(events.map((event) => ({ ...event, reader: 'dock' })));
    });

    it('keeps presence apart from reads, and hears only the readers asked for', async () => {
      const { url } = await startBroker();
      const central = await subscriber(presenceFromMqtt, url, { prefix: 'site/a', readers: ['dock'] });
      const arrived = { type: 'arrived', epc: epc(1), pc: '3000', time: 5, antenna: 2 };
      const door = await publisher(url, { prefix: 'site/a', reader: 'door' });
      door.send(arrived);
      await door.finish();
      (await publisher(url, { prefix: 'site/a' })).send(read(1), arrived);
      await central.has('arrived');
      expect(central.events).toEqual([{ ...arrived, reader: 'dock' }]);
    });

    it('uses the documented topics and payloads, whatever the reader is called', async () => {
      const { url } = await startBroker();
      const reader = '$SYS/+/# é';
      const base = 'rxfid/%24SYS%2F%2B%2F%23%20%C3%A9';
      const central = await subscriber(readsFromMqtt, url);
      const dock = await publisher(url, { reader });
      const other = await bystander(url);
      expect(await other.on(`${base}/status`)).toMatchObject({ retain: true, json: { status: 'online' } });

      dock.send(read(1));
      const { qos, retain, json } = await other.on(`${base}/read`);
      expect([qos, retain, json]).toEqual([
        1,
        false,
        { version: 1, id: expect.any(String), run: expect.any(String), sequence: 1, event: read(1) },
      ]);
      await central.has('read');
      expect(central.events[0].reader).toBe(reader);

      await dock.finish();
      const latecomer = await bystander(url);
      expect((await latecomer.on(`${base}/status`)).json).toEqual({
        version: 1,
        status: 'offline',
        run: json.run,
        sent: { read: 1 },
      });
    });

    it('drops a redelivery, reports a foreign message, and goes on', async () => {
      const { url } = await startBroker();
      const central = await subscriber(readsFromMqtt, url);
      const other = await bystander(url);
      const message = (id) => JSON.stringify({ version: 1, id, event: read(1) });
      for (const text of [message('a'), message('a'), 'on', 'x'.repeat(70_000), message('b')]) {
        await other.publish('rxfid/dock/read', text);
      }
      await central.has('read', 2);
      expect(central.events.map((event) => event.reason ?? event.type)).toEqual([
        'read',
        'malformed',
        'too-long',
        'read',
      ]);
    });

    it.each([
      [{ ...read(2), serial: 5n }, 'BigInt'],
      [{ ...read(2), note: 'é'.repeat(40_000) }, '65536 bytes'],
      [{ type: 'status' }, 'one word'],
      [{ type: 'a/#' }, 'one word'],
    ])('flushes, then fails, at an event that cannot be sent (%#)', async (event, message) => {
      const dock = await publisher((await startBroker()).url);
      dock.send(read(1), event);
      await expect(dock.job).rejects.toMatchObject({
        code: 'invalid-event',
        message: expect.stringContaining(message),
      });
      expect(dock.job.counters).toMatchObject({ delivered: 1, abandoned: 0 });
    });
  });
}
