import { firstValueFrom, interval, take, timer, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { eventsOf, failure, onBench } from './bench.fixture.js';
import { toRxjsScheduler } from './rxjs-scheduler.js';

const MISTAKE = new Error('A mistake in the callback.');
const throwing = () => {
  throw MISTAKE;
};

describe('a callback that throws', () => {
  it.each(['M0', 'T4', 'BRS'])('onLine fails %s with its error, and the link stays up', (command) =>
    onBench({ quirks: { banner: 'text' } }, async ({ reader, sim }) => {
      await expect(reader.send(command, { onLine: throwing })).rejects.toBe(MISTAKE);
      expect(sim.radioOn).toBe(false);
      expect(await reader.get('q')).toBe(3);
      expect(reader.counters().reconnects).toBe(0);
    }),
  );

  it('trace closes the reader with its error, which the run and the calls get', () => {
    let isBroken = false;
    return onBench({ options: { trace: () => isBroken && throwing() } }, async ({ reader, sim, time }) => {
      const ended = eventsOf(reader.run()).catch((error) => error);
      await time.advance(500);
      isBroken = true;
      await expect(reader.getInputs()).rejects.toBe(MISTAKE);
      expect(await ended).toBe(MISTAKE);
      await reader.close();
      expect(await firstValueFrom(reader.link)).toEqual({ state: 'closed', error: MISTAKE });
      expect(sim.radioOn).toBe(false);
    });
  });
});

describe("a capture's sink", () => {
  const recordingTo = (close) => ({ options: { record: { write: () => undefined, close } } });

  it.each([throwing, () => Promise.reject(MISTAKE)])('that fails to close is reported by the link', (close) =>
    onBench(recordingTo(close), async ({ reader }) => {
      const states = firstValueFrom(reader.link.pipe(toArray()));
      await reader.close();
      expect((await states).at(-1)).toEqual({ state: 'closed', error: MISTAKE, captureError: MISTAKE });
    }),
  );

  it('that hangs does not hold close() past its limit, even on a silent link', () =>
    onBench(
      recordingTo(() => new Promise(() => undefined)),
      async ({ reader, sim, time }) => {
        reader.run({ prefix: 'BAD' });
        await time.advance(500);
        sim.faults.goSilent();
        const startedAt = time.now();
        await reader.close();
        expect(time.now() - startedAt).toBeLessThanOrEqual(3000);
        expect((await firstValueFrom(reader.link)).captureError).toMatchObject(failure('timeout', /capture/));
      },
    ));
});

it('disposing of a reader closes it', () =>
  onBench({}, async ({ reader, sim }) => {
    await reader[Symbol.asyncDispose]();
    expect(sim.connected).toBe(false);
  }));

it("RxJS's timer and interval run on the reader's clock, and leave no timer behind", () =>
  onBench({}, async ({ reader, time }) => {
    const scheduler = toRxjsScheduler(reader.scheduler);
    const [startedAt, timers] = [time.now(), time.pendingTimers];
    expect(await firstValueFrom(interval(100, scheduler).pipe(take(3), toArray()))).toEqual([0, 1, 2]);
    await firstValueFrom(timer(new Date(startedAt + 1000), scheduler));
    timer(60_000, scheduler).subscribe().unsubscribe();
    expect([time.now() - startedAt, time.pendingTimers]).toEqual([1000, timers]);
  }));

it.each([3_600_000, -3_600_000])(
  'a step of the clock by %i ms neither probes nor drops an idle link',
  (stepMs) =>
    onBench({}, async ({ reader, sim, time }) => {
      await time.advance(4000);
      await reader.getInputs();
      const sent = sim.commands.length;
      time.stepClock(stepMs);
      await time.advance(4000);
      expect(sim.commands).toHaveLength(sent);
      await time.advance(2000);
      expect(sim.commands).toHaveLength(sent + 1);
    }),
);
