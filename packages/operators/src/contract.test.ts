import type { InventoryEvent } from '@rxfid/codec';
import type { Scheduler } from '@rxfid/reader';
import fc from 'fast-check';
import * as t from 'io-ts';
import { ignoreElements, map, Observable, pipe, Subject, take } from 'rxjs';
import type { OperatorFunction } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { describe, expect, it } from 'vitest';
import { antennaStats } from './antennas/index.js';
import { checkTags, countTags } from './count/index.js';
import { eventCycles } from './cycles/index.js';
import { decodeEvents, decodeReads } from './decode/index.js';
import { dedupe, passes, sightings } from './dedup/index.js';
import { filterEpc, identify, toEpcis } from './gs1/index.js';
import * as everyExport from './index.js';
import type { KeyedOptions } from './keyed/options.js';
import {
  atOnce,
  histories,
  invalid,
  noTimers,
  paced,
  read,
  seeded,
  stopped,
} from './keyed/streams.fixture.js';
import { decodeLog } from './logs/index.js';
import { doorway, presence, presentTags } from './presence/index.js';
import { minRssi, nearestTag, smoothRssi } from './rssi/index.js';
import { repairTimes } from './time/index.js';
import { completeXdata, decodeXdata, mergeXdata, splitXdata } from './xdata/index.js';

type Make = (options: KeyedOptions) => OperatorFunction<InventoryEvent, { type: string; time: number }>;

const patient = { departAfterMs: 40, maxDepartAfterMs: 150, moveHoldMs: 10, moveDecayDbPerSecond: 300 };

const keyedOperators: Record<string, Make> = {
  dedupe: (options) => dedupe({ windowMs: 50, ...options }),
  'quiet dedupe': (options) => dedupe({ windowMs: 50, mode: 'quiet', ...options }),
  sightings: (options) => sightings({ windowMs: 50, ...options }),
  passes: (options) => passes({ quietMs: 50, minIntervalMs: 80, ...options }),
  'minRssi with hysteresis': (options) => minRssi(15, { hysteresisDb: 6, forgetAfterMs: 50, ...options }),
  smoothRssi: (options) => smoothRssi({ forgetAfterMs: 50, ...options }),
  nearestTag: (options) => nearestTag({ holdMs: 10, lostAfterMs: 50, ...options }),
  antennaStats: (options) => antennaStats({ windowMs: 50, ...options }),
  mergeXdata: (options) => mergeXdata({ windowMs: 50, ...options }),
  presence: (options) => presence({ ...patient, ...options }),
  doorway: (options) => doorway({ outside: 1, inside: 2, quietMs: 20, forgetAfterMs: 100, ...options }),
  'eventCycles by period': (options) => eventCycles({ periodMs: 25, maxIdleCycles: 1, ...options }),
  'eventCycles once stable': (options) => eventCycles({ stableMs: 20, periodMs: 60, ...options }),
};

const operators: Record<string, Make> = {
  ...keyedOperators,
  minRssi: () => minRssi(15),
  completeXdata: () => completeXdata(),
  splitXdata: () => splitXdata(() => {}),
  decodeXdata: () => decodeXdata('user', t.string),
  identify: () => identify(),
  filterEpc: () => filterEpc('80614141123458', { exclude: true }),
  repairTimes: ({ scheduler }) => repairTimes({ scheduler }),
  // Without keepCounting, a count ends by itself.
  countTags: ({ scheduler }) => countTags({ progressMs: 20, keepCounting: true, scheduler }),
  checkTags: ({ scheduler }) => checkTags(['AAAA'], { progressMs: 20, keepCounting: true, scheduler }),
};

type MakeDecoder = (scheduler: Scheduler) => OperatorFunction<Uint8Array, unknown>;

const decoders: Record<string, MakeDecoder> = {
  decodeReads: (scheduler) => decodeReads({ startTime: 0, scheduler }),
  decodeEvents: (scheduler) => decodeEvents({ startTime: 0, scheduler }),
  decodeLog: () => decodeLog({ startTime: 0 }),
};

/** Sources, consumers and values, each of which has tests of its own. */
const notOperators = [
  ...['inventory', 'triggeredInventories', 'mergeReaders', 'playCapture', 'checkQ', 'judgeQ'],
  ...['consume', 'consumeBatches', 'iterate'],
  ...['StreamError', 'noTimers', 'xdataBigInt', 'xdataNumber', 'xdataText'],
];

const chains: Record<string, Make> = {
  presentTags: ({ scheduler }) =>
    pipe(presence({ ...patient, scheduler }), presentTags({ windowMs: 15, scheduler })),
  toEpcis: ({ scheduler }) =>
    pipe(
      map((event) => (event.type === 'read' ? { ...event, epc: event.epc.repeat(4) } : event)),
      presence({ ...patient, scheduler }),
      toEpcis(),
      map((event) => ('eventTime' in event ? { ...event, time: Date.parse(event.eventTime) } : event)),
    ),
  'a long chain': ({ scheduler }) =>
    pipe(
      mergeXdata<InventoryEvent>({ windowMs: 20, scheduler }),
      minRssi(8),
      dedupe({ windowMs: 15, scheduler }),
      presence({ ...patient, scheduler }),
    ),
};

const failure = { ok: false, reason: 'no-response', message: 'no response' } as const;
const partial = (epc: string, time: number) =>
  read(epc, time, { rssi: 20, antenna: 1, xdata: { user: failure } });

/** What an operator makes of inputs of which its subscriber sends the next whenever it gets an output. */
function fedBack<In, Out>(inputs: readonly In[], operator: OperatorFunction<In, Out>): Out[] {
  const source = new Subject<In>();
  const waiting = [...inputs];
  const feed = () => waiting.length > 0 && source.next(waiting.shift()!);
  const output: Out[] = [];
  source.pipe(operator).subscribe((out) => (output.push(out), feed()));
  while (waiting.length > 0) feed();
  source.complete();
  return output;
}

/** A scheduler that counts the timers that are neither cancelled nor run. */
function countingTimers(inner: Scheduler = noTimers) {
  const timers = { live: 0, peak: 0 };
  const scheduler: Scheduler = {
    now: () => inner.now(),
    schedule(work, delayMs) {
      timers.peak = Math.max(timers.peak, ++timers.live);
      const timer = inner.schedule(work, delayMs);
      return { unsubscribe: () => (timers.live--, timer.unsubscribe()) };
    },
  };
  return { timers, scheduler };
}

it('has every export of the package on its lists', () => {
  const listed = Object.keys({ ...operators, ...chains, ...decoders }).flatMap((name) => name.split(' '));
  const unlisted = Object.keys(everyExport).filter(
    (name) => !listed.includes(name) && !notOperators.includes(name),
  );
  expect(unlisted).toEqual([]);
});

const encoder = new TextEncoder();
const tagLines = (index: number) => encoder.encode(`TAG=0800${1000 + index}\r\nTAG=0800${2000 + index}\r\n`);

/** Each operator, with the inputs that it takes. */
const manners: [
  string,
  (scheduler: Scheduler) => OperatorFunction<never, unknown>,
  (index: number) => unknown,
][] = [
  ...Object.entries({ ...operators, ...chains }).map(([name, make]): (typeof manners)[number] => [
    name,
    (scheduler) => make({ scheduler }),
    (index) => (index % 2 === 0 ? { type: 'empty', time: index } : partial('A', index)),
  ]),
  ...Object.entries(decoders).map(([name, make]): (typeof manners)[number] => [name, make, tagLines]),
];

describe.each(manners)('the manners of %s', (_name, makeForAnyInput, input) => {
  const make = makeForAnyInput as (scheduler: Scheduler) => OperatorFunction<unknown, unknown>;

  it('stops a synchronous source when its subscriber has had enough', () => {
    let sent = 0;
    let sentAtLastOutput = 0;
    const firehose = new Observable((subscriber) => {
      while (!subscriber.closed && sent < 100) subscriber.next(input(sent++));
    });
    firehose.pipe(make(noTimers), take(3)).subscribe(() => (sentAtLastOutput = sent));
    expect(sent).toBe(sentAtLastOutput);
    expect(sent).toBeLessThan(100);
  });

  it('handles inputs that a subscriber feeds back as if they had come next', () => {
    const inputs = Array.from({ length: 200 }, (_, index) => input(index));
    expect(fedBack(inputs, make(noTimers))).toEqual(atOnce(inputs, make(noTimers)));
  });

  it('gives each subscription the same output', () => {
    const inputs = Array.from({ length: 200 }, (_, index) => input(index));
    const operator = make(noTimers);
    expect(atOnce(inputs, operator)).toEqual(atOnce(inputs, operator));
  });

  it.each([
    ['an empty source', '---|', '^', '---|', '^--!'],
    ['a source that never emits', '-', '^', '-', '^'],
    ['an error', '-a-#', '^', '---#', '^--!'],
    ['completion with a tag held', '-a-|', '^', '---|', '^--!'],
    ['an early unsubscribe', '-a---a-|', '^--!', '-', '^--!'],
  ])('follows %s and leaves no timer', (_case, diagram, subscriber, output, subscribed) => {
    const virtual = new TestScheduler((actual, expected) => expect(actual).toEqual(expected));
    const { timers, scheduler } = countingTimers(virtual);
    virtual.run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(diagram, { a: input(1) });
      expectObservable(source.pipe(make(scheduler), ignoreElements()), subscriber).toBe(output);
      expectSubscriptions(source.subscriptions).toBe(subscribed);
    });
    expect(timers.live).toBe(0);
  });
});

describe.each(Object.entries({ ...operators, ...chains }))('%s', (name, make) => {
  it('gives the same output live, faster and all at once', () => {
    fc.assert(
      fc.property(histories, (history) => {
        // Without a last event that no filter drops, only a live run could know how long the tail was.
        const events = [...history, stopped((history.at(-1)?.time ?? 0) + 35, 'dock')];
        const expected = atOnce(events, make({ scheduler: noTimers }));
        for (const speed of [1, 2.5, 100]) {
          expect(paced(events, (scheduler) => make({ scheduler }), speed)).toEqual(expected);
        }
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  it('passes run events through untouched, and keeps its output in order of time', () => {
    const runEventTypes = ['started', 'empty', 'paused', 'gap', 'stopped'];
    const isRunEvent = (event: { type: string }) => runEventTypes.includes(event.type);
    fc.assert(
      fc.property(histories, (events) => {
        const output = atOnce(events, make({ scheduler: noTimers }));
        expect(output.filter(isRunEvent)).toEqual(events.filter(isRunEvent));
        // A pass is stamped at its peak, which is over before the pass is known.
        if (name === 'passes') return;
        const times = output.map((event) => event.time);
        expect(times).toEqual(times.toSorted((one, other) => one - other));
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  it('keeps the state of each subscription apart', () => {
    const [events] = fc.sample(
      histories.filter((history) => history.length > 50),
      { ...seeded, numRuns: 1 },
    );
    const operator = make({});
    expect(atOnce(events!, operator)).toEqual(atOnce(events!, operator));
  });
});

describe.each(Object.entries(keyedOperators))('keyed %s', (name, make) => {
  it('runs one timer for any number of tags, and none once they are all gone', () => {
    const virtual = new TestScheduler(() => {});
    const { timers, scheduler } = countingTimers(virtual);
    const source = new Subject<InventoryEvent>();
    virtual.run(() => {
      source.pipe(make({ scheduler })).subscribe();
      for (let tag = 0; tag < 100; tag++) virtual.schedule(() => source.next(partial(`T${tag}`, tag)), tag);
    });
    expect(timers).toEqual({ live: 0, peak: 1 });
  });

  it('reports each tag that it evicts', () => {
    const evictions: unknown[] = [];
    const reads = ['A', 'B', 'C', 'D'].map((epc, time) => partial(epc, time));
    atOnce(reads, make({ maxTags: 2, onEvict: (eviction) => evictions.push(eviction) }));
    const operator = expect.toSatisfy((own: string) => name.includes(own));
    expect(evictions).toEqual([
      { operator, key: 'A', time: 2 },
      { operator, key: 'B', time: 3 },
    ]);
  });

  it('forgets tags by the times of events alone when timers never fire', () => {
    const evictions: unknown[] = [];
    const reads = Array.from({ length: 500 }, (_, tag) => partial(`T${tag}`, tag * 20));
    atOnce(
      reads,
      make({ scheduler: noTimers, maxTags: 10, onEvict: (eviction) => evictions.push(eviction) }),
    );
    expect(evictions).toEqual([]);
  });

  it('handles events that a subscriber feeds back as if they had come next', () => {
    fc.assert(
      fc.property(histories, (events) => {
        expect(fedBack(events, make({ scheduler: noTimers }))).toEqual(atOnce(events, make({})));
      }),
      { ...seeded, numRuns: 30 },
    );
  });

  it.each([
    ['key', 'serial'],
    ['maxTags', 0],
    ['maxTags', 1.5],
    ['onEvict', true],
    ['scheduler', {}],
    ['scheduler', null],
    ['windowms', 5],
  ])('refuses %s: %j', (field, value) => {
    expect(() => make({ [field]: value })).toThrow(invalid(field));
  });
});
