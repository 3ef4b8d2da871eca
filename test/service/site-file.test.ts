import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { loadSite, serveSite } from '@rxfid/service/node';
import { describe, expect, it } from 'vitest';
import { accessRules } from '../../packages/service/src/node/http/address.js';
import { scratchFolder, siteWith, writeSite } from './site.fixture.js';

const SMALLEST = `{ "version": 1, "store": "site.db", "listen": "127.0.0.1:8080",
  "readers": { "shelf": { "port": "/dev/ttyACM0", "antennas": [1, 2] } },
  "outputs": { "erp": { "http": "http://127.0.0.1:9000/events" } } }`;

function load(contents) {
  const path = join(scratchFolder(), 'site.json');
  writeFileSync(path, contents);
  return loadSite(path);
}

const erp = (keys) => ({ outputs: { erp: { http: 'http://127.0.0.1:9000', ...keys } } });
const shelf = (keys) => ({ readers: { shelf: { port: 'sim', ...keys } } });

it('reads the smallest file, however it was saved', async () => {
  const windows = `\ufeff${SMALLEST.replaceAll('\n', '\r\n')}`;
  for (const contents of [SMALLEST, windows, Buffer.from(windows, 'utf16le')])
    expect(await load(contents)).toEqual(JSON.parse(SMALLEST));
});

it.each([
  ['', /site\.json: It is not JSON/],
  [SMALLEST.replace('[1, 2] }', '[1, 2], }'), /not JSON.* on line 2/],
  ['[]', /must be a JSON object/],
  [SMALLEST.replace('1,', '"1",'), /needs "version": 1/],
  [SMALLEST.replace('1,', '2, "more": 1,'), /version 2, which needs a newer release/],
  [SMALLEST.replace('"shelf":', '"shelf": { "port": "}" }, "shelf":'), /"shelf" is given twice/],
  [SMALLEST + ' '.repeat(2 ** 20), /larger than the limit/],
])('refuses a file that is not a site (%#)', async (contents, message) => {
  await expect(load(contents)).rejects.toThrow(message);
});

it.each([
  '{"version":1,"store":"s.db","readers":{"a":{"port":"sim"}},"outputs":{"h":"mqtt://u:hunter22@localhost"}}',
  '{"version":1,"store":"s.db","readers":{"a":{"port":"sim"}},"outputs":{"h":"mqtt://u:a/hunter22@localhost"}}',
  '{"version":1,"password":hunter22}',
  `{"version":1,"password":'hunter22'}`,
])('shows no password from %s', async (contents) => {
  const error = await load(contents).catch((thrown) => thrown);
  expect(error.code).toBe('invalid-site');
  expect(inspect(error)).not.toContain('hunter');
});

it.each([
  [{ store: undefined }, /store must be .*missing/],
  [{ reader: {} }, /unknown key "reader"/],
  [{ readers: {} }, /readers must have from 1/],
  [{ readers: { 'a/b': { port: 'sim' } } }, /readers has the key "a\/b"/],
  [{ readers: { a: { port: 'COM3' }, b: { port: 'COM3' } } }, /readers\.b\.port to another reader/],
  [shelf({ antennas: [1, 5] }), /readers\.shelf\.antennas\[1\] must be/],
  [shelf({ settings: { attenuation: 99 } }), /readers\.shelf\.settings\.attenuation must be/],
  [shelf({ filter: { include: ['123'] } }), /readers\.shelf\.filter\.include is wrong/],
  [{ presence: { departAfterMs: -1 } }, /presence is wrong.*departAfterMs/],
  [{ listen: 'somewhere:80' }, /listen must be an IP address and a port/],
  [{ listen: '127.0.0.1:99999' }, /listen must be an IP address and a port/],
  [{ retention: { days: 0 } }, /retention\.days must be/],
  [erp({ http: 'erp/events' }), /outputs\.erp\.http is wrong.*http:\/\//],
  [erp({ token: 'abc' }), /outputs\.erp has the unknown key "token".*tokenEnv/],
  [
    erp({ tokenEnv: 'hunter2' }),
    /outputs\.erp\.tokenEnv must be the name of an environment variable, in capitals\.$/,
  ],
  [erp({ epcis: { timeZone: 'Mars' } }), /outputs\.erp is wrong\. epcis: .*timeZone/],
  [erp({ events: ['reads'] }), /stores no reads for outputs\.erp\.events/],
  [{ outputs: { hub: { mqtt: 'localhost' } } }, /outputs\.hub\.mqtt must start with/],
  [
    { outputs: { a: { mqtt: 'mqtt://localhost' }, b: { mqtt: 'mqtt://localhost' } } },
    /prefix for outputs\.b/,
  ],
])('names the key at fault in %j', async (keys, message) => {
  await expect(loadSite(writeSite(keys))).rejects.toMatchObject({
    code: 'invalid-site',
    message: expect.stringMatching(message),
  });
});

it.each([
  [erp({ secretEnv: 'ERP_SECRET' }), /outputs\.erp: The environment variable ERP_SECRET is not set/],
  [shelf({ port: 'sim:dock' }), /readers\.shelf\.port: There is no scene/],
  [
    { outputs: { hub: { mqtt: 'mqtts://localhost', tls: { ca: 'ca.pem' } } } },
    /outputs\.hub: Cannot read .*ca\.pem/,
  ],
])('refuses to start with %j, before it makes a store', async (keys, message) => {
  const folder = scratchFolder();
  await expect(serveSite(siteWith(keys), { folder, env: {} })).rejects.toThrow(message);
  expect(existsSync(join(folder, 'site.db'))).toBe(false);
});

// These ask the rule alone, so that no test ever binds anything but loopback.
describe('who may connect', () => {
  const env = { RXFID_SERVICE_TOKEN: 'a-long-enough-token' };

  it.each([undefined, 9000, '9000', 'localhost:80', '127.0.0.2:80', '[::1]:80'])(
    '%s needs no token',
    (listen) => {
      expect(accessRules({ listen }, {})).toMatchObject({
        host: expect.stringMatching(/^(127\.|::1$)/),
        hosts: [],
      });
    },
  );

  it.each(['0.0.0.0:80', '[::]:80', '192.0.2.1:80', '[2001:db8::1]:80'])('%s needs one', (listen) => {
    expect(() => accessRules({ listen }, {})).toThrow(/Set RXFID_SERVICE_TOKEN/);
    expect(() => accessRules({ listen }, { RXFID_SERVICE_TOKEN: ' ' })).toThrow(/Set RXFID_SERVICE_TOKEN/);
    expect(() => accessRules({ listen }, { RXFID_SERVICE_TOKEN: 'short' })).toThrow(/at least 16/);
    expect(accessRules({ listen }, env).token).toBe(env.RXFID_SERVICE_TOKEN);
  });
});
