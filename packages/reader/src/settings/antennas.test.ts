// Readers that the simulator has no switch for, made by rewriting its replies.
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { expect, it } from 'vitest';
import { connect } from '../connect.js';

async function snapshotOf(before, rewrite) {
  const time = createVirtualTime();
  const sim = createSimulator({ scheduler: time });
  sim.run(...before);
  const settings = sim.settings;
  const open = (receiver) =>
    sim.open({
      data: (chunk) => receiver.data(Buffer.from(rewrite(Buffer.from(chunk).toString()))),
      lost: (error) => receiver.lost(error),
    });
  const read = async () => {
    const reader = await connect({ name: 'rewritten', open }, { scheduler: time });
    return reader.snapshot().finally(() => reader.close());
  };
  const snapshot = await time.run(read());
  expect(sim.settings).toEqual(settings);
  return snapshot;
}

const inDecimal = (text) => text.replace(/MUXTMR=(\w+)/, (_, hex) => `MUXTMR=${parseInt(hex, 16)}`);

it.each([
  ['05', 75],
  ['0C', 145],
  ['10', 185],
  ['FF', 2575],
])('reads dwell %s as %i ms, in whichever base it is reported', async (steps, dwellMs) => {
  for (const rewrite of [(text) => text, inDecimal])
    expect((await snapshotOf([`RM4${steps}0`], rewrite)).multiplexer).toMatchObject({ dwellMs });
});

it('does not start a stopped multiplexer that still reports its last mode', async () => {
  const snapshot = await snapshotOf(['RM51010', 'RP2'], (text) => text.replace('MUXMODE=0', 'MUXMODE=5'));
  expect(snapshot.antenna).toBe(2);
  expect(snapshot).not.toHaveProperty('multiplexer');
});

it('does without the antenna when a bare RP gets some other report', async () => {
  const snapshot = await snapshotOf([], (text) => text.replace(/ANTMUX=.*/, 'POWER=ON'));
  expect(snapshot).toMatchObject({ q: 3, antennaCount: 4 });
  expect(snapshot).not.toHaveProperty('antenna');
});
