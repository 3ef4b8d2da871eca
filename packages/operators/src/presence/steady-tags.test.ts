import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { crowdReads, tagsNamed } from '../keyed/crowd.fixture.js';
import { atOnce, histories, noTimers, read, seeded } from '../keyed/streams.fixture.js';
import { presence } from './presence.js';
import { SteadyTags } from './steady-tags.js';
import { TrackedTag } from './tracked-tag.js';

afterEach(() => vi.restoreAllMocks());

/** Runs `work` with every read taken in by the tag's own object, which never goes through a row. */
function plainly<Result>(work: () => Result): Result {
  vi.spyOn(SteadyTags.prototype, 'tryRead').mockReturnValue(false);
  vi.spyOn(SteadyTags.prototype, 'restore').mockImplementation((entry) => entry.state as TrackedTag);
  vi.spyOn(SteadyTags.prototype, 'store').mockReturnValue();
  try {
    return work();
  } finally {
    vi.restoreAllMocks();
  }
}

const usual = { antenna: 1, reader: 'dock' };
const oddity = fc.oneof(
  { weight: 6, arbitrary: fc.constant(usual) },
  fc.constant({}),
  fc.constantFrom(undefined, 0, 1.5, 255, 256, 258).map((antenna) => ({ antenna })),
  fc.constantFrom('3400', '30a0', '30A0', '03000', '').map((pc) => ({ ...usual, pc })),
  fc.constant({ ...usual, rssi: undefined }),
);

const options = fc.record({
  key: fc.constantFrom('epc', 'epc', 'epc-antenna', () => 'A'),
  arriveAfterReads: fc.integer({ min: 1, max: 3 }),
  arriveAfterMs: fc.constantFrom(0, 20),
  departAfterMs: fc.constantFrom(50, 200),
  maxDepartAfterMs: fc.constantFrom(200, 600),
  moveHoldMs: fc.constantFrom(0, 50),
  moveDecayDbPerSecond: fc.constantFrom(1, 100),
  maxTags: fc.constantFrom(3, 100),
});

it('gives the same events as the plain path', () => {
  const oddities = fc.array(oddity, { minLength: 80, maxLength: 80 });
  const property = fc.property(histories, oddities, options, (history, oddities, options) => {
    const events = history.map((event, at) =>
      event.type === 'read' ? { ...event, ...oddities[at] } : event,
    );
    // A late read makes the others depart, which shows what their reads came to.
    events.push(read('Z', (events.at(-1)?.time ?? 0) + 900));
    const run = () => atOnce(events, presence({ ...options, scheduler: noTimers }));
    expect(run()).toStrictEqual(plainly(run));
  });
  fc.assert(property, { ...seeded, numRuns: 500 });
});

it('gives the same events as the plain path in a crowd with known tags', () => {
  const tags = tagsNamed('P', 150);
  const present = tags.slice(100).map((epc) => ({ epc, pc: '3000', antenna: 1, since: -1 }));
  const fields = (_: string, index: number) => ({ antenna: index % 5 === 0 ? 2 : 1, rssi: 10 + (index % 7) });
  const events = [...crowdReads(tags, 0, 40_000, { seed: 1, fields }), read('Z', 99_000)];
  const run = () => atOnce(events, presence({ present, scheduler: noTimers }));
  expect(run()).toStrictEqual(plainly(run));
});

it('leaves the object of a tag that stays where it is alone', () => {
  const addRead = vi.spyOn(TrackedTag.prototype, 'addRead');
  const reads = [0, 10, 20, 30].map((time) => read('A', time, usual));
  atOnce(reads, presence({ scheduler: noTimers }));
  expect(addRead).toHaveBeenCalledTimes(1);
});
