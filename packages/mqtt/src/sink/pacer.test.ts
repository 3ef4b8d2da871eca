import { asyncScheduler } from 'rxjs';
import { afterEach, expect, it, vi } from 'vitest';
import { Pacer } from './pacer.js';

afterEach(() => void vi.useRealTimers());

/** Gives how many messages have gone, and how many wait, after `durationMs`. */
function run(backlog, arrivalsEachMs, durationMs) {
  vi.useFakeTimers();
  const state = { sent: 0, waiting: 0 };
  function flush() {
    for (; state.waiting > 0 && pacer.take(); state.waiting--) state.sent++;
  }
  function arrive(count) {
    for (let index = 0; index < count; index++, state.waiting++) pacer.countArrival();
    flush();
  }
  const pacer = new Pacer(500, asyncScheduler, flush);
  arrive(backlog);
  for (let time = 0; time < durationMs; time++) {
    vi.advanceTimersByTime(1);
    arrive(arrivalsEachMs);
  }
  return state;
}

it("sends a second's worth of a backlog at once, and the rest at the limit", () => {
  expect(run(5000, 0, 2000).sent).toBe(1500);
});

it('keeps up with a steady stream at ten times the limit', () => {
  expect(run(0, 5, 5000).waiting).toBeLessThan(300);
});

it('holds no timer once it is idle', () => {
  run(100, 0, 1000);
  expect(vi.getTimerCount()).toBe(0);
});
