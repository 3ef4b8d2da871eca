import { describe, expect, it } from 'vitest';
import { APPLE, eventsOf, onBench, rewire } from '../bench.fixture.js';

const READERS = [
  { busyInput: 'queued' },
  { busyInput: 'dropped' },
  { busyInput: 'dropped', bareQuery: 'missing' },
].map((quirks) => ({ ...quirks, banner: 'none', macroReplies: 'printed' }));

describe.each(READERS)('a reset during a set-up, on a reader with %j', (quirks) => {
  /** The reader's settings after some work, and a reset that meets one of its commands. */
  function settingsAfter(work, resetAt) {
    let countdown = Infinity;
    const sent = (text) => {
      if (--countdown === 0) sim.faults.reset();
      return text;
    };
    let sim;
    const before = (simulator) => (sim = rewire(simulator, { sent })).run('NMW', 'FH1', 'END', 'FH1');
    return onBench({ quirks, before }, async ({ reader, time }) => {
      countdown = resetAt;
      await work(reader).catch((error) => expect(error.name).toBe('ReaderError'));
      countdown = Infinity;
      await time.advance(200);
      await reader.getInputs();
      return sim.settings;
    });
  }

  it.each([
    ['a default inventory', (reader) => eventsOf(reader.run({ durationMs: 100, prefix: '30' }))],
    ['a counted T', (reader) => eventsOf(reader.run({ mode: 'T', rounds: 1, antennas: [1, 2] }))],
    ['a tag call', (reader) => reader.findTag(APPLE)],
  ])("does not make %s put back the macro's reply as a setting", async (_name, work) => {
    const own = await settingsAfter(async () => undefined, Infinity);
    const undisturbed = await settingsAfter(work, Infinity);
    for (let resetAt = 1; resetAt <= 40; resetAt++) {
      const wrong = Object.entries(await settingsAfter(work, resetAt)).filter(
        ([name, value]) => typeof value !== 'object' && value !== own[name] && value !== undisturbed[name],
      );
      expect(wrong, `at command ${resetAt}`).toEqual([]);
    }
  });
});
