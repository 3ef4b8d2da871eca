import { commands, parseProfile } from '@rxfid/codec';
import { QUIRKS } from '@rxfid/simulator';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { onBench } from '../../packages/reader/src/bench.fixture.js';
import { ROWS } from './rows.fixture.js';

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const EVIDENCE = { manual: 'manual', libraries: 'older libraries', assumed: 'assumed' };

const listed = page('commands')
  .split('\n')
  .map((line) => line.split(/(?<!\\)\|/).slice(1, -1))
  .map((cells) => cells.map((cell) => cell.trim().replaceAll('\\|', '|')))
  .filter((cells) => cells.length === 5 && cells[0].startsWith('`'))
  .map(([syntax, summary, calls, row, evidence]) => ({
    name: row.slice(1, -1),
    described: { syntax: syntax.slice(1, -1), summary, evidence },
    methods: [...calls.matchAll(/`(\w+)\(/g)].map(([, method]) => method),
  }));

it('lists each row of the command table once, as the table has it', () => {
  const expected = Object.entries(commands).map(([name, { syntax, summary, evidence }]) => [
    name,
    { syntax, summary, evidence: EVIDENCE[evidence] },
  ]);
  expect(listed).toHaveLength(expected.length);
  expect(Object.fromEntries(listed.map(({ name, described }) => [name, described]))).toEqual(
    Object.fromEntries(expected),
  );
});

it('names, for each row, calls that exist, among them those that are seen to send it', () =>
  onBench({}, async ({ reader }) => {
    for (const { name, methods } of listed) {
      expect(methods.length).toBeGreaterThan(0);
      for (const method of methods) expect(reader[method]).toBeTypeOf('function');

      const used = [];
      const spy = new Proxy(
        {},
        { get: (_, method) => () => (used.push(method), { events: { subscribe() {} } }) },
      );
      for (const { call } of ROWS[name]) call?.(spy);
      expect(methods).toEqual(expect.arrayContaining(used));
    }
  }));

it('describes every key of a profile, and shows a file that is taken', () =>
  onBench({}, async ({ reader }) => {
    const settings = page('settings');
    for (const key of Object.keys(await reader.snapshot())) expect(settings).toContain(`| \`${key}\` `);
    await reader.configure(parseProfile(/```json\n([^`]+)```/.exec(settings)[1]).right);
  }));

it('says what is done about each unknown that the simulator has a switch for', () => {
  const protocol = page('protocol');
  expect(Object.keys(QUIRKS).filter((name) => !protocol.includes(`\`${name}\``))).toEqual([]);
});
