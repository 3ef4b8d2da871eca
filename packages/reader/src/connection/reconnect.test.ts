import { firstValueFrom, filter } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { BADGE, epcsIn, eventsOf, failure, ofType, onBench, summaryOf } from '../bench.fixture.js';

const FAULTS = {
  'an unplug': (sim) => sim.faults.hangUp(),
  'an unplug that cuts the power': (sim) => {
    sim.faults.refuseOpen(3000);
    sim.faults.hangUp();
    sim.powerCycle();
  },
  'a half-open socket': (sim) => sim.faults.goSilent(),
  'a reset': (sim) => sim.faults.reset(),
};
const armOnReset = (sim) => sim.run('NMW', 'XW011102DEAD', 'END');
const reaching = (reader, state) => firstValueFrom(reader.link.pipe(filter((link) => link.state === state)));

describe.each(Object.entries(FAULTS))('after %s', (name, strike) => {
  it('a run resumes on the same subscription, with a gap, its filter and the settings', () =>
    onBench({ before: armOnReset }, async ({ reader, sim, time }) => {
      await reader.configure({ attenuation: 10 });
      await reader.send('ag2');
      const done = eventsOf(reader.run({ mode: 'T6', prefix: 'BAD', durationMs: 20_000 }));
      await time.advance(1000);
      strike(sim);
      const events = await done;

      expect(epcsIn(events.slice(events.findLastIndex(({ type }) => type === 'gap')))).toEqual([BADGE]);
      // A silent link is first reported as a silence, and then as lost.
      expect(summaryOf(events)).toMatchObject({ gaps: name === 'a half-open socket' ? 2 : 1, filtered: 0 });
      expect(sim.settings).toMatchObject({ attenuation: 10, gain: 2 });
      expect(sim.tags[2].epc).toBe(BADGE);
    }));

  it('an idle reader is disarmed and set up again, unasked', () =>
    onBench({ before: (sim) => sim.run('NMW', 'KL1', 'END', 'KL1') }, async ({ reader, sim, time }) => {
      await reader.configure({ q: 5 });
      strike(sim);
      await time.advance(15_000);
      expect(sim.settings.q).toBe(5);
      expect(sim.armed).toEqual([]);
      expect(await firstValueFrom(reader.link)).toEqual({ state: 'connected' });
    }));
});

describe('the link', () => {
  it('waits longer each time, up to the cap, and starts over after a good handshake', () =>
    onBench(
      { options: { reconnect: { maxDelayMs: 1000, random: () => 0.5 } } },
      async ({ reader, sim, time }) => {
        const attemptsAt = [];
        reader.link.subscribe((link) => link.state === 'reconnecting' && attemptsAt.push(time.now()));
        for (const outageMs of [2500, 200]) {
          sim.faults.refuseOpen(outageMs);
          sim.faults.hangUp();
          await time.advance(5000);
        }
        const waits = attemptsAt.slice(1).map((at, index) => at - attemptsAt[index]);
        expect(waits).toEqual([75, 150, 300, 600, 750, expect.any(Number), 75]);
        expect(reader.counters().reconnects).toBe(2);
      },
    ));

  it('keeps backing off from a port that opens and does not answer', () =>
    onBench({}, async ({ reader, sim, time }) => {
      sim.run('BOOTLOADER');
      await time.advance(60_000);
      expect((await firstValueFrom(reader.link)).attempt).toBeGreaterThan(5);
      await expect(reader.getInputs()).rejects.toMatchObject(failure('disconnected'));
      sim.powerCycle();
      await reaching(reader, 'connected');
    }));

  it('is not given up because no tag answers', () =>
    onBench({ scene: {}, quirks: { emptyRound: 'silent' } }, async ({ reader }) => {
      const events = await eventsOf(reader.run({ mode: 'T4', durationMs: 12_000 }));
      expect(ofType(events, 'gap').map(({ reason }) => reason)).toEqual(['probe', 'probe']);
      expect(summaryOf(events).gapMs).toBeLessThan(100);
      expect(reader.counters().reconnects).toBe(0);
    }));

  it('with reconnect off, ends a run with its summary and then the cause', () =>
    onBench({ options: { reconnect: false } }, async ({ reader, sim, time }) => {
      const run = reader.run();
      const types = [];
      run.events.subscribe({
        next: (event) => types.push(event.reason ?? event.type),
        error: (error) => types.push(error.code),
      });
      await time.advance(500);
      sim.faults.hangUp();
      await time.advance(10);
      expect(types.slice(-2)).toEqual(['cut', 'disconnected']);
      expect(await firstValueFrom(reader.link)).toMatchObject({ state: 'closed', error: expect.any(Error) });
      expect(() => reader.run()).toThrow(/is down/);
    }));
});

describe('close', () => {
  it.each([
    ['a run', () => undefined],
    ['a stall', (sim) => sim.faults.stall(60_000)],
    ['an outage', FAULTS['an unplug that cuts the power']],
    ['a silent link', FAULTS['a half-open socket']],
  ])('finishes within 3 s during %s, and ends what was waiting', (_during, strike) =>
    onBench({}, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ prefix: 'BAD' }));
      await time.advance(500);
      strike(sim);
      const call = reader.getInputs().catch((error) => error.code);
      const startedAt = time.now();
      await reader.close();

      expect(time.now() - startedAt).toBeLessThanOrEqual(3000);
      expect((await done).at(-1).type).toBe('stopped');
      expect(await call).toMatch(/closed|disconnected/);
      await expect(reader.getInputs()).rejects.toMatchObject(failure('closed'));
    }),
  );
});

it('a setting whose dialect was being probed when the link went is put back', async () => {
  for (let afterMs = 0; afterMs < 40; afterMs += 2) {
    await onBench({ before: (sim) => sim.run('IO12') }, async ({ reader, sim, time }) => {
      time.schedule(() => sim.faults.hangUp(), afterMs);
      await reader.get('outerLoops').catch(() => undefined);
      await time.advance(2000);
      expect(sim.settings.outerLoops).toBe(0x12);
    });
  }
});
