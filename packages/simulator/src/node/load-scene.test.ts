import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { loadScene } from './index.js';

const folder = mkdtempSync(join(tmpdir(), 'rxfid-scene-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, contents: string | Buffer) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

it('opens a file that was saved as UTF-16', async () => {
  const path = file('wide.json', Buffer.from('\uFEFF{ "version": 1, "seed": 9 }', 'utf16le'));
  expect(await loadScene(path)).toEqual({ version: 1, seed: 9 });
});

it('names the file and the cause', async () => {
  await expect(loadScene(file('typo.json', '{ "version": 1, "sead": 9 }'))).rejects.toThrow(
    /typo\.json: .*"sead"/,
  );
  await expect(loadScene(join(folder, 'absent.json'))).rejects.toThrow(/absent\.json: there is no such file/);
  await expect(loadScene(folder)).rejects.toMatchObject({ code: 'cannot-read-scene' });
});

it('refuses a huge file', async () => {
  const path = file('huge.json', '');
  truncateSync(path, 100 * 1024 * 1024);
  await expect(loadScene(path)).rejects.toThrow(/larger than 16 MiB/);
});
