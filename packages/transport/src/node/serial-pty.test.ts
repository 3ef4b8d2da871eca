import { execFile } from 'node:child_process';
import { readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { bytes, collector, eventually, withCode } from '../receiver.fixture.js';
import { scratchFolder } from '../scratch.fixture.js';
import { openPty } from './pty.fixture.js';
import { serial } from './serial.js';

const everyByte = String.fromCharCode(...Array(256).keys());

function descriptorsOn(path: string) {
  return readdirSync('/proc/self/fd').filter((fd) => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`).replace(' (deleted)', '') === path;
    } catch {
      return false;
    }
  }).length;
}

describe.runIf(process.platform === 'linux')('on a pseudo-terminal', () => {
  test('every byte value crosses unchanged, both ways', async () => {
    const device = openPty();
    const receiver = collector();
    const connection = await serial(device.path).open(receiver);
    device.write(everyByte);
    connection.write(bytes(everyByte));
    await eventually(() => expect([receiver.text, device.received()]).toEqual([everyByte, everyByte]));
    await connection.close();
    expect(receiver.losses).toEqual([]);
  });

  test('a write does not wait for the event loop', async () => {
    const device = openPty();
    const connection = await serial(device.path).open(collector());
    connection.write(bytes('\r'));
    const deadline = Date.now() + 10_000;
    while (device.received() === '' && Date.now() < deadline);
    expect(device.received()).toBe('\r');
    await connection.close();
  });

  test('100 hang-ups during full flow are each noticed once, and free the port', async () => {
    for (let round = 0; round < 100; round++) {
      const device = openPty();
      const receiver = collector();
      const connection = await serial(device.path).open(receiver);
      while (receiver.text.length < 5000 + round * 97) {
        device.write('TAG=3000E2003411B801010861355058\r\n'.repeat(100));
        await new Promise(setImmediate);
      }
      device.write('TAG=3000E2');
      device.hangUp();
      await eventually(() => expect(receiver.losses).not.toEqual([]));
      await connection.close();
      expect(receiver.losses).toMatchObject([withCode('link-lost')]);
      await eventually(() => expect(descriptorsOn(device.path)).toBe(0));
    }
  });

  test('an idle hang-up is noticed without a write', async () => {
    const device = openPty();
    const receiver = collector();
    await serial(device.path).open(receiver);
    device.hangUp();
    await eventually(() => expect(receiver.losses).toMatchObject([withCode('link-lost')]));
  });

  test('writes keep their order, and reading goes on, while the output is full', async () => {
    const device = openPty();
    const receiver = collector();
    const connection = await serial(device.path).open(receiver);
    const flood = everyByte.repeat(600);
    connection.write(bytes(flood));
    connection.write(bytes('last'));
    device.write('READY>');
    await eventually(() => expect(receiver.text).toBe('READY>'));
    await eventually(() => expect(device.received() === `${flood}last`).toBe(true));
    await connection.close();
  });

  test('what was written just before a close arrives, and the port opens again at once', async () => {
    const device = openPty();
    const transport = serial(device.path);
    for (const expected of ['\r', '\r\r', '\r\r\r']) {
      const connection = await transport.open(collector());
      connection.write(bytes('\r'));
      await connection.close();
      await eventually(() => expect(device.received()).toBe(expected));
    }
  });

  test('a program ends by itself after closing a port whose output is stuck', async () => {
    const script = `
      const { serial } = await import(${JSON.stringify(new URL('serial.ts', import.meta.url))});
      const connection = await serial(process.argv[1]).open({ data() {}, lost() {} });
      connection.write(new Uint8Array(1_000_000));
      await connection.close();
      console.log('closed');`;
    const args = ['--import', 'tsx', '--input-type=module', '--eval', script, openPty().path];
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
    expect(stdout).toBe('closed\n');
  });

  test('a port in use, a missing port, a file and a folder are each explained', async () => {
    const device = openPty();
    const folder = scratchFolder();
    writeFileSync(join(folder, 'file'), 'text');
    const holder = await serial(device.path).open(collector());
    const opening = (path: string) => expect(serial(path).open(collector())).rejects;

    await opening(device.path).toMatchObject(withCode('port-in-use'));
    await opening(join(folder, 'missing')).toMatchObject(withCode('no-such-port'));
    await opening(join(folder, 'file')).toMatchObject(withCode('not-a-serial-port'));
    await opening(folder).toMatchObject(withCode('not-a-serial-port'));
    await holder.close();
  });
});
