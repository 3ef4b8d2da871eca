import { EMPTY, from, NEVER, Observable, Subject, throwError } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { frozenClock, gatedConsumer, pausableSource, range, turn } from './backpressure.fixture.js';
import { consume, consumeBatches } from './index.js';

const scheduler = frozenClock;

function setUp(options = {}, start = consume) {
  const source = pausableSource();
  const gate = gatedConsumer();
  return { source, gate, job: start(source, gate.consumer, { scheduler, ...options }) };
}

describe('consume', () => {
  it('delivers any kind of item in order', async () => {
    const items = [1, undefined, null, 'text', { type: 'gap' }];
    const seen = [];
    const counters = await consume(from(items), (item) => seen.push(item), { whenFull: 'keep-latest' });
    expect(seen).toEqual(items);
    expect(counters).toMatchObject({ received: 5, delivered: 5, dropped: 0, abandoned: 0, depth: 0 });
  });

  it('settles for an empty and for a failing source', async () => {
    expect(await consume(EMPTY, () => {})).toMatchObject({ received: 0 });
    const failing = throwError(() => new Error('unplugged'));
    await expect(consume(failing, () => {})).rejects.toThrow('unplugged');
  });

  it('drains before it raises the error of the source', async () => {
    const { source, gate, job } = setUp();
    const outcome = job.catch((error) => [error.message, job.counters.delivered]);
    source.send([1, 2, 3]);
    source.error(new Error('unplugged'));
    await gate.finish(3);
    expect(await outcome).toEqual(['unplugged', 3]);
  });

  it('stops the source when the consumer fails, and counts what was left', async () => {
    const { source, gate, job } = setUp({ capacity: 2 });
    source.send([1, 2, 3, 4]);
    await gate.finish();
    gate.calls[1].reject(new Error('database down'));
    await expect(job).rejects.toThrow('database down');
    expect(job.counters).toMatchObject({ delivered: 1, abandoned: 3, depth: 0 });
    expect([source.observed, source.holds]).toEqual([false, 0]);
  });

  it('keeps to its concurrency, and ends after the last call', async () => {
    const { source, gate, job } = setUp({ concurrency: 3 });
    source.send(range(0, 5));
    source.complete();
    await turn();
    expect(gate.items()).toEqual([0, 1, 2]);
    await gate.finish(4);
    expect(await Promise.race([job, turn('pending')])).toBe('pending');
    await gate.finish();
    expect(await job).toMatchObject({ delivered: 5 });
  });

  it('waits for an Observable that the consumer returns', async () => {
    const work = new Subject();
    const job = consume(from([1]), () => work);
    await turn();
    expect([work.observed, job.counters.delivered]).toEqual([true, 0]);
    work.complete();
    expect(await job).toMatchObject({ delivered: 1 });
  });

  it('makes a consumer that never waits yield after 10 ms, and leaves no timer', async () => {
    let now = 0;
    const timers = new Set();
    const clock = {
      now: () => now,
      schedule: (work) => (timers.add(work), { unsubscribe: () => timers.delete(work) }),
    };
    const job = consume(from(range(0, 5)), () => (now += 4), { scheduler: clock });
    await turn();
    expect(job.counters.delivered).toBe(3);
    const [timer] = timers;
    timers.clear();
    timer();
    expect(await job).toMatchObject({ delivered: 5 });
    expect(timers.size).toBe(0);
  });

  it.each([
    [{ capacity: 0 }, 'capacity must be a whole number of 1 or more, not 0.'],
    [{ capacity: Infinity }, 'capacity must'],
    [{ capacity: 4, resumeAt: 4 }, 'resumeAt must be a whole number from 0 to 3, not 4.'],
    [{ concurrency: 1.5 }, 'concurrency must'],
    [{ whenFull: 'pause' }, 'pass the result of inventory() itself'],
    [{ whenFull: NEVER }, 'before any pipe()'],
    [{ key: 'EPC' }, 'key must be'],
    [{ whenFull: [] }, 'whenFull must'],
  ])('refuses %o', (options, message) => {
    expect(() => consume(NEVER, () => {}, options)).toThrow(message);
  });
});

describe('pausing', () => {
  it('pauses at the capacity, takes the overshoot, and resumes at the low-water mark', async () => {
    const { source, gate, job } = setUp({ capacity: 4, resumeAt: 1 });
    source.send([0, 1, 2]);
    expect(source.holds).toBe(0);
    source.send([3]);
    expect(source.holds).toBe(1);
    source.send([4, 5]);
    await gate.finish(3);
    expect([job.counters.depth, source.holds]).toEqual([2, 1]);
    await gate.finish();
    expect([job.counters.depth, source.holds]).toEqual([1, 0]);
    expect(job.counters).toMatchObject({ dropped: 0, peakDepth: 6, pauses: 1 });
  });

  it('pauses every source in an array', () => {
    const radios = [pausableSource(), pausableSource()];
    setUp({ capacity: 1, whenFull: radios }).source.send([1, 2]);
    expect(radios.map((radio) => radio.holds)).toEqual([1, 1]);
  });

  it('does not pause again for the events that pausing makes', async () => {
    const source = new Subject();
    const pause = () => (source.next({ type: 'paused' }), () => source.next({ type: 'gap' }));
    const seen = [];
    const job = consume(source, (item) => seen.push(item.type), {
      capacity: 1,
      whenFull: { pause },
      scheduler,
    });
    source.next({ type: 'read' });
    await turn();
    expect([seen, job.counters.pauses]).toEqual([['read', 'paused', 'gap'], 1]);
  });

  it('fails, after draining, when the source ignores the pause', async () => {
    const source = pausableSource();
    const job = consume(source, () => {}, { capacity: 2, maxOvershoot: 3 });
    source.send(range(0, 100));
    await expect(job).rejects.toMatchObject({ code: 'overflow' });
    expect(job.counters).toMatchObject({ received: 6, delivered: 5, dropped: 1, peakDepth: 5 });
  });
});

describe('failing', () => {
  it('is the default for a source that cannot pause, and stops even an endless synchronous one', async () => {
    const endless = new Observable((subscriber) => {
      while (!subscriber.closed) subscriber.next('item');
    });
    const job = consume(endless, () => {});
    await expect(job).rejects.toMatchObject({
      code: 'overflow',
      message: expect.stringContaining('whenFull'),
    });
    expect(job.counters).toMatchObject({ delivered: 1000, dropped: 1 });
  });

  it('raises an error that onDrop throws', async () => {
    const onDrop = () => expect.fail('from onDrop');
    const job = consume(from([1, 2, 3]), () => {}, { capacity: 1, whenFull: 'drop-oldest', onDrop });
    await expect(job).rejects.toThrow('from onDrop');
  });
});

describe('abandoning', () => {
  it('does not wait for a consumer that hangs, and says how much was left', async () => {
    const abandon = new Subject();
    const { source, gate, job } = setUp({ abandon });
    source.send(range(0, 5));
    source.complete();
    await gate.finish();
    abandon.next('key');
    expect(await job).toMatchObject({ delivered: 1, abandoned: 4, depth: 0 });
    expect([gate.calls[1].signal.aborted, abandon.observed]).toEqual([true, false]);
    await gate.finish();
    expect([job.counters.delivered, gate.calls.length]).toEqual([1, 2]);
  });

  it('stops a source that still runs', async () => {
    const controller = new AbortController();
    const { source, job } = setUp({ abandon: controller.signal });
    controller.abort();
    await job;
    expect(source.observed).toBe(false);
  });

  it('never starts for a signal that is already aborted', async () => {
    const { source, job } = setUp({ abandon: AbortSignal.abort() });
    expect(source.observed).toBe(false);
    expect(await job).toMatchObject({ received: 0 });
  });

  it('lets go of the signal after a normal end', async () => {
    const abandon = new Subject();
    await consume(from([1]), () => {}, { abandon });
    expect(abandon.observed).toBe(false);
  });
});

describe('consumeBatches', () => {
  it('hands over what is waiting, up to the batch size', async () => {
    const { source, gate, job } = setUp({ maxBatchSize: 3 }, consumeBatches);
    source.send([0]);
    await turn();
    source.send(range(1, 6));
    source.complete();
    await gate.finish(3);
    expect(gate.items()).toEqual([[0], [1, 2, 3], [4, 5]]);
    expect(await job).toMatchObject({ delivered: 6 });
  });
});
