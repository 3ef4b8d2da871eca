import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { bytes, coded, collector, eventually, withCode } from '../receiver.fixture.js';
import { scratchFolder } from '../scratch.fixture.js';
import type { Transport } from '../transport.js';
import type { PortInfo } from './port-info.js';
import { serial } from './serial.js';

const { open, listPorts } = vi.hoisted(() => ({ open: vi.fn(), listPorts: vi.fn() }));
vi.mock('./serial-binding.js', () => ({ checkThread() {}, loadBinding: async () => ({ open }) }));
vi.mock('./list-ports.js', () => ({ listPorts }));

/** A port as on Windows: it has no poller. */
function fakePort() {
  const calls: string[] = [];
  const step = (name: string) => async (data?: Buffer) => {
    await new Promise(setImmediate);
    calls.push(`${name}${data ?? ''}`);
  };
  const read = vi.fn<(buffer: Buffer) => Promise<unknown>>(() => new Promise(() => {}));
  return {
    fd: 1,
    calls,
    read,
    write: step('write '),
    drain: step('drain'),
    flush: step('discard'),
    close: step('close'),
  };
}

const usb = (path: string, serialNumber?: string, vendorId = '1234') => ({ path, serialNumber, vendorId });

/** The path that is opened while these ports are plugged in. */
async function pathOpened(transport: Transport, ...ports: PortInfo[]) {
  listPorts.mockResolvedValue(ports);
  await (await transport.open(collector())).close();
  return open.mock.lastCall?.[0].path;
}

beforeEach(() => {
  open.mockReset().mockImplementation(async () => fakePort());
  listPorts.mockReset().mockResolvedValue([]);
});

describe('following a USB device', () => {
  test('finds it at its new path, though another took the old one', async () => {
    const transport = serial('com3');
    expect(await pathOpened(transport, usb('COM3', 'A'))).toBe('com3');
    expect(await pathOpened(transport, usb('COM3', 'B'), usb('COM4', 'A'))).toBe('COM4');
  });

  test.each([
    ['another took its path', [usb('COM3', 'A')], [usb('COM3', 'B')]],
    ['another maker has its number', [usb('COM3', 'A')], [usb('COM4', 'A', 'FFFF')]],
    ['it has no number, and another kind took its path', [usb('COM3')], [usb('COM3', undefined, 'FFFF')]],
    ['it has no number, and one like it is elsewhere', [usb('COM3')], [usb('COM4')]],
    ['only its twin is left', [usb('COM3', '0001'), usb('COM4', '0001')], [usb('COM4', '0001')]],
    ['two have its number now', [usb('COM3', 'A')], [usb('COM4', 'A'), usb('COM5', 'A')]],
  ])('opens nothing when %s', async (_, before, after) => {
    const transport = serial('COM3');
    await pathOpened(transport, ...before);
    await expect(pathOpened(transport, ...after)).rejects.toMatchObject(withCode('no-such-port'));
    expect(open).toHaveBeenCalledOnce();
  });

  test('keeps to call-out names on macOS', async () => {
    const transport = serial('/dev/cu.usbmodem1');
    await pathOpened(transport, usb('/dev/tty.usbmodem1', 'A'));
    expect(await pathOpened(transport, usb('/dev/tty.usbmodem2', 'A'))).toBe('/dev/cu.usbmodem2');
  });

  test.skipIf(process.platform === 'win32')('sees through a link', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'ttyACM0'), '');
    symlinkSync('ttyACM0', join(folder, 'reader'));
    const transport = serial(join(folder, 'reader'));
    await pathOpened(transport, usb(join(folder, 'ttyACM0'), 'A'));
    expect(await pathOpened(transport, usb('ttyACM1', 'A'))).toBe('ttyACM1');
  });

  test('can be switched off', async () => {
    const transport = serial('COM3', { followDevice: false });
    await pathOpened(transport, usb('COM3', 'A'));
    expect(await pathOpened(transport, usb('COM3', 'B'), usb('COM4', 'A'))).toBe('COM3');
  });

  test('is not needed to open a port', async () => {
    listPorts.mockRejectedValue(new Error('cannot list'));
    await serial('COM3').open(collector());
    expect(open).toHaveBeenCalledWith({ path: 'COM3', baudRate: 115_200 });
  });
});

test('a locked port is tried again, and a missing one is not', async () => {
  open.mockRejectedValueOnce(new Error('Error Resource temporarily unavailable Cannot lock port'));
  await serial('COM3').open(collector());
  expect(open).toHaveBeenCalledTimes(2);

  open.mockRejectedValueOnce(new Error('Opening COM3: File not found'));
  await expect(serial('COM3').open(collector())).rejects.toMatchObject(withCode('no-such-port'));
});

test('an abort rejects at once, and a port that opens later is closed', async () => {
  const stop = new AbortController();
  const port = fakePort();
  let finishOpening!: (port: unknown) => void;
  open.mockImplementation(() => {
    stop.abort('stop');
    return new Promise((resolve) => (finishOpening = resolve));
  });
  await expect(serial('COM3').open(collector(), stop.signal)).rejects.toBe('stop');
  finishOpening(port);
  await eventually(() => expect(port.calls).toEqual(['close']));
});

test('on Windows, writes are sent in order and drained before the close', async () => {
  const port = fakePort();
  open.mockResolvedValue(port);
  const connection = await serial('COM3').open(collector());
  connection.write(bytes('a'));
  connection.write(bytes('b'));
  await connection.close();
  expect(port.calls).toEqual(['write a', 'write b', 'drain', 'close']);
});

test('on Windows, a failed read is a loss', async () => {
  const port = fakePort();
  port.read.mockImplementationOnce(async (buffer) => ({ bytesRead: buffer.write('READY>') }));
  port.read.mockRejectedValueOnce(new Error('Reading from COM port (ReadIOCompletion): Access denied'));
  open.mockResolvedValue(port);
  const receiver = collector();
  await serial('COM3').open(receiver);
  await eventually(() => expect(port.calls).toEqual(['discard', 'close']));
  expect(receiver).toMatchObject({ text: 'READY>', losses: [withCode('link-lost')] });
});

test('bad options are refused', () => {
  expect(() => serial('')).toThrow(coded('invalid-option', 'path'));
  expect(() => serial('COM3', { baudRate: 1.5 })).toThrow(coded('invalid-option', 'baudRate'));
});
