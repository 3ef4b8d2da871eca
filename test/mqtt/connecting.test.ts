import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { publishMqtt, readsFromMqtt } from '@rxfid/mqtt';
import { EMPTY, firstValueFrom, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { brokers, MOSQUITTO, serve, startAedes, startMosquitto } from './brokers.fixture.js';
import { hasOpenssl, makeCertificate } from './certificates.fixture.js';
import { publisher, read, subscriber } from './clients.fixture.js';

const login = { username: 'gatekeeper', password: 'p@ss/w:rd%hunter2' };

const withLogin = (url, password) =>
  url.replace('//', `//${login.username}:${encodeURIComponent(password)}@`);

/** Checks that both ends fail in the same way, and that no secret is anywhere in the error. */
async function expectFailure(url, options, code, message) {
  const input = new Subject();
  const attempts = [
    publishMqtt(input, url, { reader: 'dock', ...options }),
    firstValueFrom(readsFromMqtt(url, options)),
  ];
  for (const { reason } of await Promise.allSettled(attempts)) {
    expect(reason).toMatchObject({ name: 'MqttError', code, message: expect.stringContaining(message) });
    expect(reason.cause).toBeInstanceOf(Error);
    expect(inspect(reason, { depth: null, showHidden: true })).not.toMatch(/hunter2|gatekeeper|PRIVATE KEY/);
  }
  expect(input.observed).toBe(false);
}

for (const { name, startBroker, isMissing } of brokers) {
  describe.skipIf(isMissing)(`connecting to ${name}`, () => {
    it('takes credentials from the URL or from options', async () => {
      const { url } = await startBroker({ login });
      const central = await subscriber(readsFromMqtt, url, login);
      (await publisher(withLogin(url, login.password))).send(read(1));
      await central.has('read');
      expect(central.events[0]).toMatchObject(read(1));
    });

    it('says that the credentials were refused, even when told to wait', async () => {
      const { url } = await startBroker({ login });
      await expectFailure(withLogin(url, 'not-hunter2'), { waitForBroker: true }, 'not-authorized', url);
    });

    it('says that the connection was refused, even with nothing to send', async () => {
      const broker = await startBroker();
      await broker.stop();
      await expectFailure(withLogin(broker.url, 'hunter2'), {}, 'unreachable', 'connection refused');
      await expect(publishMqtt(EMPTY, broker.url, { reader: 'dock' })).rejects.toThrow('connection refused');
    });

    it.skipIf(!hasOpenssl)('speaks TLS with a client certificate, and checks the broker', async () => {
      const paths = makeCertificate();
      const { url } = await startBroker({ tls: paths });
      const cert = readFileSync(paths.cert, 'utf8');
      const encryption = { type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'hunter2' };
      const key = createPrivateKey(readFileSync(paths.key)).export(encryption);
      const tls = { ca: readFileSync(paths.ca), cert, key, passphrase: 'hunter2' };

      const central = await subscriber(readsFromMqtt, url, { tls });
      (await publisher(url, { tls })).send(read(1));
      await central.has('read');

      await expectFailure(url, { tls: { ...tls, ca: undefined } }, 'tls-failed', 'tls.ca');
      await expectFailure(
        url,
        { tls: { ...tls, passphrase: 'not-hunter2' } },
        'tls-failed',
        'Check tls.passphrase',
      );
      await expectFailure(url, { tls: { ...tls, passphrase: undefined } }, 'tls-failed', 'tls.passphrase');
      await expectFailure(url, { tls: { ca: tls.ca } }, 'tls-failed', 'requires a client certificate');
    });
  });
}

it('gives up on a server that never answers', async () => {
  const { url } = await serve(createServer());
  await expectFailure(url, { connectTimeoutMs: 50 }, 'unreachable', 'timeout');
  const job = publishMqtt(of(read(1)), url, { reader: 'dock', flushTimeoutMs: 50 });
  await expect(job).rejects.toThrow('no answer in time');
  expect(job.counters.abandoned).toBe(1);
});

it('says that a server is not a broker', async () => {
  const { url } = await serve(createServer((socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n')));
  await expectFailure(url, {}, 'unreachable', 'Check the port');
});

it.each([
  [401, 'not-authorized', 'HTTP 401. Check the token'],
  [404, 'unreachable', "HTTP 404. Check the URL's path"],
])('says that a web server refused the WebSocket with %i', async (status, code, message) => {
  const { url } = await serve(
    createHttpServer((_request, response) => response.writeHead(status).end()),
    'ws',
  );
  await expectFailure(`${url}/mqtt?token=hunter2`, {}, code, message);
});

it.skipIf(!MOSQUITTO).each([
  ['retain_available false', 'does not retain messages'],
  ['max_qos 0', 'does not offer QoS 1'],
])('says what a broker with %s lacks', async (setting, message) => {
  const { url } = await startMosquitto({ config: [setting] });
  await expect(publishMqtt(of(read(1)), url, { reader: 'dock' })).rejects.toThrow(message);
});

it('says that a subscription was refused', async () => {
  const { url } = await startAedes({
    hooks: { authorizeSubscribe: (_client, _filter, done) => done(null, null) },
  });
  await expect(firstValueFrom(readsFromMqtt(url))).rejects.toMatchObject({
    code: 'not-authorized',
    message: expect.stringContaining('refused a subscription under rxfid/+'),
  });
});
