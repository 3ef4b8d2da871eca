import { afterEach, expect, test, vi } from 'vitest';
import { tidyPort } from './port-info.js';
import { prepareWindowsPort } from './windows-port.js';

afterEach(() => void vi.useRealTimers());

const openPort = (set = vi.fn().mockResolvedValue(undefined)) => ({ fd: 7, set }) as never;

test('RTS and DTR are turned on, and a port without them still opens', async () => {
  const set = vi.fn().mockRejectedValue(new Error('Setting options on COM port (SetCommMask)'));
  expect((await prepareWindowsPort(openPort(set), {} as never)).fd).toBe(7);
  expect(set).toHaveBeenCalledWith({ rts: true, dtr: true });
});

test('each native callback wakes the event loop, whether it brings a result or an error', async () => {
  const io = { read: vi.fn(), write: vi.fn() };
  const port = await prepareWindowsPort(openPort(), io);
  vi.useFakeTimers({ toFake: ['setImmediate'] });

  const reading = port.read(Buffer.alloc(8), 0, 8);
  const writing = port.write(Buffer.from('\r'));
  expect(vi.getTimerCount()).toBe(0);
  io.read.mock.lastCall?.at(-1)(null, 6);
  io.write.mock.lastCall?.at(-1)(new Error('Access denied'));

  expect(vi.getTimerCount()).toBe(2);
  await expect(writing).rejects.toThrow('Access denied');
  expect(await reading).toEqual({ bytesRead: 6 });
});

test("a port keeps Device Manager's name for it", () => {
  const listed = { path: 'COM3', friendlyName: 'USB Serial Device (COM3)', pnpId: 'USB\\VID_0403' };
  expect(tidyPort(listed)).toEqual({ path: 'COM3', friendlyName: 'USB Serial Device (COM3)' });
});
