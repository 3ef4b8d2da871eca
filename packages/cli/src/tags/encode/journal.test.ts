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
import { parseJobs } from './jobs.js';
import { readJournal, withJournal } from './journal.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const CSV = fixture('jobs.csv');
const { jobs } = parseJobs(CSV, 'jobs.csv');
const VERSION_1 = fixture('version-1.journal');
const begin = { type: 'begin', row: 3, epc: jobs[1].epc, tid: 'E2003411', hasSerial: false, was: 'ABCD' };
const nothing = async () => undefined;

function journalWith(text) {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'journal');
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

test('reads a version 1 journal', async () => {
  const ledger = await readJournal(journalWith(VERSION_1), jobs);
  expect(jobs.map(({ epc }) => ledger.claimOn(epc))).toMatchObject([
    { isDone: true, tid: 'E28011602000000000000001' },
    undefined,
    { isDone: false, tid: 'E28011602000000000000003' },
  ]);
});

test('a journal that was cut at any point opens, and takes more', async () => {
  const firstTag = VERSION_1.split('\n').slice(0, 3).join('\n');
  const cuts = [
    0,
    5,
    60,
    ...[...firstTag.matchAll(/\n|$/g)].flatMap(({ index }) => [index - 1, index, index + 1]),
  ];
  for (const cut of cuts) {
    const path = journalWith(VERSION_1.slice(0, cut));
    await withJournal(path, jobs, (journal) => journal.record(begin));
    const ledger = await readJournal(path, jobs);
    expect([ledger.claimOn(begin.epc).was, ledger.doneCount]).toEqual([
      'ABCD',
      cut >= firstTag.length ? 1 : 0,
    ]);
  }
});

test.each([
  ['a newer version', VERSION_1.replace('"version":1', '"version":2'), /version 2 .* Upgrade/],
  ['a damaged line', VERSION_1.replace('"done"', '"do'), /Line 3 .* damaged/],
  ['a lost line', VERSION_1.replace(/\n.*/, ''), /Line 2 .* damaged/],
  ['the job file', CSV, /not a journal/],
  ['one line of something else', 'notes', /not a journal/],
])('refuses %s, and leaves it alone', async (_, text, message) => {
  const path = journalWith(text);
  await expect(withJournal(path, jobs, nothing)).rejects.toThrow(message);
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test.each([
  ['0003', '0004'],
  ['CAFE0002', 'CAFE0003'],
  ['00C0FFEE', '00C0FFEF'],
  ['yes', 'no'],
])('notices that %s became %s in the job file', async (from, to) => {
  const changed = parseJobs(CSV.replace(from, to), 'jobs.csv').jobs;
  await expect(readJournal(journalWith(VERSION_1), changed)).rejects.toThrow(/have changed/);
});

test('does not mind how the job file was saved', async () => {
  const resaved = parseJobs(`Title\r\n\r\n${CSV.replaceAll(',', ';').toLowerCase()}`, 'jobs.csv').jobs;
  expect((await readJournal(journalWith(VERSION_1), resaved)).doneCount).toBe(1);
});

test('keeps a second station out, under any name, until the first ends', async () => {
  const path = journalWith();
  await withJournal(path, jobs, async () => {
    symlinkSync(path, `${path}-link`);
    appendFileSync(path, '{"type":');
    for (const name of [path, `${path}-link`])
      await expect(withJournal(name, jobs, nothing)).rejects.toThrow(/Another station/);
    expect(readFileSync(path, 'utf8')).toMatch(/\{"type":$/);
  });
  await withJournal(path, jobs, nothing);
  expect(readdirSync(join(path, '..')).sort()).toEqual(['journal', 'journal-link']);
});
