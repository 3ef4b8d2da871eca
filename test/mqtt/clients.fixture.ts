import { publishMqtt } from '@rxfid/mqtt';
import { connectAsync } from 'mqtt';
import { Subject } from 'rxjs';
import { expect, onTestFinished } from 'vitest';
import { until } from './brokers.fixture.js';

export const epc = (serial) => serial.toString(16).toUpperCase().padStart(24, '0');

export const read = (serial, time = 1000 + serial) => ({ type: 'read', epc: epc(serial), pc: '3000', time });

function watchLink() {
  const changes = [];
  return {
    changes,
    onConnection: (change) => changes.push(change),
    linkIs: (connected) => until(() => expect(changes.at(-1)?.connected).toBe(connected)),
  };
}

/** A connected subscriber that collects its events. */
export async function subscriber(source, url, options = {}) {
  const link = watchLink();
  const events = [];
  const subscription = source(url, { ...options, onConnection: link.onConnection }).subscribe((event) =>
    events.push(event),
  );
  onTestFinished(() => subscription.unsubscribe());
  await link.linkIs(true);
  const ofType = (type) => events.filter((event) => event.type === type);
  const has = (type, count = 1) => until(() => expect(ofType(type).length).toBeGreaterThanOrEqual(count));
  return { ...link, events, subscription, ofType, has };
}

/** A connected publisher that the test feeds. */
export async function publisher(url, options = {}) {
  const link = watchLink();
  const input = new Subject();
  const abandon = new Subject();
  const settings = { reader: 'dock', flushTimeoutMs: 45_000, ...options };
  const job = publishMqtt(input, url, { ...settings, abandon, onConnection: link.onConnection });
  onTestFinished(async () => {
    abandon.next('end of test');
    await job.catch(() => {});
  });
  await link.linkIs(true);
  return {
    ...link,
    input,
    job,
    send: (...events) => events.forEach((event) => input.next(event)),
    finish: () => (input.complete(), job),
  };
}

/** Another program on the same broker, which sees every message as it is. */
export async function bystander(url, filter = '#') {
  const client = await connectAsync(url, { reconnectPeriod: 0 });
  onTestFinished(() => client.endAsync(true));
  const messages = [];
  client.on('message', (topic, payload, { qos, retain }) =>
    messages.push({ topic, qos, retain, text: String(payload) }),
  );
  await client.subscribeAsync(filter, { qos: 1 });
  const on = (topic) =>
    until(() => {
      const { text, ...message } = messages.findLast((candidate) => candidate.topic === topic);
      return { ...message, json: JSON.parse(text) };
    });
  return { on, publish: (topic, text) => client.publishAsync(topic, text, { qos: 1 }) };
}
