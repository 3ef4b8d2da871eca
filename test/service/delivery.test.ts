import { createHmac } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { deliver, DeliveryError, httpOutput, outputHealth } from '@rxfid/service';
import { createVirtualTime } from '@rxfid/simulator';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import {
  allOf,
  change,
  collect,
  eventsOf,
  numbered,
  openLog,
  startEndpoint,
  storePath,
  until,
} from './site.fixture.js';

/** Delivers on virtual time, so that no wait passes unless the test lets it. */
async function delivering(events, answer, outputOptions, options) {
  const scheduler = createVirtualTime(1_700_000_000_000);
  const log = await openLog(storePath(), { scheduler });
  await log.append(events);
  const endpoint = await startEndpoint(answer);
  const output = httpOutput(`${endpoint.url}?key=hidden`, { scheduler, ...outputOptions });
  const health = collect(log.health);
  const attempts = collect(
    deliver(log, 'erp', output, { scheduler, backoff: { random: () => 0 }, ...options }),
  );
  const attempt = (number) => until(() => attempts[number - 1] ?? expect.fail('no such attempt yet'));
  const drained = () => until(() => expect(log.status().cursors[0].backlog).toBe(0));
  return { scheduler, log, endpoint, attempts, attempt, drained, health };
}

it('posts ordered batches in the versioned body', async () => {
  const { log, endpoint, drained } = await delivering(numbered(250));
  await drained();
  const stored = await allOf(log);
  expect(endpoint.requests.map(({ body }) => body)).toEqual(
    [0, 100, 200].map((at) => JSON.stringify({ version: 1, events: stored.slice(at, at + 100) })),
  );
  expect(endpoint.requests[0].headers['content-type']).toBe('application/json');
});

it.each([301, 401, 403, 404, 408, 415, 429, 500, 503])('keeps a batch that gets %i', async (status) => {
  const { scheduler, endpoint, attempt, drained } = await delivering(numbered(3), (_request, response) => {
    response.setHeader('location', '/elsewhere');
    return status;
  });
  const message = `${new URL(endpoint.url).origin} answered ${status}: Not today\\x1B.`;
  expect(await attempt(1)).toEqual({ outcome: 'failed', count: 3, retryInMs: 500, message });
  endpoint.answer = () => 200;
  await scheduler.advance(500);
  await drained();
  expect(endpoint.requests.map(({ body }) => body)).toEqual(Array(2).fill(endpoint.requests[0].body));
});

it('doubles its waits up to 30 s', async () => {
  const { scheduler, attempts, attempt } = await delivering(numbered(1), () => 500);
  for (let number = 1; number <= 8; number++) await scheduler.advance((await attempt(number)).retryInMs);
  expect(attempts.slice(0, 8).map(({ retryInMs }) => retryInMs / 1000)).toEqual([
    0.5, 1, 2, 4, 8, 16, 30, 30,
  ]);
});

it.each([
  ['120', 120_000],
  ['Wed, 21 Oct 2015 07:29:00 GMT', 60_000],
  ['0', 500],
  ['999999999', 3_600_000],
  ['soon', 500],
])('honours Retry-After: %s', async (header, waitMs) => {
  const { scheduler, endpoint, attempt } = await delivering(numbered(1), (_request, response) => {
    response.setHeader('retry-after', header).setHeader('date', 'Wed, 21 Oct 2015 07:28:00 GMT');
    return 429;
  });
  expect((await attempt(1)).retryInMs).toBe(waitMs);
  await scheduler.advance(waitMs - 1);
  expect(endpoint.requests).toHaveLength(1);
  await scheduler.advance(1);
  await attempt(2);
});

it('gives up on a receiver that hangs, and names one that hangs up', async () => {
  const { scheduler, endpoint, attempt } = await delivering(numbered(1), () => undefined);
  await until(() => expect(endpoint.requests).toHaveLength(1));
  await scheduler.advance(10_000);
  expect((await attempt(1)).message).toMatch(/did not answer within 10000 ms/);
  endpoint.answer = (_request, response) => void response.destroy();
  await scheduler.advance(500);
  expect((await attempt(2)).message).toMatch(/the connection was cut/);
});

it.each([400, 409, 422])('sets a batch aside on %i, reports it, and goes on', async (status) => {
  const refuseSecond = ({ json }) => (json.events[0].event.time === 2 ? status : 200);
  const options = { maxBatchSize: 2, types: ['note'] };
  const { scheduler, log, endpoint, drained, health } = await delivering(
    numbered(6),
    refuseSecond,
    {},
    options,
  );
  await drained();
  await scheduler.advance(20);
  expect(eventsOf(endpoint.accepted).map(({ time }) => time)).toEqual([0, 1, 4, 5]);
  expect(health).toMatchObject([{ type: 'batch-refused', output: 'erp', count: 2 }]);
  expect(log.setAsideBatches()).toMatchObject([{ number: 1, events: endpoint.requests[1].json.events }]);
  expect(log.setAsideBatches(1)).toEqual([]);
  expect(log.status().cursors[0].setAside).toBe(2);
});

it('does not report for ever that its reports are refused', async () => {
  const { scheduler, log, attempt, drained, health } = await delivering(numbered(1), () => 400);
  for (const number of [1, 2]) {
    await attempt(number);
    await drained();
    await scheduler.advance(20);
  }
  expect([health.length, log.status().events]).toEqual([1, 2]);
});

it('halves a batch that is too large, and sets aside only an event that is too large alone', async () => {
  const events = [...numbered(5), ...numbered(1, 5, { text: 'x'.repeat(999) }), ...numbered(14, 6)];
  const { log, endpoint, drained } = await delivering(events, ({ body }) => (body.length > 500 ? 413 : 200));
  await drained();
  expect(eventsOf(endpoint.accepted)).toEqual(events.toSpliced(5, 1));
  expect(log.status().cursors[0].setAside).toBe(1);
});

it('sets aside just the events that an output of your own refuses', async () => {
  const log = await openLog();
  await log.append(numbered(3));
  const send = async (events) => {
    throw new DeliveryError('refused', 'No.', { refused: events.slice(1, 2) });
  };
  collect(deliver(log, 'own', { send }, { types: ['note'] }));
  await until(() => expect(eventsOf(log.setAsideBatches()[0].events)).toEqual(numbered(1, 1)));
});

it.each([
  ['a plain secret', Buffer.from('a plain secret')],
  ['whsec_AAEC/w==', Buffer.from([0, 1, 2, 255])],
])('sends the token, and signs with %s', async (secret, key) => {
  const { endpoint, drained } = await delivering(numbered(2, 0, { text: 'é' }), undefined, {
    token: 'abc',
    secret,
  });
  await drained();
  const [{ headers, body }] = endpoint.requests;
  const signature = createHmac('sha256', key)
    .update(`${headers['webhook-id']}.1700000000.${body}`)
    .digest('base64');
  expect(headers).toMatchObject({
    authorization: 'Bearer abc',
    'webhook-timestamp': '1700000000',
    'webhook-signature': `v1,${signature}`,
  });
});

it.each([
  ['ftp://localhost', {}],
  ['localhost:9000/hunter2', {}],
  ['http://me:hunter2@localhost', {}],
  ['http://localhost', { token: 'hunter2\n' }],
  ['http://localhost', { secret: 'whsec_hunter2!' }],
])('refuses %s %o without quoting a secret', (url, options) => {
  expect(() => httpOutput(url, options)).toThrow(
    expect.objectContaining({ code: 'invalid-option', message: expect.not.stringContaining('hunter2') }),
  );
});

describe('EPCIS', () => {
  const SCHEMA = new URL('../../../shared/data/EPCIS-JSON-Schema.json', import.meta.url);
  const arrival = {
    ...change('arrived', 0, 1_700_000_000_000, { antenna: 2 }),
    epc: '3074257BF7194E4000001A85',
  };
  const epcis = { readPoint: 'urn:epc:id:sgln:0614141.00777.{antenna}', bizStep: 'receiving' };

  it('sends a capture document whose event ids stay the same', async () => {
    const { scheduler, endpoint, attempt } = await delivering([arrival, ...numbered(1), arrival], () => 500, {
      epcis,
    });
    await scheduler.advance((await attempt(1)).retryInMs);
    await attempt(2);
    const [first, second] = endpoint.requests.map(({ json }) => json.epcisBody.eventList);
    const expected = {
      epcList: ['urn:epc:id:sgtin:0614141.812345.6789'],
      readPoint: { id: 'urn:epc:id:sgln:0614141.00777.2' },
      eventID: expect.stringMatching(/^urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    };
    expect(first).toMatchObject([expected, expected]);
    expect(first[0].eventID).not.toBe(first[1].eventID);
    expect(second).toEqual(first);
    expect(endpoint.requests[0].headers['content-type']).toBe('application/ld+json');
  });

  it('posts nothing for other events, and sets aside alone one that cannot be written', async () => {
    const events = [...numbered(2), { ...arrival, epc: 'not hex' }, arrival];
    const { log, endpoint, drained } = await delivering(events, undefined, { epcis });
    await drained();
    expect([endpoint.requests.length, log.status().cursors[0].setAside]).toEqual([1, 1]);
  });

  it.skipIf(!existsSync(SCHEMA))("passes GS1's schema", async () => {
    const { endpoint, drained } = await delivering([arrival], undefined, { epcis });
    await drained();
    const validate = addFormats(new Ajv({ strict: false })).compile(JSON.parse(readFileSync(SCHEMA, 'utf8')));
    expect(validate(endpoint.requests[0].json) || validate.errors).toBe(true);
  });
});

it('reports an output that falls behind, once, and that it has caught up', async () => {
  const scheduler = createVirtualTime();
  const log = await openLog(storePath(), { scheduler });
  const batches = collect(log.read('erp'));
  const health = collect(outputHealth(log, { scheduler }));
  await scheduler.advance(100_000);
  await log.append(numbered(7));
  await scheduler.advance(59_000);
  expect(health).toEqual([]);
  await scheduler.advance(100_000);
  await until(() => batches[0].acknowledge());
  await scheduler.advance(1000);
  expect(health).toMatchObject([
    { type: 'output-behind', output: 'erp', backlog: 7 },
    { type: 'output-caught-up', output: 'erp', backlog: 0 },
  ]);
});
