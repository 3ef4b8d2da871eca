import { presenceFromMqtt } from '@rxfid/mqtt';
import { connectAsync } from 'mqtt';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brokers, cableTo, startAedes } from '../mqtt/brokers.fixture.js';
import { allOf, collect, scratchFolder, startSite, until, withoutRepeats } from './site.fixture.js';

async function watch(broker, topic) {
  const client = await connectAsync(broker.url);
  onTestFinished(() => client.endAsync(true));
  const messages = [];
  client.on('message', (_topic, payload, { retain }) => messages.push({ retain, ...JSON.parse(payload) }));
  await client.subscribeAsync(topic, { qos: 1 });
  return messages;
}

for (const { name, startBroker, isMissing } of brokers) {
  describe.skipIf(isMissing)(name, () => {
    it("keeps events through a broker's absence and a restart, and publishes them with the log's ids", async () => {
      const broker = await startBroker();
      const messages = await watch(broker, 'rxfid/north/arrived');
      const cable = await cableTo(broker);
      await cable.stop();
      const [keys, folder] = [{ outputs: { hub: { mqtt: cable.url } } }, scratchFolder()];
      const first = await startSite(keys, { folder });
      await until(() =>
        expect(first.service.status()).toMatchObject({ tags: 6, outputs: [{ state: 'retrying' }] }),
      );
      await first.service.close();

      await cable.start();
      const { service } = await startSite(keys, { folder });
      const stored = await allOf(service.log, { types: ['arrived'] });
      await until(() => expect(withoutRepeats(messages)).toMatchObject(stored));
      await until(() =>
        expect(service.status().outputs).toMatchObject([{ state: 'ok', backlog: 0, delivered: 6 }]),
      );
    });

    it('gives a late subscriber the present tags', async () => {
      const broker = await startBroker();
      const early = await watch(broker, 'rxfid/north/present');
      const { service } = await startSite({ outputs: { hub: { mqtt: broker.url, present: true } } });
      await until(() => expect(early.at(-1).event.total).toBe(6));
      const late = await watch(broker, 'rxfid/north/present');
      await until(() =>
        expect(late[0]).toMatchObject({ retain: true, event: { tags: service.log.presentTags() } }),
      );
    });
  });
}

it('joins two sites into one stream', async () => {
  const broker = await startAedes();
  let isSubscribed = false;
  const events = collect(
    presenceFromMqtt(broker.url, { onConnection: ({ connected }) => (isSubscribed = connected) }),
  );
  await until(() => expect(isSubscribed).toBe(true));
  const hub = { mqtt: broker.url, present: true, events: ['presence', 'health'] };
  for (const name of ['north', 'south']) await startSite({ name, outputs: { hub } });
  await until(() =>
    expect(events.map(({ type, reader }) => `${type} ${reader}`).sort()).toEqual([
      ...Array(6).fill('arrived north/shelf'),
      ...Array(6).fill('arrived south/shelf'),
    ]),
  );
});

it('keeps trying a broker that refuses its login, until someone mends that', async () => {
  const login = { username: 'north', password: 'not yet' };
  const { url } = await startAedes({ login });
  const hub = {
    mqtt: url,
    usernameEnv: 'HUB_USER',
    passwordEnv: 'HUB_PASSWORD',
    backoff: { maxDelayMs: 50 },
  };
  const { service } = await startSite(
    { outputs: { hub } },
    { env: { HUB_USER: 'north', HUB_PASSWORD: 'secret' } },
  );
  await until(() => expect(service.status().outputs[0].failures).toBeGreaterThan(1));
  login.password = 'secret';
  await until(() =>
    expect(service.status().outputs).toMatchObject([{ state: 'ok', delivered: 6, setAside: 0 }]),
  );
});
