import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { describe, expect, test, vi } from 'vitest';
import { bytes, collector, eventually, withCode } from '../receiver.fixture.js';
import { scratchFolder } from '../scratch.fixture.js';
import { openPty } from './pty.fixture.js';
import { serial } from './serial.js';

const everyByte = String.fromCharCode(...Array(256).keys());

const BUILT_SERIAL = new URL('../../dist/node/serial.js', import.meta.url);

/** Runs a program that has `serial` and `path`, and gives what it printed. */
async function runWithPort(path: string, program: string) {
  const script = `const { serial } = await import(${JSON.stringify(BUILT_SERIAL)}), path = process.argv[1];\n${program}`;
  const args = ['--input-type=module', '--eval', script, path];
  return (await promisify(execFile)(process.execPath, args, { timeout: 50_000 })).stdout;
}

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

  test('a reply is handled at once, with no timer to wake the program', async () => {
    const device = openPty();
    const running = runWithPort(
      device.path,
      `const connection = await serial(path).open({ data: () => void connection.close().then(() => console.log('heard')), lost() {} });
      connection.write(Uint8Array.of(63));`,
    );
    await vi.waitFor(() => expect(device.received()).toBe('?'), 50_000);
    device.write('READY>');
    expect(await running).toBe('heard\n');
  });

  test.each(['process.exit()', 'setImmediate(() => { throw new Error("a bug"); })'])(
    'last bytes are sent on %s',
    async (ending) => {
      const device = openPty();
      await runWithPort(
        device.path,
        `const connection = await serial(path).open({ data() {}, lost() {} });
        connection.onExit(() => connection.writeSync(Uint8Array.of(88)))();
        connection.onExit(() => [13, 65].forEach((byte) => connection.writeSync(Uint8Array.of(byte), 5)));
        ${ending};`,
      ).catch((error) => expect(error.stderr).toContain('a bug'));
      await eventually(() => expect(device.received()).toBe('\rA'));
    },
  );

  test('a closed port leaves no exit listener', async () => {
    const before = process.listenerCount('exit');
    const connection = await serial(openPty().path).open(collector());
    connection.onExit?.(() => {});
    expect(process.listenerCount('exit')).toBe(before + 1);
    await connection.close();
    expect(process.listenerCount('exit')).toBe(before);
  });

  test('a worker thread is told that it cannot open a port', async () => {
    const script = `import(${JSON.stringify(BUILT_SERIAL)})
      .then(({ serial }) => serial(${JSON.stringify(openPty().path)}).open({ data() {}, lost() {} }))
      .catch(({ name, code, message }) => require('node:worker_threads').parentPort.postMessage({ name, code, message }));`;
    const [error] = await once(new Worker(script, { eval: true, execArgv: [] }), 'message');
    expect(error).toMatchObject(withCode('unsupported', 'worker thread'));
  });

  test('Bun is told that it cannot open a port', async () => {
    const script = `process.versions.bun = '1.5.0';
      await serial(path).open({ data() {}, lost() {} }).catch(({ code, message }) => console.log(code, message));`;
    expect(await runWithPort(openPty().path, script)).toMatch(/^unsupported .*Bun/);
  });

  test('a program ends by itself after closing a port whose output is stuck', async () => {
    const script = `
      const connection = await serial(path).open({ data() {}, lost() {} });
      connection.write(new Uint8Array(1_000_000));
      await connection.close();
      console.log('closed');`;
    expect(await runWithPort(openPty().path, script)).toBe('closed\n');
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
