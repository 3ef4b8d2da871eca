import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { rxfid, scratchFolder } from '../cli/rxfid.fixture.js';

const SCENE = fileURLToPath(new URL('fixtures/scene-digit-epcs.json', import.meta.url));
const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

test.skipIf(!hasLibreOffice)(
  'a scan as .xlsx keeps every digit after LibreOffice has opened and saved it, where CSV does not',
  async () => {
    const folder = scratchFolder();
    const [capture, workbook, csv] = ['scan.capture', 'book.xlsx', 'text.csv'].map((name) =>
      join(folder, name),
    );
    const columns = ['--read', 'user', '--gs1'];
    await rxfid([
      'scan',
      `sim:${SCENE}`,
      ...columns,
      '--rounds',
      '12',
      '--record',
      capture,
      '--format',
      'ndjson',
    ]);
    for (const output of [workbook, csv])
      expect(await rxfid(['decode', capture, ...columns, '--output', output])).toMatchObject({ code: 0 });

    const saveAs = (format, subfolder, ...files) =>
      promisify(execFile)('soffice', [
        `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
        ...['--headless', '--convert-to', format, '--outdir', join(folder, subfolder), ...files],
      ]);
    await saveAs('xlsx', 'saved', workbook);
    await saveAs('csv', 'shown', join(folder, 'saved', 'book.xlsx'), csv);

    const digitsIn = (...path) => {
      const [header, ...rows] = readFileSync(join(folder, ...path), 'utf8')
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','));
      return rows.map((cells) =>
        ['epc', 'user', 'gtin', 'serial'].map((name) => cells[header.indexOf(name)]),
      );
    };
    const shown = digitsIn('shown', 'book.csv');
    expect(shown).toEqual(digitsIn('text.csv'));
    expect(digitsIn('shown', 'text.csv')).not.toEqual(shown);
    for (const { epc, user } of JSON.parse(readFileSync(SCENE, 'utf8')).tags)
      expect(shown.map((cells) => cells.slice(0, 2))).toContainEqual([epc, user]);
    expect(shown.some(([, , gtin]) => /^0\d{13}$/.test(gtin))).toBe(true);
  },
  180_000,
);
