import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, createServer, Socket, type AddressInfo } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { bytes, coded, collector, eventually, withCode } from '../receiver.fixture.js';
import { tcp } from './tcp.js';

vi.mock('node:net', async (original) => {
  const net = await original<typeof import('node:net')>();
  return { ...net, connect: vi.fn(net.connect) };
});
vi.mock('node:dns/promises', () => ({
  lookup: vi.fn(async (host: string) => [{ address: host }]),
}));
afterEach(() => void vi.resetAllMocks());

async function listen(host = '127.0.0.1', allowHalfOpen = false) {
  const server = createServer({ allowHalfOpen }).listen(0, host);
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const accepted = once(server, 'connection').then(([socket]) => socket as Socket);
  return { server, accepted, port: (server.address() as AddressInfo).port };
}

async function connected(allowHalfOpen = false) {
  const { port, accepted } = await listen('127.0.0.1', allowHalfOpen);
  const receiver = collector();
  const connection = await tcp({ host: '127.0.0.1', port }).open(receiver);
  const device = await accepted;
  onTestFinished(() => void device.destroy());
  return { receiver, connection, device, socket: vi.mocked(connect).mock.results[0]!.value as Socket };
}

/** The next connection gets a socket that goes nowhere. */
function fakeSocket(error?: Error) {
  const socket = new Socket();
  vi.mocked(connect).mockImplementation(() => (error ? socket.destroy(error) : socket));
  return socket;
}

const systemError = (code: string) => Object.assign(new Error(code), { code });
const nowhere = { host: 'reader.invalid', port: 4001 };

test('carries bytes, and sends the last ones before closing', async () => {
  const { receiver, connection, device } = await connected();
  const far = collector();
  device.on('data', far.data).write('READY>');
  await eventually(() => expect(receiver.text).toBe('READY>'));
  connection.write(bytes('\r'));
  await connection.close();
  await eventually(() => expect(far.text).toBe('\r'));
  expect(receiver.losses).toEqual([]);
  expect(connect).toHaveBeenCalledWith(expect.objectContaining({ noDelay: true, keepAlive: true }));
});

test('closes though the far end never does', async () => {
  const { connection, socket } = await connected(true);
  await connection.close();
  expect(socket.destroyed).toBe(true);
});

test.each(['end', 'resetAndDestroy'] as const)('%s at the far end is one loss', async (method) => {
  const { receiver, connection, device, socket } = await connected();
  device[method]();
  await eventually(() => expect(socket.closed).toBe(true));
  connection.write(bytes('late'));
  await connection.close();
  expect(receiver.losses).toMatchObject([withCode('link-lost')]);
});

test.for(['::1', '[::1]'])('connects to %s', async (host, { skip }) => {
  const { port, accepted } = await listen('::1').catch(() => skip('no IPv6 loopback'));
  const transport = tcp({ host, port });
  const connection = await transport.open(collector());
  expect([transport.name, (await accepted).resume().remoteFamily]).toEqual([`tcp://[::1]:${port}`, 'IPv6']);
  await connection.close();
});

test('a server that has stopped refuses', async () => {
  const { server, port } = await listen();
  await once(server.close(), 'close');
  const opening = tcp({ host: '127.0.0.1', port }).open(collector());
  await expect(opening).rejects.toMatchObject(withCode('connection-refused', `127.0.0.1:${port}`));
});

test.each([
  ['unknown-host', systemError('ENOTFOUND')],
  ['unknown-host', systemError('EAI_AGAIN')],
  ['unreachable', systemError('EHOSTUNREACH')],
  ['permission-denied', systemError('EACCES')],
  ['open-failed', systemError('EMFILE')],
])('%s explains %s', async (code, cause) => {
  fakeSocket(cause);
  await expect(tcp(nowhere).open(collector())).rejects.toMatchObject({ code, cause });
});

/** A name with two addresses, each of which gets the next of these sockets. */
function twoAddresses(...starts: (() => Socket)[]) {
  vi.mocked(lookup).mockResolvedValue([{ address: '::1' }, { address: '127.0.0.1' }] as never);
  for (const start of starts) vi.mocked(connect).mockImplementationOnce(start);
}

const failing = (code: string) => () => new Socket().destroy(systemError(code));

test('the most telling failure of two addresses is reported', async () => {
  twoAddresses(failing('ENETUNREACH'), failing('ECONNREFUSED'));
  await expect(tcp(nowhere).open(collector())).rejects.toMatchObject(withCode('connection-refused'));
});

test('a slow first address is still waited for after the second has refused', async () => {
  const slow = new Socket();
  twoAddresses(() => slow, failing('ECONNREFUSED'));
  const opening = tcp({ ...nowhere, connectTimeoutMs: 60_000 }).open(collector());
  await eventually(() => expect(connect).toHaveBeenCalledTimes(2));
  slow.emit('connect');
  await expect(opening).resolves.toHaveProperty('write');
  expect(slow.destroyed).toBe(false);
});

test('a dead first address does not hold up the second, and is then given up', async () => {
  const { port, accepted } = await listen();
  const dead = new Socket();
  twoAddresses(() => dead);
  const connection = await tcp({ host: 'reader.invalid', port, connectTimeoutMs: 600_000 }).open(collector());
  (await accepted).resume();
  await eventually(() => expect(dead.destroyed).toBe(true));
  await connection.close();
});

test('a name that is not found, or whose look-up hangs, is explained', async () => {
  vi.mocked(lookup).mockRejectedValueOnce(systemError('ENOTFOUND'));
  await expect(tcp(nowhere).open(collector())).rejects.toMatchObject(withCode('unknown-host'));
  vi.mocked(lookup).mockReturnValueOnce(new Promise(() => {}));
  await expect(tcp({ ...nowhere, connectTimeoutMs: 1 }).open(collector())).rejects.toMatchObject(
    withCode('timeout'),
  );
});

test('a host that never answers times out', async () => {
  const socket = fakeSocket();
  const opening = tcp({ ...nowhere, connectTimeoutMs: 1 }).open(collector());
  await expect(opening).rejects.toMatchObject(withCode('timeout'));
  expect(socket.destroyed).toBe(true);
});

test('an abort gives up the attempt', async () => {
  const socket = fakeSocket();
  const stop = new AbortController();
  const opening = tcp(nowhere).open(collector(), stop.signal);
  await eventually(() => expect(connect).toHaveBeenCalled());
  stop.abort('stop');
  await expect(opening).rejects.toBe('stop');
  expect(socket.destroyed).toBe(true);
});

test.each([{ host: '' }, { port: 0 }, { port: 65_536 }, { connectTimeoutMs: NaN }])('refuses %o', (bad) => {
  expect(() => tcp({ ...nowhere, ...bad })).toThrow(coded('invalid-option', Object.keys(bad)[0]));
});
