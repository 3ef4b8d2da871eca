import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serveSite } from '@rxfid/service/node';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder, until } from '../../packages/service/src/node/log/log.fixture.js';
import { startRxfid } from '../cli/rxfid.fixture.js';

export * from '../../packages/service/src/node/log/log.fixture.js';

/** An HTTP receiver on loopback. `answer` gives a status, or nothing if it has dealt with the response itself. */
export async function startEndpoint(answer = () => 204) {
  const endpoint = { requests: [], accepted: [], answer };
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const received = { headers: request.headers, url: request.url, body, json: JSON.parse(body) };
    endpoint.requests.push(received);
    const status = endpoint.answer(received, response);
    if (status < 300) endpoint.accepted.push(...(received.json.events ?? []));
    if (status !== undefined) response.writeHead(status).end(status < 300 ? undefined : 'Not\ttoday\x1b');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(endpoint, { url: `http://127.0.0.1:${server.address().port}/events` });
}

export const siteWith = (keys) => ({
  version: 1,
  name: 'north',
  store: 'site.db',
  listen: '127.0.0.1:0',
  readers: { shelf: { port: 'sim', antennas: [1, 2] } },
  ...keys,
});

/** Runs a site in this process. */
export async function startSite(keys, options) {
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const service = await serveSite(siteWith(keys), { folder: scratchFolder(), env: {}, onNotice, ...options });
  onTestFinished(() => service.close());
  return { service, notices, ...clientOf(service.url) };
}

export function clientOf(url) {
  const get = (path, init) => fetch(new URL(path, url), init);
  return { url, get, json: async (path) => (await get(path)).json() };
}

export function writeSite(keys, folder = scratchFolder()) {
  const path = join(folder, 'site.json');
  writeFileSync(path, JSON.stringify(siteWith(keys)));
  return path;
}

/** Starts the built command, and waits until it listens. */
export async function startServe(args, options) {
  const command = startRxfid(['serve', ...args], options);
  await until(() => expect(command.output.stderr).toMatch(/Serving http\S+\s/));
  return { ...command, ...clientOf(/Serving (\S+)/.exec(command.output.stderr)[1]) };
}

export const withoutRepeats = (stored) => [...new Map(stored.map((one) => [one.id, one])).values()];
