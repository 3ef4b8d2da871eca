import { expect, it } from 'vitest';
import { mayHoldPassword } from './history.js';

it.each([
  'KA12345678',
  ' ka 1234 5678',
  'ka1234',
  'KK1DEADBEEF',
  'XW01020212345678',
  'M01000202012345678',
  'READY>ka12345678',
  'ks12345678',
  '12345678',
])('leaves out %s', (line) => expect(mayHoldPassword(line)).toBe(true));

it.each(['KA', 'kar', 'KL1A0280', 'iq4', 'M010012020BBAACCDD', 'XW011202AABBCCDD', 'help xw'])(
  'keeps %s',
  (line) => expect(mayHoldPassword(line)).toBe(false),
);
