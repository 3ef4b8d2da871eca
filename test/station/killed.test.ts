import { rowsLeft } from '@rxfid/station';
import { expect, test } from 'vitest';
import { BLANK, desk, EPCS, FULL } from './desk.fixture.js';

/**
 * Kills a station at its first step, a new one at its second, and so on, until one has finished the first row.
 * Commands in a row with the same `stateOf` count as one step. By default, each is a step of its own.
 */
async function killAtEveryStep(makeDesk, resume, stateOf = () => ({})) {
  for (let step = 0; ; step++) {
    const station = makeDesk();
    let steps = 0;
    let isPastRow = false;
    let lastState;
    station.onStep = (text, kill) => {
      const state = stateOf(station, text);
      if (!isPastRow && state !== lastState && steps++ === step) kill();
      lastState = state;
      isPastRow ||= text === 'after done';
    };
    if (!(await station.run()).isKilled) return step;
    station.onStep = () => undefined;
    await resume(station, `killed at step ${step}`);
  }
}

async function expectEachRowOnOneTag(station, when) {
  expect(await rowsLeft(FULL, station.journal), when).toEqual([]);
  const states = station.tags.map(({ epc, memory, locks }) => [
    epc,
    memory.user,
    memory.reserved,
    locks.epc,
    locks.user,
  ]);
  expect(states.sort(), when).toEqual([
    ...FULL.map(({ epc, user }) => [epc, user, '000000001234ABCD', 'locked', 'locked']),
    [BLANK, '00000000', '0000000000000000', 'unlocked', 'unlocked'],
  ]);
  expect(station.sim.armed, when).toEqual([]);
}

function tearing(station) {
  // The first writes store only some of their words, so that some kills leave half an EPC.
  for (const tag of station.tags) [1, 2, 2].forEach((words) => tag.failNextWrite(words));
  return station;
}

test.each([
  ['the same tag', 0],
  ['another tag', 1],
])(
  'killed at every step and resumed with %s, it gives every row to exactly one tag',
  async (_, next) => {
    let sawHalfAnEpc = false;
    const steps = await killAtEveryStep(
      () => tearing(desk([{}, {}, {}], FULL)),
      async (station, when) => {
        sawHalfAnEpc ||= ![BLANK, EPCS[0]].includes(station.tags[0].epc);
        station.present(next);
        await station.run();
        await expectEachRowOnOneTag(station, when);
      },
    );
    expect([steps > 40, sawHalfAnEpc]).toEqual([true, true]);
  },
  180_000,
);

test('killed at every step on a tray, it gives every row to exactly one tag', async () => {
  const steps = await killAtEveryStep(
    () => tearing(desk([{}, {}, {}], FULL, { tray: true })),
    async (station, when) => {
      await station.run();
      await expectEachRowOnOneTag(station, when);
    },
  );
  expect(steps).toBeGreaterThan(40);
}, 180_000);

test('killed at every change among twins with no serial, it never gives one EPC to two of them', async () => {
  const twins = [0, 1, 2].map(() => ({ tid: 'E2003411' }));
  const steps = await killAtEveryStep(
    () => tearing(desk(twins, FULL, { allowNoSerial: true })),
    async (station, when) => {
      station.present(1);
      await station.run();
      const given = station.epcs().filter((epc) => EPCS.includes(epc));
      expect(given, when).toContain(EPCS[1]);
      expect(new Set(given).size, when).toBe(given.length);
    },
    // Such a tag is proved again before every pass, in hundreds of commands that change nothing.
    ({ tags: [{ memory, locks }], sim }, text) =>
      JSON.stringify([memory, locks, sim.armed.length > 0, /^(before|after)/.test(text) && text]),
  );
  expect(steps).toBeGreaterThan(10);
}, 180_000);
