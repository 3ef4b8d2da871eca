import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { TransportError } from '@rxfid/transport';
import { describe, expect, it } from 'vitest';
import { APPLE, failure, onBench, rewire } from '../bench.fixture.js';
import { connect } from '../connect.js';

/** Makes the reader deaf for 5 s after each time that its port opens. */
function slowToStart(sim, time) {
  const open = sim.open;
  let openedAt;
  sim.open = (host) => ((openedAt = time.now()), open(host));
  return rewire(sim, { sent: (text) => (time.now() - openedAt < 5000 ? '' : text) });
}

describe('a reader that needs 5 s after its port opens', () => {
  it('is refused by default', () =>
    expect(onBench({ before: slowToStart }, () => undefined)).rejects.toMatchObject(failure('not-a-reader')));

  it('is waited for no longer than it takes, and again after an unplug', () =>
    onBench({ before: slowToStart, options: { readyTimeoutMs: 60_000 } }, async ({ reader, sim, time }) => {
      expect(time.now() % 10_000).toBeLessThan(5700);
      sim.faults.hangUp();
      await time.advance(6000);
      expect(await reader.get('q')).toBe(3);
    }));

  it('does not run an inventory that was left half typed', () => {
    const before = (sim, time) => slowToStart(sim, time).run('XW011102DEAD') && sim.type('t61');
    return onBench({ before, options: { readyTimeoutMs: 6000 } }, ({ sim }) =>
      expect(sim.tags[0].epc).toBe(APPLE),
    );
  });
});

describe('a first connection', () => {
  function absentFor(outageMs, options) {
    const time = createVirtualTime();
    const sim = createSimulator({ scheduler: time });
    sim.faults.refuseOpen(outageMs);
    const attempts = [];
    const onRetry = ({ attempt, error }) => attempts.push([attempt, error.code]);
    const reconnect = { random: () => 0 };
    return { time, attempts, connecting: connect(sim, { scheduler: time, reconnect, onRetry, ...options }) };
  }

  it('is retried until the reader is there', async () => {
    const { time, attempts, connecting } = absentFor(500, { retryForMs: Infinity });
    const reader = await time.run(connecting);
    expect(attempts).toEqual([1, 2, 3].map((attempt) => [attempt, 'connection-refused']));
    expect(reader.counters().reconnects).toBe(0);
    await time.run(reader.close());
  });

  it.each([0, 1000])("fails with the last attempt's error after %i ms", async (retryForMs) => {
    const { time, connecting } = absentFor(60_000, { retryForMs });
    await expect(time.run(connecting)).rejects.toMatchObject(failure('connection-refused'));
    expect([time.now(), time.pendingTimers]).toEqual([retryForMs, 0]);
  });

  it('can be aborted between attempts', async () => {
    const abort = new AbortController();
    const { time, connecting } = absentFor(60_000, { retryForMs: Infinity, signal: abort.signal });
    time.schedule(() => abort.abort(), 1000);
    await expect(time.run(connecting)).rejects.toMatchObject(failure('aborted'));
    expect([time.now(), time.pendingTimers]).toEqual([1000, 0]);
  });

  it('is not retried when waiting cannot help', async () => {
    const error = new TransportError('unsupported', 'No serial ports here.');
    await expect(
      connect({ name: 'x', open: () => Promise.reject(error) }, { retryForMs: Infinity }),
    ).rejects.toBe(error);
  });
});
