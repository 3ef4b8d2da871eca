import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LIMITS } from '../../packages/service/src/node/http/limits.js';
import { listen } from '../../packages/service/src/node/http/server.js';
import {
  allOf,
  change,
  clientOf,
  epcOf,
  numbered,
  openLog,
  scratchFolder,
  startEndpoint,
  startSite,
  storePath,
  until,
} from './site.fixture.js';

const SGTIN = '3074257BF7194E4000001A85';
const skipsPromtool =
  spawnSync('promtool', ['--version']).error && process.env.RXFID_REQUIRE_PROMTOOL !== '1';

/** The API over a log alone, with limits that a test can reach. */
async function startApi({ log, access, limits } = {}) {
  log ??= await openLog();
  const server = await listen(
    { host: '127.0.0.1', port: 0, hosts: [], ...access },
    { log, status: () => ({}), say: () => {} },
    { ...LIMITS, ...limits },
  );
  onTestFinished(() => server.close());
  return { log, ...clientOf(server.url) };
}

async function open(url, path, headers) {
  const [response] = await once(request(new URL(path, url), { headers, agent: false }).end(), 'response');
  onTestFinished(() => void response.destroy());
  return response.on('error', () => {});
}

async function listenTo(url, path = 'events', headers = {}) {
  const response = await open(url, path, headers);
  let text = '';
  response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
  const values = (field) =>
    [...text.matchAll(new RegExp(`^${field}: (.*)\n`, 'gm'))].map(([, value]) => value);
  return { response, ids: () => values('id'), events: () => values('data').map((data) => JSON.parse(data)) };
}

async function troubledSite() {
  const endpoint = await startEndpoint(() => 503);
  const site = await startSite({
    readers: {
      shelf: { port: 'sim', antennas: [1, 2] },
      'Tür 2': { port: join(scratchFolder(), 'unplugged') },
    },
    outputs: { erp: { http: endpoint.url }, picky: { http: (await startEndpoint(() => 422)).url } },
    health: { antennaQuietAfterMs: 200, outputBehindAfterMs: 1 },
  });
  const problems = [
    /Reader Tür 2 is down/,
    /erp is behind/,
    /erp is retrying.*503/,
    /Antenna 2 of reader shelf/,
    /picky set/,
  ];
  await until(async () => {
    const health = await site.json('health');
    for (const problem of problems) expect(health.problems.join('\n')).toMatch(problem);
    expect(health.tags).toBe(6);
  });
  return site;
}

describe('a running site', () => {
  it('sends only presence by default, and lists, filters and searches its tags', async () => {
    const endpoint = await startEndpoint();
    const { json, get } = await startSite({ outputs: { erp: { http: endpoint.url } } });
    await until(() =>
      expect(endpoint.accepted.map(({ event }) => event.type)).toEqual(Array(6).fill('arrived')),
    );
    expect((await get('health')).status).toBe(200);
    expect(await json('tags?search=(21)6789')).toMatchObject({
      total: 1,
      tags: [{ epc: SGTIN, reader: 'shelf', antenna: 1, identity: { gtin: '80614141123458' } }],
    });
    expect(await json('tags?reader=shelf&antenna=1&offset=4&limit=5')).toMatchObject({
      total: 6,
      tags: { length: 2 },
    });
    for (const query of ['antenna=2', 'reader=door']) expect((await json(`tags?${query}`)).total).toBe(0);
  });

  it('applies filters, keys by TID and stores reads when asked', async () => {
    const { json } = await startSite({
      readers: {
        shelf: { port: 'sim', prefix: '30', filter: { exclude: ['urn:epc:idpat:sgtin:0614141.812345.*'] } },
      },
      filter: { minRssi: 5, include: ['urn:epc:idpat:sgtin:0614141.*.*'] },
      presence: { key: 'tid', arriveAfterReads: 3 },
      reads: { windowMs: 50 },
    });
    await until(async () => expect((await json('history?types=read')).events.length).toBeGreaterThan(5));
    const { events } = await json('history?types=read,arrived');
    expect(new Set(events.map(({ event }) => event.epc))).toEqual(new Set(['3034257BF468D480000007E2']));
    expect((await json('tags')).tags).toMatchObject([{ key: 'E2003412012CFB000B4A5D17' }]);
  });

  it('answers 503 when it is failing, and in the forms that its OpenAPI description gives', async () => {
    const { json, get } = await troubledSite();
    const { paths, components } = await json('openapi.json');
    for (const [path, { get: operation }] of Object.entries(paths)) {
      const response = await get(path + (path === '/history' ? '?identity=true&limit=5' : ''));
      expect([path, response.status]).toEqual([path, path === '/health' ? 503 : 200]);
      const [[type, { schema }]] = Object.entries(operation.responses[response.status].content);
      expect(response.headers.get('content-type')).toContain(type);
      if (type !== 'application/json') {
        await response.body.cancel();
        continue;
      }
      const validate = new Ajv({ strict: false }).compile({ ...schema, components });
      expect(validate(await response.json()) || validate.errors).toBe(true);
    }
    // The message for an unknown parameter lists the real ones.
    for (const path of ['/tags', '/history', '/events', '/set-aside']) {
      const described = paths[path].get.parameters
        .filter((one) => one.in === 'query')
        .map(({ name }) => name);
      expect((await json(`${path}?x=1`)).error).toContain(`Use ${described.join(', ')}.`);
    }
    const metrics = (await (await get('metrics')).text()).split('\n');
    expect(metrics).toEqual(
      expect.arrayContaining([
        'rxfid_healthy 0',
        'rxfid_reader_up{reader="Tür 2"} 0',
        'rxfid_antenna_tags_present{reader="shelf",antenna="1"} 6',
        'rxfid_antenna_quiet{reader="shelf",antenna="2"} 1',
        'rxfid_output_up{output="erp"} 0',
      ]),
    );
  });

  it.skipIf(skipsPromtool)(
    'passes promtool check metrics (set RXFID_REQUIRE_PROMTOOL=1 to insist)',
    async () => {
      const input = await (await (await troubledSite()).get('metrics')).text();
      const { status, stdout, stderr } = spawnSync('promtool', ['check', 'metrics'], {
        input,
        encoding: 'utf8',
      });
      expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
    },
  );
});

describe('/history', () => {
  it('finds a tag by hex or URI, between times, page by page', async () => {
    const { log, json } = await startApi();
    const day = (number) => Date.UTC(2026, 2, number);
    await log.append(
      [1, 2, 3, 4].flatMap((number) => [
        change('seen', 1, day(number)),
        { type: 'seen', epc: SGTIN, time: day(number) },
      ]),
    );
    const days = ({ events }) => events.map(({ event }) => new Date(event.time).getUTCDate());
    const query = `history?epc=urn:epc:tag:sgtin-96:3.0614141.812345.6789&from=2026-03-02&limit=2`;
    const first = await json(query);
    const second = await json(`${query}&after=${first.next}`);
    expect([days(first), days(second), second.next]).toEqual([[4, 3], [2], undefined]);
    expect(days(await json(`history?epc=${epcOf(1)}&to=2026-03-03T01:00:00+01:00&order=oldest`))).toEqual([
      1, 2,
    ]);
  });

  it.each([
    ['history?limit=1001', /"limit" must be a whole number from 1 to 1000/],
    ['history?from=yesterday', /"from" must be milliseconds/],
    ['history?from=2026-03-01T08:00:00', /"from" must be milliseconds/],
    ['history?epc=xyz', /"epc" must be an EPC/],
    ['history?after=7', /after must be the id/],
    ['history?reader=a&reader=b', /given twice/],
    ['events?after=%0Adata', /after must be the id/],
    ['tags?limit=10001', /from 1 to 10000/],
  ])('refuses %s', async (path, message) => {
    const response = await (await startApi()).get(path);
    expect([response.status, (await response.json()).error]).toEqual([400, expect.stringMatching(message)]);
  });

  it('runs only so many searches at once', async () => {
    const waiting = [];
    const log = { history: () => new Promise((resolve) => waiting.push(resolve)) };
    const { get } = await startApi({ log, limits: { searches: 1 } });
    const first = get('history');
    await until(() => expect(waiting).toHaveLength(1));
    expect((await get('history')).status).toBe(429);
    waiting[0]([]);
    expect((await first).status).toBe(200);
  });
});

describe('/events', () => {
  it('gives new events, and resumes by Last-Event-ID even if the listener left before the first', async () => {
    const { log, url } = await startApi();
    await log.append(numbered(2));
    const first = await listenTo(url);
    await until(() => expect(first.ids()).toHaveLength(1));
    first.response.destroy();
    await log.append([...numbered(250, 2, { text: '\n\ndata: x' }), change('arrived', 1, 0)]);
    const second = await listenTo(url, 'events?types=note', { 'last-event-id': first.ids()[0] });
    await log.append(numbered(1, 252));
    const notes = (await allOf(log, { types: ['note'] })).slice(1);
    await until(() => expect(second.ids()).toEqual(notes.map(({ id }) => id)));
    await until(() => expect(second.events()).toEqual(notes.slice(1).map(({ event }) => event)));
  });

  it('tells a listener what retention has deleted', async () => {
    const { log, url } = await startApi({ log: await openLog(storePath(), { maxBytes: 2 ** 20 }) });
    await log.append(numbered(1));
    const [{ id }] = await log.history();
    await log.append(numbered(5000, 1, { text: 'x'.repeat(500) }));
    const { events } = await listenTo(url, `events?after=${id}`);
    await until(() => expect(events().length).toBeGreaterThan(1));
    expect(events()[0]).toMatchObject({ type: 'events-lost', count: events()[1].time - 1 });
  });

  it('serves only so many listeners, and cuts off one that takes nothing', async () => {
    const { log, url } = await startApi({ limits: { listeners: 1, stalledMs: 1500, heartbeatMs: 100 } });
    const slow = await open(url, 'events');
    expect((await open(url, 'events')).statusCode).toBe(429);
    await log.append(numbered(500, 0, { text: 'x'.repeat(60_000) }));
    await until(async () => expect((await open(url, 'events')).statusCode).toBe(200));
    let bytes = 0;
    await new Promise((resolve) => slow.on('data', (chunk) => (bytes += chunk.length)).on('close', resolve));
    expect(bytes).toBeLessThan(500 * 60_000);
  });
});

describe('guards', () => {
  it.each([
    ['localhost:8080', 200],
    ['[::1]:8080', 200],
    ['crib.example', 200],
    ['other.example', 403],
    ['127.0.0.1.other.example', 403],
  ])('answers Host: %s with %i', async (host, status) => {
    const { url } = await startApi({ access: { hosts: ['crib.example'] } });
    expect((await open(url, 'tags', { host })).statusCode).toBe(status);
  });

  it('wants the token on every path, as a bearer token or a password', async () => {
    const { get } = await startSite({}, { env: { RXFID_SERVICE_TOKEN: 'a-long:enough-token' } });
    for (const path of [
      '',
      'tags',
      'history',
      'events',
      'health',
      'metrics',
      'openapi.json',
      'assets/live.css',
    ]) {
      const { status, headers } = await get(path);
      expect([path, status, headers.get('www-authenticate')]).toEqual([path, 401, 'Basic realm="rxfid"']);
    }
    const statusWith = async (authorization) => (await get('tags', { headers: { authorization } })).status;
    expect(await statusWith('Bearer a-long:enough-token')).toBe(200);
    expect(await statusWith(`Basic ${btoa('anyone:a-long:enough-token')}`)).toBe(200);
    expect(await statusWith('Bearer a-long:enough-toke')).toBe(401);
  });

  it('takes no method that changes anything, and serves no other file', async () => {
    const { get } = await startApi();
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
      expect((await get('tags', { method })).status).toBe(405);
    for (const path of ['assets/..%2Fpackage.json', 'scripts/node/port.js'])
      expect((await get(path)).status).toBe(404);
  });

  it('drops a client that never finishes its request, and those past the limit', async () => {
    const dial = ({ url }) =>
      connect(new URL(url).port, '127.0.0.1')
        .on('error', () => {})
        .resume();
    const slow = dial(await startApi({ limits: { requestMs: 200 } }));
    slow.write('GET /tags HTTP/1.1\r\n');
    expect(String(await once(slow, 'data'))).toMatch(/^HTTP\/1.1 408/);

    const small = await startApi({ limits: { connections: 1 } });
    await open(small.url, 'events');
    await expect(small.get('tags')).rejects.toThrow();
  });
});
