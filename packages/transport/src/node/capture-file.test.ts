import { existsSync, fdatasyncSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { recordsOf, sampleRecords, sampleText, textOf } from '../capture/capture.fixture.js';
import { HEADER_LINE } from '../capture/format.js';
import { coded, withCode } from '../receiver.fixture.js';
import { scratchFolder } from '../scratch.fixture.js';
import { captureFile } from './capture-file.js';
import { replayFile } from './replay-file.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, writeSync: vi.fn(fs.writeSync), fdatasyncSync: vi.fn(fs.fdatasyncSync) };
});
afterEach(() => void vi.resetAllMocks());

const fs = await vi.importActual<typeof import('node:fs')>('node:fs');
const newPath = () => join(scratchFolder(), 'run.ndjson');

function fillDiskAfter(room: number) {
  vi.mocked(writeSync).mockImplementation(((fd: number, bytes: Buffer, offset: number) => {
    if (room === 0) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    const written = fs.writeSync(fd, bytes, offset, Math.min(room, bytes.length - offset));
    room -= written;
    return written;
  }) as never);
}

test('each record is in the file when write returns, and the file plays more than once', async () => {
  const path = newPath();
  const sink = captureFile(path);
  for (const [index, record] of sampleRecords.entries()) {
    expect(readFileSync(path, 'utf8')).toBe(textOf(sampleRecords.slice(0, index)));
    sink.write(record);
  }
  const recording = replayFile(path, { speed: Infinity });
  expect(recording.name).toBe(path);
  expect([await recordsOf(recording), await recordsOf(recording)]).toEqual([sampleRecords, sampleRecords]);

  await sink.close?.();
  await sink.close?.();
  expect(() => sink.write(sampleRecords[0]!)).toThrow(coded('file-failed', 'closed'));
});

test.each([
  [false, 1],
  [true, 6],
])('with sync %s the disk is waited for %i times', async (sync, times) => {
  const sink = captureFile(newPath(), { sync });
  for (const record of sampleRecords) sink.write(record);
  await sink.close?.();
  expect(fdatasyncSync).toHaveBeenCalledTimes(times);
});

test('an existing file is replaced only when asked', async () => {
  const path = newPath();
  writeFileSync(path, sampleText);
  expect(() => captureFile(path)).toThrow(coded('file-exists'));
  expect(readFileSync(path, 'utf8')).toBe(sampleText);
  await captureFile(path, { overwrite: true }).close?.();
  expect(readFileSync(path, 'utf8')).toBe(HEADER_LINE);
});

test('a full disk is a clear error, and leaves a cut capture even if space comes back', async () => {
  const path = newPath();
  fillDiskAfter(textOf(sampleRecords.slice(0, 2)).length + 10);
  const sink = captureFile(path);
  expect(() => sampleRecords.forEach((record) => sink.write(record))).toThrow(coded('disk-full'));
  fillDiskAfter(Infinity);
  expect(() => sink.write(sampleRecords[3]!)).toThrow(coded('disk-full'));

  const onCut = vi.fn();
  expect(await recordsOf(replayFile(path, { speed: Infinity, onCut }))).toEqual(sampleRecords.slice(0, 2));
  expect(onCut).toHaveBeenCalledWith(4);
});

test('a disk too full for the header leaves no file', () => {
  const path = newPath();
  fillDiskAfter(0);
  expect(() => captureFile(path)).toThrow(coded('disk-full'));
  expect(existsSync(path)).toBe(false);
});

test('a wrong path is explained', async () => {
  expect(() => captureFile(join(newPath(), 'x'))).toThrow(coded('no-such-file', 'no such folder'));
  expect(() => captureFile('')).toThrow(coded('invalid-option'));
  await expect(recordsOf(replayFile(newPath()))).rejects.toMatchObject(
    withCode('no-such-file', 'no such file'),
  );
  await expect(recordsOf(replayFile(scratchFolder()))).rejects.toMatchObject(
    withCode('file-failed', 'folder'),
  );
});
