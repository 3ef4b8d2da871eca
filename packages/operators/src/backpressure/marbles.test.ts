import { Observable } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { consume, iterate } from './index.js';

// TestScheduler cannot run promises, so these marbles are played on fake timers: a frame is 10 ms.
const FRAME_MS = 10;
const wait = (frames) => new Promise((resolve) => setTimeout(resolve, frames * FRAME_MS));

function cold(marbles) {
  return new Observable((subscriber) => {
    const act = (mark) => {
      if (mark === '|') subscriber.complete();
      else if (mark === '#') subscriber.error(new Error('failed'));
      else if (mark !== '-') subscriber.next(mark);
    };
    const timers = [...marbles].map((mark, frame) => setTimeout(act, frame * FRAME_MS, mark));
    return () => timers.forEach(clearTimeout);
  });
}

async function loop(source, consumer, options) {
  for await (const item of iterate(source, options)) await consumer(item);
}

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

describe.each([consume, loop])('a consumer that takes four frames, in %o', (start) => {
  it.each([
    ['empty', '--|', {}, '--|'],
    ['never', '', {}, ''],
    ['complete', '-abc|', {}, '-a---b---c---|'],
    ['error', '-abc#', {}, '-a---b---c---#'],
    ['exactly full', '-abc|', { capacity: 2 }, '-a---b---c---|'],
    ['one too many', '-abcd--e|', { capacity: 2 }, '-a---b---c---#'],
    ['drop-oldest', '-abcd|', { capacity: 2, whenFull: 'drop-oldest' }, '-a---c---d---|'],
    ['keep-latest', '-abcc|', { capacity: 2, whenFull: 'keep-latest', key: String }, '-a---b---c---|'],
    ['abandoned', '-a------b------c', { abandon: cold('------x') }, '-a----|'],
  ])('%s', async (_name, input, options, expected) => {
    let drawn = '';
    const draw = (mark) => (drawn = drawn.padEnd(Date.now() / FRAME_MS, '-') + mark);
    start(cold(input), (item) => (draw(item), wait(4)), options).then(
      () => draw('|'),
      () => draw('#'),
    );
    await vi.advanceTimersByTimeAsync(14 * FRAME_MS);
    expect(drawn).toBe(expected);
    expect(vi.getTimerCount()).toBe(0);
  });
});
