import { describe, expect, it } from 'vitest';
import {
  APPLE,
  BADGE,
  epcsIn,
  eventsOf,
  failure,
  ofType,
  onBench,
  PEAR,
  rewire,
  summaryOf,
} from '../bench.fixture.js';

const inventoryCommands = (sim) => sim.commands.filter((command) => command.startsWith('T'));

describe('a run', () => {
  it.each(['T', 'T1', 'T2', 'T3', 'T4', 'T5', 'T6'])('in mode %s reads every tag, counted or not', (mode) =>
    onBench({}, async ({ reader, sim }) => {
      for (const length of [{ rounds: 20 }, { durationMs: 500 }]) {
        const events = await eventsOf(reader.run({ mode, ...length }));
        expect(epcsIn(events)).toEqual([APPLE, PEAR, BADGE]);
        expect('rssi' in ofType(events, 'read')[0]).toBe(/[246]/.test(mode));
        expect([events[0].type, events.at(-1).reason]).toEqual([
          'started',
          length.rounds ? 'finished' : 'stopped',
        ]);
      }
      expect(reader.counters().reads).toBe(sim.readsSent);
    }),
  );

  it('uses T4 unless it needs descriptors, and never a count of two digits, whose base is in doubt', () =>
    onBench({}, async ({ reader, sim }) => {
      await eventsOf(reader.run({ rounds: 26, q: 3 }));
      await eventsOf(reader.run({ rounds: 10, q: 3, xdata: { user: { bank: 'user', words: 1 } } }));
      expect(inventoryCommands(sim)).toEqual(['T49', 'T49', 'T48', 'T69', 'T61']);
    }));

  it('has the reader filter by up to four prefixes of any length, and takes the masks back', () =>
    onBench({ before: (sim) => sim.run('IW0') }, async ({ reader, sim }) => {
      const before = sim.settings;
      const events = await eventsOf(reader.run({ prefix: ['B', PEAR], rounds: 10 }));
      expect(epcsIn(events)).toEqual([PEAR, BADGE]);
      expect(summaryOf(events).reads).toBe(sim.readsSent);
      expect(sim.settings).toEqual(before);
    }));

  it("gives the user's own settings back", () =>
    onBench({}, async ({ reader, sim }) => {
      const masks = [{ bank: 'epc', bitAddress: 32, data: 'FF' }];
      await reader.configure({ target: 'B', masks, antenna: 3, outerLoops: 4 });
      const before = sim.settings;
      const events = await eventsOf(reader.run({ mode: 'T', antennas: [1, 2], durationMs: 500 }));
      expect(epcsIn(events)).toEqual([APPLE, PEAR, BADGE]);
      expect(sim.settings).toEqual({ ...before, muxAntennas: expect.any(String) });
    }));

  it('is not blinded by what a killed write left behind', () =>
    onBench({ before: (sim) => sim.run('XW30315E5EA1', 'IQ0', 'XW011102DEAD') }, async ({ reader, sim }) => {
      expect(epcsIn(await eventsOf(reader.run({ rounds: 10 })))).toEqual([APPLE, PEAR, BADGE]);
      expect(sim.armed).toEqual([]);
    }));

  it('keeps its own set-up out of a snapshot, and goes on with it', () =>
    onBench({}, async ({ reader, time }) => {
      await reader.configure({ target: 'B' });
      const before = await reader.snapshot();
      const done = eventsOf(reader.run({ mode: 'T', prefix: 'BAD', antennas: [1, 2], durationMs: 3000 }));
      await time.advance(500);
      expect(await reader.snapshot()).toEqual(before);
      await time.advance(500);
      expect(await reader.get('target')).toBe('B');
      const events = await done;
      expect(epcsIn(events.slice(-20))).toEqual([BADGE]);
      expect(summaryOf(events).filtered).toBe(0);
    }));

  it('ends on time if the link goes before the radio starts', () =>
    onBench({}, async ({ reader, sim }) => {
      const done = eventsOf(reader.run({ durationMs: 1000 }));
      sim.faults.refuseOpen(10_000_000);
      sim.faults.hangUp();
      expect(await done).toMatchObject([{ type: 'stopped' }]);
    }));

  it('is refused as busy beside another, but can follow one that is stopping', () =>
    onBench({}, async ({ reader, time }) => {
      const first = reader.run({ prefix: 'BAD' });
      await time.advance(200);
      expect(() => reader.run()).toThrow(expect.objectContaining(failure('busy')));
      first.stop();
      expect(epcsIn(await eventsOf(reader.run({ rounds: 10 })))).toEqual([APPLE, PEAR, BADGE]);
    }));

  it('makes way for commands, reports one gap, and disarms what they armed', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ mode: 'T6', durationMs: 1000 }));
      await time.advance(400);
      await reader.setOutput(0, true);
      await reader.send('XW011102DEAD', { allow: ['arm'] });
      const events = await done;

      expect(ofType(events, 'gap')).toMatchObject([{ reason: 'command' }]);
      expect(summaryOf(events)).toMatchObject({
        reads: sim.readsSent,
        readerCount: sim.readsSent,
        missing: 0,
      });
      expect(sim.tags.map(({ epc }) => epc)).toEqual([APPLE, PEAR, BADGE]);
    }));

  it('that is counted still ends when commands keep interrupting it', () =>
    onBench({ scene: { tags: [{ epc: APPLE }] } }, async ({ reader }) => {
      const watching = reader.watchInputs({ intervalMs: 30 }).subscribe();
      expect(summaryOf(await eventsOf(reader.run({ rounds: 100 }))).reads).toBeGreaterThanOrEqual(100);
      watching.unsubscribe();
    }));

  it('keeps the radio off for as long as any pause is held', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const run = reader.run({ durationMs: 30_000 });
      const done = eventsOf(run);
      await time.advance(200);
      const [first, second] = [run.pause(), run.pause()];
      first();
      first();
      await time.advance(20_000);
      expect(sim.radioOn).toBe(false);
      second();
      await time.advance(100);
      expect(sim.radioOn).toBe(true);
      expect(ofType(await done, 'gap')).toMatchObject([
        { reason: 'backpressure', durationMs: expect.closeTo(20_000, -2) },
      ]);
    }));

  it.each(['none', 'no-prompt'])(
    'sets itself up again if the reader was reset during a pause, with banner %s',
    (banner) =>
      onBench(
        { quirks: { banner }, before: (sim) => sim.run('NMW', 'XW011102DEAD', 'END') },
        async ({ reader, sim, time }) => {
          await reader.configure({ attenuation: 9 });
          const run = reader.run({ mode: 'T6', durationMs: 2000 });
          const done = eventsOf(run);
          await time.advance(500);
          const resume = run.pause();
          await time.advance(200);
          sim.faults.reset();
          resume();
          await time.advance(800);
          expect(sim.settings.attenuation).toBe(9);
          expect(epcsIn(await done)).toEqual([APPLE, PEAR, BADGE]);
        },
      ),
  );

  it('writes nothing after a silent reset at any step of its set-up', async () => {
    const before = (sim) => sim.run('NMW', 'XW011102DEAD', 'END');
    for (let afterMs = 0.5; afterMs < 14; afterMs++) {
      await onBench(
        { paced: false, quirks: { banner: 'no-prompt' }, before },
        async ({ reader, sim, time }) => {
          time.schedule(() => sim.powerCycle(), afterMs);
          expect(epcsIn(await eventsOf(reader.run({ mode: 'T6', rounds: 10 })))).toEqual([
            APPLE,
            PEAR,
            BADGE,
          ]);
        },
      );
    }
  });

  it('sends the stop character again if it is lost', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const run = reader.run();
      const done = eventsOf(run);
      await time.advance(200);
      sim.faults.dropBytes(2, 'to-reader');
      run.stop();
      expect(summaryOf(await done).reads).toBe(sim.readsSent);
      expect(sim.radioOn).toBe(false);
    }));

  it('says that it was cut if the reader never confirms the stop', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const run = reader.run();
      const done = eventsOf(run);
      await time.advance(200);
      sim.faults.reset();
      run.stop();
      expect((await done).at(-1).reason).toBe('cut');
    }));

  it('reports a damaged line, and the read that it cost', () =>
    onBench({ paced: false }, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ durationMs: 500 }));
      await time.advance(200);
      sim.faults.dropBytes(6);
      expect(summaryOf(await done)).toMatchObject({ discarded: 1, missing: 1, reads: sim.readsSent - 1 });
    }));

  it('does not start if a descriptor cannot be switched off', () =>
    onBench(
      { before: (sim) => rewire(sim, { sent: (text) => text.replace('XW20', 'XW2') }).run('XW211102DEAD') },
      async ({ reader, sim }) => {
        await expect(eventsOf(reader.run({ mode: 'T6' }))).rejects.toMatchObject(failure('unsafe', /XW20/));
        expect(inventoryCommands(sim)).toEqual([]);
      },
    ));

  it.each([
    ['has no lock descriptor', { sent: (text) => text.replace(/^KL/, 'ZZ') }],
    [
      'prints nothing of use for a descriptor that was never set',
      { received: (text) => text.replace(/(ACTIVE=0\r\n)BANK=1/, '$1BANK=NONE') },
    ],
    ['has a stop line of its own', { received: (text) => text.replace(/ 0x\w+ EPCCOUNT=/, ' TAGS:') }],
    [
      'spells its target in a way of its own',
      { received: (text) => text.replace(/^TARGET=0/, 'TARGET=FLAG-A') },
    ],
    ['has no stop line', { received: (text) => text.replace(/STOPINVENTORY.*\r\n/, '') }],
  ])('works on a reader that %s', (_oddity, changes) =>
    onBench({ paced: false, before: (sim) => rewire(sim, changes) }, async ({ reader }) => {
      expect(epcsIn(await eventsOf(reader.run({ mode: 'T6', rounds: 10 })))).toEqual([APPLE, PEAR, BADGE]);
    }),
  );

  it.each([
    ['triggers', /^GT/, 'ZZ', { trigger: { pin: 0, on: 'high' } }, 'unsupported'],
    ['the mode', /^T2/, 'ZZ', { mode: 'T2' }, 'unsupported'],
    ['anything to say', /^T2/, '', { mode: 'T2' }, 'bad-reply'],
  ])(
    'fails on a reader that lacks %s, and everything else still works',
    (_what, command, other, options, code) =>
      onBench(
        { before: (sim) => rewire(sim, { sent: (text) => text.replace(command, other) }) },
        async ({ reader }) => {
          await expect(eventsOf(reader.run(options))).rejects.toMatchObject(failure(code));
          expect(epcsIn(await eventsOf(reader.run({ rounds: 10 })))).toHaveLength(3);
        },
      ),
  );

  it.each([
    [{ prefix: 'xyz' }, /prefix must be 1 to 63 hex digits/],
    [{ antennas: [1, 5] }, /antennas\[1\] must be a whole number from 1 to 4, not 5/],
    [{ round: 3 }, /unknown key "round"/],
    [{ mode: 'T2', prefix: 'AA' }, /T2 ignores masks/],
    [{ mode: 'T4', xdata: { tid: { bank: 'tid' } } }, /T4 reads no XDATA/],
    [{ xdata: { user: { bank: 'user' } } }, /xdata.user needs words/],
    [{ xdata: { user: { bank: 'user', bitAddress: 8, words: 1 } } }, /unknown key "bitAddress"/],
    [{ xdata: { tid: { bank: 'tid' }, user: { bank: 'user', words: 9 } } }, /needs 5 descriptors/],
    [{ trigger: { pin: 0, on: 'high' }, rounds: 1 }, /takes no rounds/],
  ])('with %j is refused before anything is sent', (options, message) =>
    onBench({}, async ({ reader, sim }) => {
      const sent = sim.commands.length;
      expect(() => reader.run(options)).toThrow(
        expect.objectContaining(failure('invalid-argument', message)),
      );
      expect(sim.commands).toHaveLength(sent);
    }),
  );
});

describe('XDATA', () => {
  it('of more than 8 words is joined, also past word 127', () => {
    const user = Array.from({ length: 150 }, (_, word) => word.toString(16).padStart(4, '0'))
      .join('')
      .toUpperCase();
    return onBench({ scene: { tags: [{ epc: APPLE, user }] } }, async ({ reader }) => {
      const events = await eventsOf(
        reader.run({ rounds: 1, xdata: { log: { bank: 'user', wordAddress: 120, words: 20 } } }),
      );
      expect(events[1].xdata).toEqual({ log: { ok: true, data: user.slice(480, 560) } });
    });
  });

  it.each([[{}], [{ epc: { bank: 'epc', words: 1 } }]])(
    'gives TIDs of every length in one field, beside %j',
    (other) => {
      const tids = [
        'E2003412',
        'E28011600000',
        'E2003414011F0100',
        'E2801160200074CF085109A1',
        'E2801160400074CF085109A1BEEF',
        `E2801160E000${'1234'.repeat(9)}`,
      ];
      const tags = tids.map((tid, index) => ({ epc: `000${index}`, tid }));
      return onBench({ scene: { tags } }, async ({ reader }) => {
        const reads = ofType(
          await eventsOf(reader.run({ durationMs: 8000, xdata: { tid: { bank: 'tid' }, ...other } })),
          'read',
        );
        const seen = reads
          .filter(({ xdata }) => xdata.tid.ok)
          .map(({ epc, xdata }) => `${epc} ${xdata.tid.data}`);
        expect([...new Set(seen)].sort()).toEqual(tags.map(({ epc, tid }) => `${epc} ${tid}`));
      });
    },
  );

  it('never shortens a TID because a read got no answer', () =>
    onBench({ scene: { noAnswerRate: 0.4, tags: [{ epc: APPLE }] } }, async ({ reader, sim }) => {
      const reads = ofType(
        await eventsOf(reader.run({ rounds: 60, xdata: { tid: { bank: 'tid' } } })),
        'read',
      );
      const results = new Set(reads.map(({ xdata: { tid } }) => tid.data ?? tid.reason));
      expect(results).toEqual(new Set([sim.tags[0].memory.tid, 'no-response']));
    }));
});

describe('antennas', () => {
  const scene = { tags: [{ epc: APPLE, antenna: 2 }, { epc: PEAR, antenna: 4 }, { epc: BADGE }] };
  const places = (events) =>
    [...new Set(ofType(events, 'read').map(({ epc, antenna }) => `${epc} ${antenna}`))].sort();

  it.each([
    [{}, {}, 1],
    [{ rotation: 'host' }, {}, 10],
    [{}, { antennaSuffix: 'none' }, 10],
  ])('are labelled with %j on a reader with %j', (options, quirks, segments) =>
    onBench({ scene, quirks }, async ({ reader, sim }) => {
      const events = await eventsOf(reader.run({ antennas: [4, 2], q: 3, durationMs: 2000, ...options }));
      expect(places(events)).toEqual([`${APPLE} 2`, `${PEAR} 4`]);
      expect(Math.min(10, inventoryCommands(sim).length)).toBe(segments);
    }),
  );

  it('each get the whole count of rounds', () =>
    onBench({ scene }, async ({ reader }) => {
      const reads = ofType(await eventsOf(reader.run({ antennas: [2, 4], rounds: 5 })), 'read');
      expect(
        reads
          .map(({ antenna }) => antenna)
          .sort()
          .join(''),
      ).toBe('2222244444');
    }));
});
