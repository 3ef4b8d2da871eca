import { beforeEach, expect, it, vi } from 'vitest';
import { Notices } from './notices.js';

let printed;
beforeEach(() => {
  printed = [];
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => printed.push(text));
  return () => spy.mockRestore();
});

it('says five of a kind in a minute, and starts again in the next', () => {
  let now = 0;
  const notices = new Notices(() => now);
  for (; now <= 60_000; now += 100) notices.sayOften('junk', () => `At ${now}.`);
  expect(printed.slice(3)).toEqual([
    'At 300.\n',
    'At 400. For a minute, more like this are only counted.\n',
    'At 60000.\n',
  ]);
});

it('holds the latest messages back while a screen is up', () => {
  const notices = new Notices();
  const release = notices.hold();
  for (let n = 1; n <= 1000; n++) notices.say(`Number ${n}`);
  expect([printed, notices.recent]).toEqual([[], 'Number 1000']);
  release();
  expect([printed.length, printed.at(-1)]).toEqual([50, 'Number 1000\n']);
});

it('lets no message steer the terminal', () => {
  new Notices().say('\x1b[2J');
  expect(printed).toEqual(['\\x1B[2J\n']);
});
