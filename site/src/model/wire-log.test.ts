import { expect, test } from 'vitest';
import { MAX_LINE_LENGTH, MAX_WIRE_LINES, WireLog } from './wire-log.js';

const bytes = (text: string) => Buffer.from(text, 'latin1');

function linesOf(...received: string[]) {
  const log = new WireLog();
  for (const chunk of received) log.add('received', bytes(chunk));
  return log.lines().map(({ text }) => text);
}

test('shows a prompt, a command and a stop character as lines of their own', () => {
  const log = new WireLog();
  log.add('received', bytes('\r\nREADY>'));
  log.add('sent', bytes('T4\r'));
  log.add('sent', bytes('\r'));
  expect(log.lines()).toEqual([
    { type: 'received', text: 'READY>' },
    { type: 'sent', text: 'T4' },
    { type: 'sent', text: '\\r' },
  ]);
});

test('joins a line that came in pieces', () => {
  expect(linesOf('NO', 'TAG\r', '\nNOT', 'AG\n')).toEqual(['NOTAG', 'NOTAG']);
});

test('escapes all but printable ASCII', () => {
  expect(linesOf('\x1b[2J\x00\xe2\x80\xae~')).toEqual(['\\x1B[2J\\x00\\xE2\\x80\\xAE~']);
});

test('keeps the last lines, and the start of a long one', () => {
  const lines = linesOf('NOTAG\n'.repeat(1000), 'A'.repeat(100_000), '\n');
  expect(lines).toHaveLength(MAX_WIRE_LINES);
  expect(lines.at(-1)).toBe(`${'A'.repeat(MAX_LINE_LENGTH)}…`);
});
