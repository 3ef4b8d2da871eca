// Readers that keep to what is documented, and differ from the simulator in ways that no switch covers.
import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { APPLE, BADGE, epcsIn, eventsOf, onBench, PEAR, rewire, summaryOf } from '../bench.fixture.js';

const isPrompt = (text) => text.endsWith('READY>');

/** Delays what the host sends. `delayMs` gives the delay for each write, and order is kept. */
function lagging(sim, time, delayMs) {
  const open = sim.open;
  sim.open = async (host) => {
    const connection = await open(host);
    let dueAt = 0;
    const write = (bytes) => {
      dueAt = Math.max(dueAt + 0.001, time.now() + delayMs());
      time.schedule(() => connection.write(bytes), dueAt - time.now());
    };
    return { write, close: () => connection.close() };
  };
}

it.each([600, 1500])(
  'a link that takes %i ms, to a reader that answers resets with a bare prompt',
  (delayMs) =>
    onBench(
      {
        before: (sim, time) =>
          lagging(rewire(sim, { sent: (text) => text.replace(/^MR\r/, '\r') }), time, () => delayMs),
      },
      async ({ reader }) => {
        expect(epcsIn(await eventsOf(reader.run({ durationMs: 3000 })))).toEqual([APPLE, PEAR, BADGE]);
        expect(reader.counters().reconnects).toBe(0);
      },
    ),
);

it('a reader that goes on for 4 s after a stop is waited for, and no read is lost', () => {
  const before = (sim, time) => {
    let heededAt = 0;
    const untilHeeded = () => (heededAt = heededAt > time.now() ? heededAt : time.now() + 4100) - time.now();
    lagging(sim, time, () => (sim.radioOn ? untilHeeded() : 0));
    sim.run('T4');
  };
  return onBench({ before }, async ({ reader, sim }) => {
    const sentBefore = sim.readsSent;
    const events = await eventsOf(reader.run({ durationMs: 300 }));
    expect(events.at(-1).reason).toBe('stopped');
    expect(summaryOf(events).reads).toBe(sim.readsSent - sentBefore);
  });
});

it.each([[''], ['BAD PARAMETER\r\n'], ['MODE=AUTO\r\n']])(
  'a reader that answers a query for one value with %j',
  (answer) => {
    let isQuery = false;
    const sent = (text) => {
      isQuery = /^I[A-Z]\r/.test(text) && text !== 'ID\r';
      return text;
    };
    const received = (text) => (isQuery ? `${answer}\r\nREADY>` : text);
    return onBench({ paced: false, before: (sim) => rewire(sim, { sent, received }) }, async ({ reader }) => {
      expect(epcsIn(await eventsOf(reader.run({ mode: 'T', prefix: 'BAD', rounds: 3 })))).toEqual([BADGE]);
      expect(await reader.readTag(APPLE, { bank: 'user', words: 1 })).toMatchObject({ data: '1111' });
      await expect(reader.get('q')).rejects.toMatchObject({ code: 'unsupported' });
    });
  },
);

describe.each([5, 30])('a level trigger that starts its next run %i ms after the prompt', (delayMs) => {
  function eager(sim, time) {
    let restart;
    const received = (text) => {
      if (isPrompt(text)) restart = time.schedule(() => sim.settings.triggers[1].active && start(), delayMs);
      return text;
    };
    const start = () => {
      sim.run('T3');
      sim.faults.inject('STARTINVENTORY\r\n');
    };
    const sent = (text) => {
      restart?.unsubscribe();
      return text;
    };
    return rewire(sim, { sent, received });
  }

  it('is switched off on connecting', () =>
    onBench(
      { paced: false, before: (sim, time) => eager(sim, time).run('GT1123', 'T3') },
      async ({ reader, sim }) => {
        expect(sim.settings.triggers[1].active).toBe(false);
        expect(await reader.getInputs()).toEqual([false, false]);
      },
    ));

  it('makes way for a call, comes back, and is disarmed by a stop', () =>
    onBench({ paced: false, before: eager }, async ({ reader, sim, time }) => {
      const run = reader.run({ trigger: { pin: 1, on: 'high' } });
      const done = eventsOf(run);
      await time.advance(500);
      await reader.setOutput(0, true);
      await time.advance(500);
      expect(sim.radioOn).toBe(true);
      run.stop();
      expect(epcsIn(await done)).toHaveLength(3);
      expect([sim.radioOn, sim.settings.triggers[1].active]).toEqual([false, false]);
    }));
});

it('close() says when it could not put the reader back', () =>
  onBench({}, async ({ reader, sim, time }) => {
    reader.run({ prefix: 'BAD' });
    await time.advance(500);
    sim.faults.goSilent();
    await reader.close();
    expect(await firstValueFrom(reader.link)).toEqual({ state: 'closed', unrestored: true });
  }));
