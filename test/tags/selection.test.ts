import { expect, test } from 'vitest';
import { APPLE, ARMS, inField, NEW, PEAR, PLAIN_TID, userSettings } from './field.fixture.js';

const pair = [{ epc: APPLE }, { epc: PEAR }];

/** Changes the reader's settings behind the host's back just before each inventory, as a firmware that ignores them would. */
function ignoring(bench, ...commands) {
  bench.onCommand = (command) => command.startsWith('T') && bench.sim.run(...commands);
}

test.each([
  ['target-b', {}, []],
  ['sl-flag', { maskTarget: 'always-sl' }, []],
  ['target-a', {}, ['IT0']],
])('a reader on which %s is the safest way that works uses it', (method, quirks, ignored) =>
  inField(
    pair,
    async (bench) => {
      const { reader, sim, sent } = bench;
      ignoring(bench, ...ignored);
      expect((await reader.writeEpc(APPLE, NEW)).status).toBe('verified');
      expect(sim.tags.map(({ epc }) => epc)).toEqual([NEW, PEAR]);

      const before = userSettings(sim);
      sent.length = 0;
      expect(await reader.checkSelection()).toMatchObject({ status: 'works', method });
      expect([sent.filter((command) => ARMS.test(command)), userSettings(sim)]).toEqual([[], before]);
    },
    { quirks },
  ),
);

test('a reader that obeys no mask is said to, and nothing is armed', () =>
  inField(pair, async (bench) => {
    ignoring(bench, 'IW0');
    expect(await bench.reader.writeEpc(APPLE, NEW)).toMatchObject({
      status: 'unknown',
      isUnchanged: true,
      message: expect.stringMatching(/obeys no mask/),
    });
    expect((await bench.reader.checkSelection()).status).toBe('fails');
  }));

test('an empty field shows nothing about selecting', () =>
  inField([], async ({ reader }) => {
    expect((await reader.checkSelection()).status).toBe('no-tag');
    expect((await reader.findTag(APPLE)).status).toBe('not-found');
  }));

const onBoth = { epc: APPLE, tid: PLAIN_TID, rssi: 20, alsoHeard: [{ antenna: 2, rssi: 22 }] };
const twins = [1, 2].map((antenna) => ({ epc: APPLE, tid: PLAIN_TID, antenna }));
const multiplexed = { before: (sim) => sim.run('RM51100') };

test.each([APPLE, { nearestByDb: 6 }])(
  'one tag with no serial that two antennas hear is one tag, as %j',
  (target) =>
    inField(
      [onBoth],
      async ({ reader, tags }) => {
        expect(await reader.writeEpc(target, NEW)).toMatchObject({ status: 'verified', tag: { antenna: 2 } });
        expect(tags[0].epc).toBe(NEW);
      },
      multiplexed,
    ),
);

test.each([
  ['a twin on each antenna', twins, {}],
  ['one tag on a reader whose masks set no session flag', [onBoth], { maskTarget: 'always-sl' }],
])('%s is refused without being counted', (_, tags, quirks) =>
  inField(
    tags,
    async ({ reader }) => {
      expect(await reader.writeEpc(APPLE, NEW)).toMatchObject({
        status: 'ambiguous',
        message: expect.stringMatching(/^A tag with no serial .* antennas 1, 2, .* Name one antenna/),
      });
    },
    { ...multiplexed, quirks },
  ),
);

test.each(['none', 'capture'].flatMap((capture) => [1, 2, 3].map((seed) => [capture, seed])))(
  'a rival is not missed among 100 weak tags (%s, seed %i)',
  (capture, seed) =>
    inField(
      [
        { epc: APPLE, rssi: 30 },
        { epc: PEAR, rssi: 26 },
      ],
      async ({ reader, sim, tags }) => {
        const before = userSettings(sim);
        const refused = await reader.findTag({ nearestByDb: 6 });
        expect(refused.candidates.map(({ epc }) => epc)).toEqual([APPLE, PEAR]);
        tags[1].leave();
        expect(await reader.findTag({ nearestByDb: 6 })).toMatchObject({
          status: 'verified',
          tag: { epc: APPLE },
        });
        expect(userSettings(sim)).toEqual(before);
      },
      {
        seed,
        scene: { crowds: [{ count: 100, rssi: 12 }] },
        quirks: capture === 'capture' ? { slotCollision: capture } : {},
      },
    ),
);
