import {
  appendFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { memoryJournal, readJobs, rowsLeft, serialJobs } from '../index.js';
import { openJournal, readJournal } from './index.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const CSV = fixture('jobs.csv');
const list = await readJobs(CSV);
const VERSION_1 = fixture('version-1.journal');
const begin = {
  type: 'begin',
  row: 3,
  epc: list.jobs[1].epc,
  tid: 'E2003411',
  hasSerial: false,
  was: 'ABCD',
};

function journalWith(contents) {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'journal');
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

async function leftIn(path, { jobs, series } = list) {
  const left = await rowsLeft(jobs, memoryJournal(await readJournal(path, { jobs, series })));
  return left.map(({ job, begunOnTid }) => `${job.row} ${begunOnTid ?? 'free'}`);
}

async function appendTo(path, entries, jobList = list) {
  const journal = await openJournal(path, jobList);
  for (const entry of entries) await journal.append(entry);
  await journal.close();
}

test.each([
  ['as it was written', VERSION_1],
  ['with CR line ends', VERSION_1.replaceAll('\n', '\r')],
  ['with a mark, CRLF and blank lines', `\uFEFF\r\n${VERSION_1.replaceAll('\n', '\r\n\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${VERSION_1}{"type":"be`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(VERSION_1.trim(), 'utf16le').swap16()],
  ['with zeros from a power cut', `${VERSION_1}{"ty\0\0\0\0`],
])('resumes a version 1 journal %s', async (_, contents) => {
  const path = journalWith(contents);
  expect(await leftIn(path)).toEqual(['3 free', '4 E28011602000000000000003']);
  await appendTo(path, [begin]);
  expect(await leftIn(path)).toEqual(['3 E2003411', '4 E28011602000000000000003']);
});

test('a journal that was cut at any point opens, and takes more', async () => {
  const firstTag = VERSION_1.split('\n').slice(0, 3).join('\n');
  const lineEnds = [...firstTag.matchAll(/\n|$/g)].map(({ index }) => index);
  for (const cut of [0, 5, 60, ...lineEnds.flatMap((index) => [index - 1, index, index + 1])]) {
    const path = journalWith(VERSION_1.slice(0, cut));
    await appendTo(path, [begin]);
    const first = cut >= lineEnds[2] ? [] : [cut >= lineEnds[1] ? '2 E28011602000000000000001' : '2 free'];
    expect(await leftIn(path)).toEqual([...first, '3 E2003411', '4 free']);
  }
});

test.each([
  ['a newer version', VERSION_1.replace('"version":1', '"version":2'), /version 2 .* Upgrade/],
  ['a damaged line', VERSION_1.replace('"done"', '"do'), /Line 3 .* damaged/],
  ['a lost line', VERSION_1.replace(/\n.*/, ''), /Line 2 .* damaged/],
  ['a damaged last line', `${VERSION_1.trim()}x`, /Line 6 .* damaged/],
  ['last lines that have run together', VERSION_1.replace(/\n(?=.*\n$)|\n$/g, ' '), /Line 5 .* damaged/],
  ['lines that have all run together', VERSION_1.replaceAll('\n', ''), /Do not start these rows again/],
  ['a file of zeros', '\0'.repeat(VERSION_1.length), /not a journal/],
  ['the job file', CSV, /not a journal/],
  ['one line of something else', 'notes', /not a journal/],
])('refuses %s, and leaves it alone', async (_, text, message) => {
  const path = journalWith(text);
  await expect(openJournal(path, list)).rejects.toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test.each([
  ['0003', '0004'],
  ['CAFE0002', 'CAFE0003'],
  ['00C0FFEE', '00C0FFEF'],
  ['yes', 'no'],
])('notices that %s became %s in the job file', async (from, to) => {
  const changed = await readJobs(CSV.replace(from, to));
  await expect(readJournal(journalWith(VERSION_1), changed)).rejects.toMatchObject({ code: 'jobs-changed' });
});

test('does not mind how the job file was saved', async () => {
  const resaved = await readJobs(`Title\r\n\r\n${CSV.replaceAll(',', ';').toLowerCase()}`);
  expect(await leftIn(journalWith(VERSION_1), resaved)).toEqual(['5 free', '6 E28011602000000000000003']);
});

test('one journal serves ranges that overlap, and no other product', async () => {
  const range = (first, last, pattern = 'text:Box-{serial}') => serialJobs({ pattern, first, last });
  const path = journalWith();
  const entries = range(1, 2).jobs.flatMap(({ row, epc }) => [
    { ...begin, row, epc },
    { type: 'done', row, epc },
  ]);
  await appendTo(path, entries, range(1, 2));
  expect(await leftIn(path, range(2, 3))).toEqual(['3 free']);
  await expect(leftIn(path, range(2, 3, 'text:Bin-{serial}'))).rejects.toMatchObject({
    code: 'jobs-changed',
  });
});

test('keeps a second station out, under any name, until the first ends', async () => {
  const path = journalWith();
  const first = await openJournal(path, list);
  symlinkSync(path, `${path}-link`);
  appendFileSync(path, '{"type":');
  for (const name of [path, `${path}-link`])
    await expect(openJournal(name, list)).rejects.toMatchObject({ code: 'journal-in-use' });
  expect(readFileSync(path, 'utf8')).toMatch(/\{"type":$/);
  await first.close();
  await appendTo(path, []);
  expect(readdirSync(join(path, '..')).sort()).toEqual(['journal', 'journal-link']);
});
