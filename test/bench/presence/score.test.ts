import type { PresenceEvent } from '@rxfid/operators';
import { expect, it } from 'vitest';
import { plainPresence } from './plain-rule.js';
import { Score } from './score.js';

const legs = [
  { atMs: 0, antenna: 1 },
  { atMs: 100, antenna: 2 },
];
const stays = [{ epc: 'A', legs, departMs: 200 }];

const event = (type: PresenceEvent['type'], time: number, antenna: number): PresenceEvent => ({
  type,
  epc: 'A',
  pc: '3000',
  time,
  antenna,
});

it('finds only delays in a true account', () => {
  const events = [event('arrived', 5, 1), event('moved', 120, 2), event('departed', 230, 2)];
  expect(new Score().add(stays, events)).toMatchObject({
    falseEvents: 0,
    missedMoves: 0,
    arrivalDelaysMs: [5],
    moveDelaysMs: [20],
    departureDelaysMs: [30],
    rightMs: 175,
  });
});

it('counts a flicker as two false moves, and an early departure as false', () => {
  const flicker = [event('arrived', 0, 1), event('moved', 10, 2), event('moved', 20, 1)];
  const score = new Score().add(stays, [...flicker, event('departed', 90, 1)]);
  expect(score).toMatchObject({ falseMoves: 2, falseDepartures: 1, missedMoves: 1, moveDelaysMs: [100] });
});

it('follows the strongest read of the window in the plain rule', () => {
  const read = (time: number, antenna: number, rssi: number) =>
    ({ type: 'read', epc: 'A', pc: '3000', time, antenna, rssi }) as const;
  const reads = [read(0, 1, 20), read(5, 2, 20), read(10, 2, 15)];
  expect(plainPresence(reads, { timeoutMs: 30, windowMs: 10 })).toEqual([
    event('arrived', 0, 1),
    event('moved', 10, 2),
    { ...event('departed', 40, 2), firstSeen: 0, lastSeen: 10, count: 3 },
  ]);
});
