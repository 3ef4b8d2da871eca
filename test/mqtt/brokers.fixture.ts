import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { Aedes } from 'aedes';
import { onTestFinished, vi } from 'vitest';

export const MOSQUITTO = process.env.RXFID_MOSQUITTO;

const HOST = '127.0.0.1';

export const until = (check) => vi.waitFor(check, { timeout: 45_000, interval: 10 });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-mqtt-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Puts a server on loopback. `stop` also cuts its connections, and `start` takes the same port again. */
export async function serve(server, scheme = 'mqtt') {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, HOST), 'listening');
  const { port } = server.address();
  const stop = () =>
    new Promise((resolve) => {
      server.close(resolve);
      sockets.forEach((socket) => socket.destroy());
    });
  onTestFinished(stop);
  return {
    port,
    url: `${scheme}://${HOST}:${port}`,
    stop,
    start: () => once(server.listen(port, HOST), 'listening'),
  };
}

/** A way to a broker that a test can cut, as a failing network would, while the broker stays up. */
export function cableTo(broker) {
  return serve(
    createServer((near) => {
      const far = connect(broker.port, HOST).on('error', () => {});
      near.on('close', () => far.destroy()).pipe(far);
      far.on('close', () => near.destroy()).pipe(near);
    }),
  );
}

export async function startAedes({ login, tls, hooks } = {}) {
  const aedes = await Aedes.createBroker(hooks);
  onTestFinished(() => new Promise((resolve) => aedes.close(resolve)));
  if (login) {
    aedes.authenticate = (_client, username, password, done) =>
      done(null, username === login.username && String(password) === login.password);
  }
  if (!tls) return serve(createServer(aedes.handle));
  const [ca, cert, key] = [tls.ca, tls.cert, tls.key].map((path) => readFileSync(path));
  return serve(createTlsServer({ ca, cert, key, requestCert: true }, aedes.handle), 'mqtts');
}

export async function startMosquitto({
  login,
  tls,
  config: more = ['persistence true', 'max_queued_messages 100000'],
} = {}) {
  const folder = scratchFolder();
  const placeholder = await serve(createServer());
  await placeholder.stop();
  const settings = [
    `listener ${placeholder.port} ${HOST}`,
    `user ${userInfo().username}`,
    `allow_anonymous ${!login}`,
    `persistence_location ${folder}/`,
    ...more,
  ];
  if (tls)
    settings.push(
      `cafile ${tls.ca}`,
      `certfile ${tls.cert}`,
      `keyfile ${tls.key}`,
      'require_certificate true',
    );
  if (login) {
    const passwords = join(folder, 'passwords');
    execFileSync('mosquitto_passwd', ['-c', '-b', passwords, login.username, login.password]);
    settings.push(`password_file ${passwords}`);
  }
  const config = join(folder, 'mosquitto.conf');
  writeFileSync(config, settings.join('\n') + '\n');

  let child;
  let exited;
  async function start() {
    let log = '';
    child = spawn(MOSQUITTO, ['-c', config], { stdio: ['ignore', 'ignore', 'pipe'] });
    exited = once(child, 'close');
    await new Promise((resolve, reject) => {
      child.stderr.on('data', (text) => (log += text).includes(' running') && resolve());
      exited.then(() => reject(new Error(`mosquitto ended: ${log}`)), reject);
    });
  }
  async function stop() {
    child.kill('SIGTERM');
    // mosquitto misses a signal that comes just as it starts.
    const reminder = setInterval(() => child.kill('SIGTERM'), 200);
    await exited.finally(() => clearInterval(reminder));
  }
  onTestFinished(stop);
  await start();
  return {
    port: placeholder.port,
    url: `${tls ? 'mqtts' : 'mqtt'}://${HOST}:${placeholder.port}`,
    start,
    stop,
  };
}

export const brokers = [
  { name: 'aedes', startBroker: startAedes, isMissing: false },
  {
    name: 'mosquitto (set RXFID_MOSQUITTO to its binary)',
    startBroker: startMosquitto,
    isMissing: !MOSQUITTO,
  },
];
