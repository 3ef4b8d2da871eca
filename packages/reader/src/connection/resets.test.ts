import { captureText, replay } from '@rxfid/transport';
import { describe, expect, it } from 'vitest';
import { APPLE, eventsOf, failure, onBench, rewire } from '../bench.fixture.js';
import { connect } from '../connect.js';

const READERS = ['none', 'text', 'no-prompt'].flatMap((banner) =>
  ['queued', 'dropped'].map((busyInput) => ({ banner, busyInput, macroReplies: 'printed' })),
);
const CALLS = [
  ['get', (reader) => reader.get('q'), 3],
  ['version', (reader) => reader.version(), '2.2.3'],
  ['a raw query', (reader) => reader.send('IQ'), ['Q=3']],
  ['a raw setter', (reader) => reader.send('RA12'), ['ATTENUATION=12']],
  [
    'a raw inventory',
    async (reader) => (await reader.send('T11', { signal: abortedSoon(reader) }))[0],
    'STARTINVENTORY',
  ],
  ['a typed setter', (reader, sim) => reader.configure({ q: 5 }).then(() => sim.settings.q), 5],
];
const printsAttenuation = (sim) => sim.run('NMW', 'RA5', 'END');
function abortedSoon({ scheduler }) {
  const abort = new AbortController();
  scheduler.schedule(() => abort.abort(), 1000);
  return abort.signal;
}
const orError = (call) => call.catch((error) => (error.name === 'ReaderError' ? 'error' : error));

describe.each(READERS)('a reset on a reader with %j', (quirks) => {
  it.each(CALLS)('gives %s its own reply or an error, at any timing', async (_name, call, expected) => {
    for (const isFamiliar of [false, true]) {
      for (const resetAtMs of [-60, -52, -51, -50, -25, 0, 1, 2, 3]) {
        await onBench({ quirks, before: printsAttenuation }, async ({ reader, sim, time }) => {
          if (isFamiliar) await call(reader, sim);
          time.schedule(() => sim.faults.reset(), 60 + resetAtMs);
          await time.advance(60);
          expect([expected, 'error']).toContainEqual(await orError(call(reader, sim)));
          await time.advance(200);
          expect(await call(reader, sim)).toEqual(expected);
        });
      }
    }
  });
});

it('further resets do not confirm what the first printed', () =>
  onBench({ quirks: READERS[1], before: printsAttenuation }, async ({ reader, sim, time }) => {
    sim.faults.reset();
    for (const atMs of [54, 108]) time.schedule(() => sim.faults.reset(), atMs);
    await expect(reader.get('q')).rejects.toMatchObject(failure('bad-reply', /reset during IQ/));
  }));

describe('confirming a reply', () => {
  it('costs one exchange the first time, and none once the reply is known', () =>
    onBench({}, async ({ reader, sim }) => {
      const before = sim.commands.length;
      for (let call = 0; call < 3; call++) await reader.get('q');
      expect(sim.commands.slice(before)).toEqual(['IQ', 'IQ', 'IQ', 'IQ']);
    }));

  it.each(['GT010302', 'GT011302', 'GT0123'])(
    'does not arm %s twice, as the trigger may fire at once',
    (text) =>
      onBench({}, async ({ reader, sim }) => {
        const pulse = (line) => line.startsWith('MODE') && [true, false].map((high) => sim.setInput(0, high));
        await reader.send(text, { onLine: pulse });
        expect(sim.commands.slice(sim.commands.indexOf(text))).toEqual([text]);
      }),
  );

  it('costs inventories and tag calls nothing once their settings are known', () => {
    const records = [];
    return onBench({ options: { trace: (record) => records.push(record) } }, async ({ reader }) => {
      const repeats = () => records.filter(({ note }) => note?.repeat).length;
      const work = async () => {
        await eventsOf(reader.run({ durationMs: 500, prefix: '30' }));
        await reader.writeTag(APPLE, { bank: 'user', data: 'BEEF' });
      };
      // There is one repeat for each of the nine inventory settings that are put back.
      await work();
      expect(repeats()).toBe(9);
      await work();
      expect(repeats()).toBe(9);
    });
  });

  it('leaves a replay with one reply for each call', async () => {
    let capture = '';
    const record = captureText((text) => (capture += text));
    await onBench({ options: { record } }, async ({ reader, sim }) => {
      await reader.get('q');
      sim.run('IQ5');
      await reader.get('q');
    });
    const reader = await connect(replay(capture, { speed: Infinity }));
    expect([await reader.get('q'), await reader.get('q')]).toEqual([3, 5]);
  });

  it('accepts a reader whose replies hold a counter', () => {
    let count = 0;
    const received = (text) => text.replace('VERSION=2.2.3', (field) => `${field} UPTIME=${count++}`);
    return onBench({ before: (sim) => rewire(sim, { received }) }, async ({ reader }) => {
      expect(await reader.version()).toBe('2.2.3');
    });
  });
});

it.each(['XR211102', 'KL0A0280'])(
  "a macro's reply to %s is not taken for a kill descriptor that the reader lacks",
  async (line) => {
    let isResetDue = true;
    const before = (sim) => {
      sim.run('NMW', line, 'END');
      const sent = (text) => {
        if (text === 'KK\r' && isResetDue) sim.faults.reset();
        isResetDue &&= text !== 'KK\r';
        return text;
      };
      rewire(sim, { sent });
    };
    await onBench({ quirks: { ...READERS[1], killCommand: 'missing' }, before }, async ({ reader }) => {
      await eventsOf(reader.run({ mode: 'T6', rounds: 1 }));
      expect(isResetDue).toBe(false);
      await reader.disarm();
    });
  },
);
