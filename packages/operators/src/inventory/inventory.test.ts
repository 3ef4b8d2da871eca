import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { firstValueFrom, lastValueFrom, map, mergeMap, Subject, take, throwError, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { inventory } from './inventory.js';
import { triggeredInventories } from './triggered.js';

const EPC = '3074257BF7194E4000001A85';
const all = (source) => lastValueFrom(source.pipe(toArray()));

function withReader(test) {
  const time = createVirtualTime();
  const sim = createSimulator({
    scene: { tags: [{ epc: EPC, user: 'CAFE' }] },
    scheduler: time,
    paced: true,
  });
  const sent = [];
  const received = [];
  const trace = ({ type, bytes }) =>
    bytes && (type === 'sent' ? sent : received).push(Buffer.from(bytes).toString());
  const body = async () => {
    const reader = await connect(sim, { scheduler: time, trace });
    await test({ reader, sim, time, sent, received });
    await reader.close();
  };
  return time.run(body());
}

describe('inventory', () => {
  it('gives reads in the documented shape', () =>
    withReader(async ({ reader }) => {
      const read = await firstValueFrom(
        inventory(reader, { antennas: [1], xdata: { note: { bank: 'user', words: 1 } } }),
      );
      expect(Object.keys(read).sort().join(' ')).toBe(
        'antenna channel epc frequencyKhz i pc q readerClock rssi slot time type xdata',
      );
      expect(read).toMatchObject({
        epc: EPC,
        pc: '3000',
        antenna: 1,
        xdata: { note: { ok: true, data: 'CAFE' } },
      });
    }));

  it('emits a read with its last XDATA line, before the next tag', () =>
    withReader(async ({ reader, received }) => {
      const tagLinesSoFar = () => received.join('').split('TAG=').length - 1;
      const run = inventory(reader, { xdata: { note: { bank: 'user', words: 1 } } });
      expect(await all(run.pipe(map(tagLinesSoFar), take(3)))).toEqual([1, 2, 3]);
    }));

  it('starts with its first subscriber, is shared, and can be run again', () =>
    withReader(async ({ reader, sim, time }) => {
      const run = inventory(reader, { rounds: 3 });
      await time.advance(100);
      expect(sim.readsSent).toBe(0);
      const [reads, events] = await Promise.all([all(run), all(run.events)]);
      expect(events.map(({ type }) => type)).toEqual(['started', 'read', 'read', 'read', 'stopped']);
      expect(reads).toEqual(events.slice(1, 4));
      expect(await all(run)).toHaveLength(3);
    }));

  it('fails as busy beside another, which goes on', () =>
    withReader(async ({ reader }) => {
      const first = all(inventory(reader, { rounds: 3 }));
      await expect(all(inventory(reader))).rejects.toMatchObject({ code: 'busy' });
      expect(await first).toHaveLength(3);
    }));

  it.each(['Observable', 'AbortSignal', 'stop()', 'close()'])(
    'stops at once by %s, and delivers what was on the wire',
    (way) =>
      withReader(async ({ reader, sim, time, sent }) => {
        const [key, abort] = [new Subject(), new AbortController()];
        const run = inventory(reader, { until: way === 'Observable' ? key : abort.signal });
        const done = all(run);
        await time.advance(300);
        while (sim.readsSent === reader.counters().reads) await time.advance(1);

        const stops = {
          Observable: () => key.next('q'),
          AbortSignal: () => abort.abort(),
          'stop()': run.stop,
          'close()': reader.close,
        };
        void stops[way]();
        expect(sent.slice(-2)).toEqual(['T4\r', '\r']);
        expect(await done).toHaveLength(sim.readsSent);
        expect(sim.radioOn).toBe(false);
      }),
  );

  it.each([
    ['unsubscribing', take(2)],
    ['an error downstream', mergeMap(() => throwError(() => new Error('No.')))],
  ])('stops at once by %s', (_way, ending) =>
    withReader(async ({ reader, sim, sent }) => {
      await all(inventory(reader).pipe(ending)).catch(() => undefined);
      expect(sent.slice(-2)).toEqual(['T4\r', '\r']);
      expect(await reader.getInputs()).toEqual([false, false]);
      expect(sim.radioOn).toBe(false);
    }),
  );

  it('never starts the radio if the stop came first', () =>
    withReader(async ({ reader, sim }) => {
      const events = await all(inventory(reader, { until: AbortSignal.abort() }).events);
      expect(events).toMatchObject([{ type: 'stopped', summary: { reads: 0 } }]);
      expect(sim.commands).not.toContain('T4');
    }));

  it('honours a pause that was taken before the run began', () =>
    withReader(async ({ reader, sim, time }) => {
      const run = inventory(reader, { rounds: 1 });
      const resume = run.events.pause();
      const done = all(run);
      await time.advance(1000);
      expect(sim.readsSent).toBe(0);
      resume();
      expect(await done).toHaveLength(1);
    }));
});

describe('triggeredInventories', () => {
  it.each([
    [{ on: 'rising', durationMs: 200 }, 200],
    [{ on: 'falling', durationMs: 300 }, 300],
    [{ on: 'high' }, 600],
  ])('on %j gives one run for each pulse, and disarms on unsubscribe', (trigger, durationMs) =>
    withReader(async ({ reader, sim, time }) => {
      const runs = [];
      const subscription = triggeredInventories(reader, { pin: 0, ...trigger })
        .pipe(mergeMap((run) => run.events.pipe(toArray())))
        .subscribe((events) => runs.push(events));
      for (const high of [false, true, false, true, false]) {
        sim.setInput(0, high);
        await time.advance(600);
      }
      subscription.unsubscribe();
      await time.advance(100);

      const lengths = runs.map((events) => events.at(-1).summary.durationMs);
      expect(lengths).toEqual([expect.closeTo(durationMs, -2), expect.closeTo(durationMs, -2)]);
      expect(runs[1][1]).toMatchObject({ type: 'read', epc: EPC });
      expect(sim.settings.triggers[0].active).toBe(false);
    }),
  );

  it('is disarmed while its level still holds, and armed again after a power cut', () =>
    withReader(async ({ reader, sim, time }) => {
      const until = new Subject();
      const done = all(triggeredInventories(reader, { pin: 1, on: 'low', until }).pipe(mergeMap(all)));
      await time.advance(1000);
      sim.faults.hangUp();
      sim.powerCycle();
      await time.advance(2000);
      expect(sim.radioOn).toBe(true);
      until.next();

      expect((await done).filter((reads) => reads.length > 10)).toHaveLength(2);
      await time.advance(1000);
      expect([sim.radioOn, sim.settings.triggers[1].active]).toEqual([false, false]);
    }));
});
