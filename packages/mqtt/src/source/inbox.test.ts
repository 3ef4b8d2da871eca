import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { presenceForms, readForms } from '../wire/payloads.js';
import { Topics } from '../wire/topics.js';
import { Inbox } from './inbox.js';
import { MAX_READERS } from './outages.js';

const read = { type: 'read', epc: 'ABCD', pc: '0800', time: 1000 };

function setUp(forms = readForms()) {
  const events = [];
  const clock = { now: 500_000 };
  const inbox = new Inbox(
    new Topics(),
    forms,
    () => clock.now,
    (event) => events.push(event),
  );
  const receive = (topic, json, isRetained = false) =>
    inbox.receive(`rxfid/${topic}`, Buffer.from(JSON.stringify({ version: 1, ...json })), isRetained);
  let ids = 0;
  return {
    inbox,
    events,
    clock,
    receive,
    send: (event, publisher = 'dock') => receive(`${publisher}/${event.type}`, { id: String(ids++), event }),
    status: (status, more, isRetained) => receive('dock/status', { status, ...more }, isRetained),
    story: () => events.map(({ type, reader, time }) => `${type} ${reader} ${time}`),
  };
}

describe('messages', () => {
  it.each([
    ['dock/read', { version: 2 }, 'format version 2, and only 1 is known; upgrade @rxfid/mqtt'],
    ['dock/read', { version: undefined }, 'not an rxfid message'],
    ['dock/read', { event: read }, 'id is missing or wrong'],
    ['dock/read', { id: 'a', event: { ...read, epc: 'xyz' } }, 'event.epc is missing or wrong'],
    ['dock/read', { id: 'a', event: { ...read, reader: '\x1b[2J' } }, 'event.reader is missing or wrong'],
    ['dock/gap', { id: 'a', event: read }, 'event.type is missing or wrong'],
    ['dock/gap', { id: 'a', event: { type: 'gap', time: 1 } }, 'event is missing or wrong'],
    ['dock/status', { status: 'asleep' }, 'a field is missing or wrong'],
    ['%zz/read', { id: 'a', event: read }, 'not a topic of this stream'],
  ])('reports %s %j', (topic, json, problem) => {
    const { receive, events } = setUp();
    receive(topic, json);
    expect(events).toMatchObject([{ type: 'discarded', text: `rxfid/${topic}: ${problem}` }]);
  });

  it('turns any topic and payload into one printable report', () => {
    const json = fc.jsonValue().map((event) => Buffer.from(JSON.stringify({ version: 1, id: 'a', event })));
    const payloads = fc.oneof(json, fc.uint8Array());
    const property = fc.property(fc.string({ unit: 'binary' }), payloads, (level, payload) => {
      const { inbox, events } = setUp();
      inbox.receive(`rxfid/${level}/read`, payload, false);
      expect(events).toMatchObject([{ type: 'discarded', text: expect.stringMatching(/^[ -~]+$/) }]);
    });
    fc.assert(property, { seed: 7 });
  });

  it('tells the same id from two publishers apart', () => {
    const { receive, story } = setUp();
    for (const name of ['dock', 'door', 'dock']) receive(`${name}/read`, { id: '1', event: read });
    expect(story()).toEqual(['read dock 1000', 'read door 1000']);
  });

  it('puts the publisher before the names of its merged readers', () => {
    const { send, events } = setUp(presenceForms());
    send({ ...read, type: 'moved', reader: 'left', fromReader: 'right' });
    expect(events).toMatchObject([{ reader: 'dock/left', fromReader: 'dock/right' }]);
  });

  it('ignores the deletion of a status', () => {
    const { inbox, events } = setUp();
    inbox.receive('rxfid/dock/status', new Uint8Array(), false);
    expect(events).toEqual([]);
  });
});

describe('outages', () => {
  it("pauses each of a lost publisher's readers once, until it is back", () => {
    const { send, status, story } = setUp();
    send({ ...read, reader: 'left' });
    send({ ...read, reader: 'right', time: 1010 });
    send(read, 'door');
    status('lost');
    status('lost');
    status('online', { time: 9000, backlog: false });
    expect(story().slice(3)).toEqual([
      'paused dock/left 1000',
      'paused dock/right 1010',
      'gap dock/left 9000',
      'gap dock/right 9000',
    ]);
  });

  it('does not run time ahead of a backlog', () => {
    const { send, status, story } = setUp();
    send(read);
    status('lost');
    status('online', { time: 9000, backlog: true });
    send({ ...read, time: 1020 });
    expect(story()).toEqual(['read dock 1000', 'paused dock 1000', 'gap dock 1020', 'read dock 1020']);
  });

  it('leaves a reader that has paused to say when it is back', () => {
    const { send, status, story } = setUp();
    send({ type: 'paused', reason: 'disconnected', time: 1000 });
    status('lost');
    status('online', { time: 9000, backlog: false });
    expect(story()).toEqual(['paused dock 1000']);
  });

  it("measures the subscriber's own outage, and ends it on the publisher's clock", () => {
    const { inbox, clock, send, status, events } = setUp();
    send(read);
    inbox.brokerLeft();
    clock.now += 4000;
    status('online', { time: 3, backlog: true }, true);
    expect(events.at(-1)).toMatchObject({ type: 'gap', time: 5000, durationMs: 4000 });
  });

  it('follows a bounded number of readers', () => {
    const { inbox, send, events } = setUp();
    for (let index = 0; index < MAX_READERS + 5; index++) send(read, `r${index}`);
    inbox.brokerLeft();
    expect(events.filter((event) => event.type === 'paused')).toHaveLength(MAX_READERS);
  });
});
