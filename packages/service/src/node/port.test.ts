import { scenes } from '@rxfid/simulator';
import * as transports from '@rxfid/transport/node';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from './log/log.fixture.js';
import { resolvePort, resolveScene } from './port.js';

vi.mock('@rxfid/transport/node', { spy: true });

it.each([
  ['/dev/ttyACM0', {}, 'serial', ['/dev/ttyACM0', {}]],
  ['COM3@9600', { baudRate: 57_600 }, 'serial', ['COM3', { baudRate: 9600 }]],
  ['COM3', { baudRate: 57_600 }, 'serial', ['COM3', { baudRate: 57_600 }]],
  ['/dev/serial/by-path/usb-0:1:1', {}, 'serial', ['/dev/serial/by-path/usb-0:1:1', {}]],
  ['TCP://localhost:4001/', {}, 'tcp', [{ host: 'localhost', port: 4001 }]],
  ['tcp://[::1]:4001', {}, 'tcp', [{ host: '::1', port: 4001 }]],
  ['replay:run.capture', { speed: 2, baudRate: 9600 }, 'replayFile', ['run.capture', { speed: 2 }]],
])('takes %s', async (port, options, transport, args) => {
  await resolvePort(port, options);
  expect(transports[transport]).toHaveBeenLastCalledWith(...args);
});

it.each([
  ['localhost:4001', /Write it as tcp:\/\/localhost:4001$/],
  ['[::1]:4001', /tcp:\/\/\[::1\]:4001/],
  ['COM3:9600', /COM3@9600/],
  ['tcp://localhost', /tcp:\/\/host:port/],
  ['tcp:4001', /tcp:\/\/host:port/],
  ['http://localhost:4001', /A port is/],
  ['replay:', /A port is/],
  [' ', /A port is/],
  ['sim:dock', /no scene "dock"\. Use desk, dock-door, pallet/],
])('explains what is wrong with "%s"', async (port, message) => {
  await expect(resolvePort(port)).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringMatching(message),
  });
});

it('knows each shipped scene by any spelling, and finds a file in the given folder', async () => {
  for (const name of ['dock-door', 'dockDoor', 'DOCK_DOOR'])
    expect(await resolveScene(name)).toBe(scenes.dockDoor);
  expect(await resolveScene('pallet')).toBe(scenes.pallet);
  const folder = scratchFolder();
  writeFileSync(join(folder, 'crib'), '{"version":1,"tags":[{"epc":"CAFE"}]}');
  expect((await resolvePort('sim:crib', { folder })).tags).toMatchObject([{ epc: 'CAFE' }]);
});
