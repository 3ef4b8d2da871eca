import { describe, expect, it } from 'vitest';
import { A, bytesOf, decoded, SESSION } from './logs.fixture.js';

const TAG = `TAG=3000${A}`;
const NOON = Date.UTC(2026, 11, 20, 12, 0, 1);
const LOCAL_NOON = new Date(2026, 11, 20, 12, 0, 1).getTime();
const untimed = (events) => events.map((event) => ({ ...event, time: 0 }));
const clean = decoded(SESSION);

const LOGGERS = [
  ['Unix time in CSV', (line) => `${NOON / 1000},${line}`, NOON],
  ['Unix milliseconds, with a column behind', (line) => `${NOON};rx;${line};7`, NOON],
  ['Unix nanoseconds', (line) => `${NOON}000000 ${line}`, NOON],
  ['ts', (line) => `${NOON / 1000}.250000 ${line}`, NOON + 250],
  [
    'syslog',
    (line) => `Dec 20 12:00:01 market-pi reader[2031]: ${line}#015`,
    Date.UTC(1970, 11, 20, 12, 0, 1),
  ],
  ['journalctl', (line) => `2026-12-20T13:00:01+0100 pi reader[81]: ${line}`, NOON],
  ['Python', (line) => `2026-12-20 12:00:01,250 - serial - INFO - b'${line}\\r\\n'`, LOCAL_NOON + 250],
  [
    'Docker',
    (line) =>
      `{"log":"${line.replace('>', '\\u003e')}\\r\\n","stream":"stdout","time":"2026-12-20T12:00:01.000000001Z"}`,
    NOON,
  ],
  ['Compose', (line) => `reader-1  | ${line}`, 0],
  ['logfmt', (line) => `level=info ts=2026-12-20T12:00:01Z tag=dock msg="${line}" port=COM3`, NOON],
  ['quoted CSV', (line) => `"2026-12-20","12:00:01","${line}"`, LOCAL_NOON],
  ['a web server', (line) => `10.0.0.7 - - [20/Dec/2026:12:00:01 +0000] ${line}`, NOON],
  ['date', (line) => `Sun Dec 20 12:00:01 UTC 2026: ${line}`, NOON],
  [
    'a serial monitor',
    (line) => `12/01/2026 12:00:01.250 [RX] - ${line}<CR><LF>`,
    Date.UTC(1970, 0, 1, 12, 0, 1, 250),
  ],
  ['grep', (line) => `logs/dock.log:17:${line}`, 0],
  ['a MAC address', (line) => `00:11:22:33:44:55 ${line}`, 0],
  ['two numbers that could be times', (line) => `1797759001 1234567890 ${line}`, 0],
];

describe.each(LOGGERS)('a log from %s', (_name, wrap, time) => {
  const { events, reads, report } = decoded(SESSION.map(wrap));

  it('gives the events of the clean log, and skips nothing', () => {
    expect(untimed(events)).toEqual(untimed(clean.events));
    expect(report.skippedLines).toBe(0);
  });

  it('has its time', () => expect(reads[0].time).toBe(time));
});

it('takes the year of a syslog from the start time, and goes on into the next', () => {
  const lines = ['Dec 30', 'Jan  2'].map((day) => `${day} 09:30:00 pi rx: ${TAG}`);
  const { reads } = decoded(lines, { startTime: LOCAL_NOON });
  expect(reads.map(({ time }) => new Date(time))).toEqual([
    new Date(2026, 11, 30, 9, 30),
    new Date(2027, 0, 2, 9, 30),
  ]);
});

it('gives the memory after a damaged line to no earlier tag', () => {
  const { reads } = decoded([TAG, `T#G=3000${A}`, 'XRD0=E200'].map((line) => `pi rx: ${line}`));
  expect(reads).toHaveLength(1);
  expect(reads[0].xdata?.xrd0?.ok).not.toBe(true);
});

it('takes nothing for a prefix among lines that have none', () => {
  const { reads, discards } = decoded([`note: ${TAG}`, TAG, `T#G=3000${A} XRD0=E200`, 'cut:']);
  expect(reads[1].xdata?.xrd0?.ok).not.toBe(true);
  expect(discards).toHaveLength(2);
});

describe('a log in two encodings', () => {
  const text = `${SESSION.join('\r\n')}\r\n`;
  const encodings = {
    ascii: bytesOf(text),
    le: bytesOf(text, 'utf16le'),
    leWithBom: bytesOf(`\ufeff${text}`, 'utf16le'),
    be: bytesOf(text, 'utf16le').swap16(),
  };
  const twice = decoded(text + text);

  it.each(Object.keys(encodings).flatMap((first) => Object.keys(encodings).map((second) => [first, second])))(
    '%s and then %s gives all its reads',
    (first, second) => expect(decoded(Buffer.concat([encodings[first], encodings[second]]))).toEqual(twice),
  );
});

describe('a log whose TAG= lines give no read', () => {
  it.each([
    [`TAG=${A}`, 'PC word'],
    [`12:00:01 pi: TAG=${A}`, 'PC word'],
    [`${TAG} -61 DBM`, 'fields that a TR100 prints'],
    [`TAG = 3000${A}`, 'not followed at once'],
    [`${TAG} `.repeat(200), 'too long'],
  ])('says why (%#)', (line, words) => {
    expect(decoded(['READY>t5', line]).report.problem).toMatch(new RegExp(`^Line 2 .*${words}`));
  });

  it('says nothing once one does', () => {
    expect(decoded([`TAG=${A}`, TAG]).report.problem).toBeUndefined();
  });
});
