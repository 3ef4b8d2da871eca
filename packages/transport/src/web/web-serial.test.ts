import { afterEach, describe, expect, test, vi } from 'vitest';
import { bytes, coded, collector, eventually, withCode } from '../receiver.fixture.js';
import { requestWebSerial } from './request-web-serial.js';
import { StandInPort } from './serial-port.fixture.js';
import { webSerial, type WebSerialOptions } from './web-serial.js';

afterEach(() => void vi.unstubAllGlobals());

function grant(...ports: StandInPort[]) {
  vi.stubGlobal('navigator', { serial: { getPorts: async () => ports.filter((port) => port.connected) } });
}

async function open(port = new StandInPort(), options?: WebSerialOptions) {
  const receiver = collector();
  const transport = webSerial(port, options);
  return { port, receiver, transport, connection: await transport.open(receiver) };
}

test('carries bytes both ways', async () => {
  const { port, receiver, transport, connection } = await open();
  port.receive('READY>');
  connection.write(bytes('V\r'));
  await eventually(() => expect([receiver.text, port.transmit()]).toEqual(['READY>', 'V\r']));
  expect(port.options).toEqual({ baudRate: 115_200, bufferSize: 65_536 });
  expect(transport.name).toBe('Web Serial port 12AB:000A');
});

test('close sends what is queued and unlocks both streams, so the port opens again', async () => {
  const { port, receiver, transport, connection } = await open();
  connection.write(bytes('a'));
  connection.write(bytes('b'));
  void connection.close();
  await (await transport.open(receiver)).close();
  expect(port).toMatchObject({ state: 'closed', transmitted: 'ab' });
  expect(receiver.losses).toEqual([]);
});

test('close frees a port whose output is stuck', async () => {
  const { port, connection } = await open();
  port.isStuck = true;
  connection.write(bytes('a'));
  await connection.close();
  await eventually(() => expect(port.state).toBe('closed'));
});

test.each(['BufferOverrunError', 'BreakError', 'FramingError', 'ParityError', 'UnknownError'])(
  'reading goes on after %s',
  async (name) => {
    const onReadError = vi.fn();
    const { port, receiver } = await open(new StandInPort(), { onReadError });
    port.failRead(name);
    await eventually(() => expect(onReadError.mock.calls).toMatchObject([[{ name }]]));
    port.receive('more');
    await eventually(() => expect(receiver).toMatchObject({ text: 'more', losses: [] }));
  },
);

test('a port that gives nothing but errors is lost', async () => {
  const { port, receiver } = await open();
  for (let count = 0; count < 100; count++) {
    expect(receiver.losses).toEqual([]);
    port.failRead('UnknownError');
    await new Promise(setImmediate);
  }
  expect(receiver.losses).toMatchObject([withCode('link-lost', 'UnknownError')]);
});

test('an unplug is one loss, and closes the port', async () => {
  const { port, receiver, connection } = await open();
  connection.write(bytes('a'));
  port.unplug();
  await eventually(() => expect(port.state).toBe('closed'));
  expect(receiver.losses).toMatchObject([withCode('link-lost')]);
});

test('failures to open are explained', async () => {
  const { port, connection } = await open();
  await expect(open(port)).rejects.toMatchObject(withCode('port-in-use'));
  await connection.close();
  port.isHeldElsewhere = true;
  await expect(open(port)).rejects.toMatchObject(withCode('open-failed', 'other tab or program'));
  expect(() => webSerial(undefined as never)).toThrow(coded('invalid-option'));
});

test('an aborted opening leaves the port closed', async () => {
  const port = new StandInPort();
  const stop = new AbortController();
  const opening = webSerial(port).open(collector(), stop.signal);
  while (port.state === 'closed') await Promise.resolve();
  stop.abort('stop');
  await expect(opening).rejects.toBe('stop');
  await eventually(() => expect(port).toMatchObject({ state: 'closed', options: expect.anything() }));
});

describe('after a replug', () => {
  async function unplugged(...others: StandInPort[]) {
    const port = new StandInPort();
    grant(port, ...others);
    const { transport, receiver } = await open(port);
    port.unplug();
    await eventually(() => expect(receiver.losses).toHaveLength(1));
    return { port, reopen: () => transport.open(collector()) };
  }

  test('opens the same port, if the browser keeps it', async () => {
    const { port, reopen } = await unplugged();
    port.connected = true;
    await reopen();
    expect(port.state).toBe('opened');
  });

  test('opens the new port, and never a similar device or another kind', async () => {
    const [twin, modem, replugged] = [
      new StandInPort(),
      new StandInPort({ usbVendorId: 1 }),
      new StandInPort(),
    ];
    const { reopen } = await unplugged(twin);
    grant(twin, modem);
    await expect(reopen()).rejects.toMatchObject(withCode('no-such-port'));
    grant(twin, modem, replugged);
    await reopen();
    expect([twin.state, modem.state, replugged.state]).toEqual(['closed', 'closed', 'opened']);
  });

  test('does not guess when a similar device was unplugged too', async () => {
    const { reopen } = await unplugged(new StandInPort());
    grant(new StandInPort());
    await expect(reopen()).rejects.toMatchObject(withCode('no-such-port', 'choose it again'));
  });
});

describe('requestWebSerial', () => {
  test('gives a transport for the chosen port', async () => {
    const port = new StandInPort();
    const requestPort = vi.fn(async () => port);
    vi.stubGlobal('navigator', { serial: { requestPort, getPorts: async () => [port] } });
    const filters = [{ usbVendorId: 0x12ab }];
    await (await requestWebSerial({ filters, baudRate: 9600 })).open(collector());
    expect(requestPort).toHaveBeenCalledWith({ filters });
    expect(port.options).toMatchObject({ baudRate: 9600 });
  });

  test.each([undefined, {}])('is unsupported when navigator is %o', async (navigator) => {
    vi.stubGlobal('navigator', navigator);
    await expect(requestWebSerial()).rejects.toMatchObject(withCode('unsupported', 'HTTPS'));
  });

  test.each([
    ['no-such-port', new DOMException('No port selected.', 'NotFoundError')],
    ['permission-denied', new DOMException('Needs a gesture.', 'SecurityError')],
    ['invalid-option', new TypeError('A filter needs a vendor id.')],
  ])('rejects with %s', async (code, cause) => {
    vi.stubGlobal('navigator', { serial: { requestPort: () => Promise.reject(cause) } });
    await expect(requestWebSerial()).rejects.toMatchObject({ code, cause });
  });
});
