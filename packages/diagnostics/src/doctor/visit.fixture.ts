import { createSimulator, createVirtualTime, QUIRKS } from '@rxfid/simulator';
import { expect } from 'vitest';
import { refusingReader } from '../refusing-reader.fixture.js';
import { diagnose } from './diagnose.js';

export const TAGS = [
  { epc: '3074257BF7194E4000001A85', user: '11112222', rssi: 28 },
  { epc: '3074257BF7194E4000001A86', accessPassword: '5EC2E700', killPassword: '00000280', rssi: 14 },
  { epc: 'BAD100000000000000000000', rssi: 12 },
];
export const UNUSUAL = [
  'IQ2',
  'IS2',
  'II12',
  'AG4',
  'AH2',
  'RA11',
  'P112',
  'RMM2',
  'RP1',
  'RPE',
  'XR1131100',
];
export const HIDING = ['IT1', 'M010011020FFFF', 'KA5EC2E700'];

/** Examines a simulated reader. `atCommand` is told of each command as it is sent. */
export async function visit({ quirks, before = [], tags = TAGS, atCommand, prepare, refusing }) {
  const time = createVirtualTime();
  const sim = createSimulator({ scene: { tags }, quirks, paced: true, scheduler: time });
  sim.run(...before);
  prepare?.(sim);
  const state = () => ({
    settings: sim.settings,
    macro: sim.macro,
    tags: sim.tags.map(({ memory, locks, killed }) => ({ memory, locks, killed })),
  });
  const initial = state();
  const stop = new AbortController();
  const exchange = [];
  let sent = 0;
  const write = (entry) => {
    if (entry.type !== 'note') exchange.push(Buffer.from(entry.bytes).toString('latin1'));
    if (entry.type === 'sent') atCommand?.(++sent, { stop, sim, text: exchange.at(-1) });
  };
  const diagnosis = await time.run(
    diagnose(refusing ? refusingReader(sim, refusing) : sim, {
      scheduler: time,
      signal: stop.signal,
      record: { write },
    }),
  );
  return {
    ...diagnosis,
    sim,
    initial,
    final: state(),
    exchange: exchange.join(''),
  };
}

export function expectTruthAndNoTrace({ sim, quirks, undetermined, unrestored, initial, final }) {
  expect(sim.quirks).toMatchObject(quirks);
  expect([...Object.keys(quirks), ...Object.keys(undetermined)].sort()).toEqual(Object.keys(QUIRKS).sort());
  expect(Object.values(undetermined).filter((reason) => /^$|failed/.test(reason))).toEqual([]);
  expect(final).toEqual(initial);
  expect(unrestored).toEqual([]);
  expect(sim.radioOn).toBe(false);
}
