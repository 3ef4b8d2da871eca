import type { InventoryEvent, TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { from, map, Observable, VirtualTimeScheduler } from 'rxjs';
import type { OperatorFunction } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect } from 'vitest';
import type { Scheduler } from '@rxfid/reader';

export const seeded = { seed: 20_261_220, numRuns: 200 };

export const noTimers: Scheduler = { now: () => 0, schedule: () => ({ unsubscribe() {} }) };

export function read(epc: string, time: number, more: Partial<TagRead> = {}): TagRead {
  return { type: 'read', epc, pc: '3000', time, ...more };
}

const named = (reader?: string) => (reader === undefined ? {} : { reader });

export function paused(time: number, reader?: string): InventoryEvent {
  return { type: 'paused', reason: 'command', time, ...named(reader) };
}

export function gap(time: number, durationMs: number, reader?: string): InventoryEvent {
  return { type: 'gap', reason: 'command', time, durationMs, ...named(reader) };
}

export function started(time: number, reader?: string): InventoryEvent {
  return { type: 'started', time, ...named(reader) };
}

export function empty(time: number, reader?: string): InventoryEvent {
  return { type: 'empty', time, ...named(reader) };
}

export function stopped(time: number, reader?: string): InventoryEvent {
  const counts = { reads: 0, filtered: 0, discarded: 0, emptyRounds: 0, gaps: 0, missing: 0 };
  const summary = { ...counts, gapMs: 0, durationMs: 0 };
  return { type: 'stopped', reason: 'stopped', time, summary, ...named(reader) };
}

/** What an operator makes of events that come all at once. It throws what the stream fails with. */
export function atOnce<In, Out>(events: readonly In[], operator: OperatorFunction<In, Out>): Out[] {
  const output: Out[] = [];
  let failure: { error: unknown } | undefined;
  operator(from(events)).subscribe({
    next: (out) => output.push(out),
    error: (error) => (failure = { error }),
  });
  if (failure) throw failure.error;
  return output;
}

/** What an operator makes of events that come `speed` times as fast as they happened, with timers running. */
export function paced<In extends { time: number }, Out>(
  events: readonly In[],
  make: (scheduler: Scheduler) => OperatorFunction<In, Out>,
  speed = 1,
): Out[] {
  const scheduler = new VirtualTimeScheduler();
  const source = new Observable<In>((subscriber) => {
    let latest = events[0]?.time ?? 0;
    const step = (index: number) => {
      const event = events[index];
      if (event === undefined) return subscriber.complete();
      const waitMs = Math.max(event.time - latest, 0) / speed;
      latest = Math.max(latest, event.time);
      scheduler.schedule(() => {
        subscriber.next(event);
        step(index + 1);
      }, waitMs);
    };
    step(0);
  });
  const output: Out[] = [];
  source.pipe(make(scheduler)).subscribe((out) => output.push(out));
  scheduler.flush();
  return output;
}

/**
 * Checks a marble diagram. Each character of `input` is a read at that frame, of the tag of that name unless
 * `reads` says otherwise. `show` gives the character, or the value in `values`, for each output.
 */
export function marbles<Out>(diagram: {
  input: string;
  output: string;
  operator: OperatorFunction<TagRead, Out>;
  show: (out: Out) => unknown;
  reads?: Record<string, Partial<TagRead>>;
  values?: Record<string, unknown>;
}): void {
  const scheduler = new TestScheduler((actual, expected) => expect(actual).toEqual(expected));
  scheduler.run(({ cold, expectObservable }) => {
    const reads = cold(diagram.input).pipe(map((name) => read(name, scheduler.now(), diagram.reads?.[name])));
    expectObservable(reads.pipe(diagram.operator, map(diagram.show))).toBe(diagram.output, diagram.values);
  });
}

const xdataResult = fc.constantFrom(
  { ok: true, data: 'AAAA' } as const,
  { ok: true, data: 'AAAA' } as const,
  { ok: true, data: 'BBBB' } as const,
  { ok: false, reason: 'no-response', message: 'no response' } as const,
  { ok: false, reason: 'tag-error', code: 4, message: 'memory locked' } as const,
);

const step = fc.record({
  // Mostly short, and in steps of 5 so that events often land exactly on a window's edge.
  waitMs: fc.constantFrom(0, 0, 5, 5, 10, 10, 15, 20, 45, 50, 130),
  kind: fc.constantFrom(...Array<'read'>(12).fill('read'), 'pause', 'stop', 'empty'),
  epc: fc.constantFrom('A', 'A', 'B', 'B', 'C', 'D'),
  reader: fc.constantFrom('dock', 'door'),
  antenna: fc.integer({ min: 1, max: 2 }),
  rssi: fc.integer({ min: 3, max: 33 }),
  xdata: fc.record({ tid: xdataResult, user: xdataResult }, { noNullPrototype: true }),
});

/** Well-formed events of two readers, in order of time: reads of four tags, gaps, stops and starts. */
export const histories: fc.Arbitrary<InventoryEvent[]> = fc
  .array(step, { maxLength: 80, size: 'max' })
  .map((steps) => {
    let time = 1_000_000;
    const off = new Map<string, { kind: string; since: number }>();
    return steps.map(({ waitMs, kind, epc, ...fields }) => {
      time += waitMs;
      const { reader } = fields;
      const down = off.get(reader);
      if (off.delete(reader)) {
        return down?.kind === 'pause' ? gap(time, time - down.since, reader) : started(time, reader);
      }
      if (kind === 'read') return read(epc, time, fields);
      if (kind === 'empty') return empty(time, reader);
      off.set(reader, { kind, since: time });
      return kind === 'pause' ? paused(time, reader) : stopped(time, reader);
    });
  });

export const readsOf = (events: readonly InventoryEvent[]) => events.filter((event) => event.type === 'read');

/** How many of the milliseconds from `start` up to `end` a reader was listening in, counted one by one. */
export function listenedMs(events: readonly InventoryEvent[], reader: unknown, start: number, end: number) {
  const switches = events.filter(
    (event) => event.reader === reader && ['paused', 'gap', 'stopped', 'started'].includes(event.type),
  );
  let total = 0;
  for (let time = start; time < end; time++) {
    const last = switches.findLast((event) => event.time <= time)?.type;
    if (last !== 'paused' && last !== 'stopped') total++;
  }
  return total;
}

/** Matches the error for a bad option, which must name it. */
export const invalid = (field: string) =>
  expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(field) });

/** Matches the error for a read that lacks a field. */
export const missing = (field: string) =>
  expect.objectContaining({ code: 'missing-field', message: expect.stringContaining(field) });
