import { createVirtualTime } from '@rxfid/simulator';
import { memory } from '@rxfid/transport';
import { describe, expect, it } from 'vitest';
import { APPLE, BADGE, PEAR, eventsOf, failure, onBench } from '../bench.fixture.js';
import { connect } from '../connect.js';

const epcsOf = (sim) => sim.tags.map(({ epc }) => epc);
function abortedAfter(time, delayMs) {
  const abort = new AbortController();
  time.schedule(() => abort.abort(), delayMs);
  return abort.signal;
}

const firstLine = async (reader, command, options) => (await reader.send(command, options))[0];

describe('connect gets in step with a reader that is', () => {
  it.each([
    ['idle', {}],
    ['streaming', { before: (sim) => sim.run('T4') }],
    [
      'streaming, and takes the stop as a command',
      { before: (sim) => sim.run('T'), quirks: { stopCharacter: 'parsed' } },
    ],
    ['half-way through a command', { before: (sim) => sim.type('XR01') }],
    ['half-way through a command that starts an inventory', { before: (sim) => sim.type('T4') }],
    ['taking a macro', { before: (sim) => sim.type('NMW\rIQ2\r') }],
    [
      'taking a macro in silence',
      { before: (sim) => sim.type('NMW\r'), quirks: { macroPrompt: 'after-end' } },
    ],
    ['printing a banner', { quirks: { banner: 'garbled' } }],
  ])('%s', (_state, bench) =>
    onBench(bench, async ({ reader, sim }) => {
      expect(await firstLine(reader, 'M2')).toBe('MASK=2');
      expect(sim.radioOn).toBe(false);
    }),
  );

  it('half-way through a line, with the reply to an earlier handshake still on its way', () =>
    onBench(
      {
        before(sim) {
          const open = sim.open;
          sim.open = async (receiver) => {
            const connection = await open(receiver);
            sim.faults.inject('8250 02 A\r\n\r\nREADY>RDDESCRIPTOR=0\r\n\r\nREADY>');
            return connection;
          };
        },
      },
      async ({ reader }) => expect(await firstLine(reader, 'M2')).toBe('MASK=2'),
    ));

  it('armed, with an inventory typed and not entered, and writes to no tag', () =>
    onBench({ before: (sim) => sim.run('XW011102DEAD') && sim.type('t61') }, async ({ sim }) => {
      expect(epcsOf(sim)).toEqual([APPLE, PEAR, BADGE]);
    }));

  it('armed, and changes nothing', () =>
    onBench({ before: (sim) => sim.run('XW011102DEAD', 'IT1') }, async ({ sim }) => {
      expect(sim.armed).toEqual(['XW0']);
      expect(sim.commands.filter(Boolean)).toEqual(['ZZ', 'XR0']);
    }));
});

describe('a device that is no reader', () => {
  it.each([
    ['says nothing', () => '', /It sent nothing/],
    ['is a modem', () => '\r\nERROR\r\n', /It sent "ERROR"/],
    ['is a login with no line end', () => '\x1b[1mlogin: ', /It sent "\\x1B\[1mlogin: /],
    ['echoes', (text) => text, /does not answer as a Thinkify reader/],
  ])('and %s is refused within the time-out', async (_kind, answer, message) => {
    const time = createVirtualTime();
    const transport = memory('/dev/ttyS0');
    transport.device.onWrite((text) => transport.device.write(answer(text)));
    await expect(time.run(connect(transport, { scheduler: time }))).rejects.toMatchObject(
      failure('not-a-reader', message),
    );
    expect(time.now()).toBeLessThanOrEqual(2000);
    expect(transport.device.isOpen).toBe(false);
    expect(time.pendingTimers).toBe(0);
  });
});

describe('connect', () => {
  const neverOpens = { name: 'stuck', open: () => new Promise(() => undefined) };

  it('gives up on a transport that never opens', async () => {
    const time = createVirtualTime();
    await expect(time.run(connect(neverOpens, { scheduler: time }))).rejects.toMatchObject(
      failure('timeout', /did not open/),
    );
  });

  it('can be aborted', async () => {
    const abort = new AbortController();
    const connecting = connect(neverOpens, { signal: abort.signal });
    abort.abort();
    await expect(connecting).rejects.toMatchObject(failure('aborted'));
  });

  it("passes on the transport's error, and closes the capture", async () => {
    const error = new Error('No such port.');
    let closes = 0;
    const record = { write: () => undefined, close: () => void closes++ };
    await expect(connect({ name: 'x', open: () => Promise.reject(error) }, { record })).rejects.toBe(error);
    expect(closes).toBe(1);
  });

  it('names a wrong argument', async () => {
    await expect(connect('/dev/ttyACM0')).rejects.toMatchObject(
      failure('invalid-argument', /serial\(path\)/),
    );
    await expect(connect(neverOpens, { timeout: 5 })).rejects.toMatchObject(
      failure('invalid-argument', /"timeout"/),
    );
  });
});

describe('commands', () => {
  it('go one at a time, in order', () =>
    onBench({ quirks: { busyInput: 'dropped' } }, async ({ reader }) => {
      const replies = await Promise.all([3, 1, 0, 2].map((index) => firstLine(reader, `M${index}`)));
      expect(replies).toEqual(['MASK=3', 'MASK=1', 'MASK=0', 'MASK=2']);
    }));

  it.each([2100, 2400, 3000, 3900])('never get a reply that was %i ms late for the one before', (lateMs) =>
    onBench({}, async ({ reader, sim }) => {
      for (const slow of ['M1', 'XR0', 'XR']) {
        sim.faults.answerLate(lateMs);
        await expect(reader.send(slow)).rejects.toMatchObject(failure('timeout', /within 2000 ms/));
        expect(await firstLine(reader, 'M2')).toBe('MASK=2');
      }
    }),
  );

  it.each(['none', 'text'])('do not take the prompt of a reset for a reply, with banner %s', (banner) =>
    onBench({ quirks: { banner } }, async ({ reader, sim }) => {
      await reader.configure({ q: 5, session: 2 });
      sim.faults.reset();
      await expect(reader.setLeds(1)).rejects.toMatchObject(failure('bad-reply', /reset during SLM1/));
      expect([await reader.get('q'), await reader.get('session')]).toEqual([5, 2]);
    }),
  );

  it('find the settings in force after a reset that hid in a handshake', () =>
    onBench({}, async ({ reader, sim, time }) => {
      await reader.configure({ q: 5 });
      await reader.send('T4', { signal: abortedAfter(time, 100) });
      sim.faults.reset();
      expect(await reader.get('q')).toBe(5);
    }));

  it('can be aborted while they wait, and while they run', () =>
    onBench({}, async ({ reader, sim, time }) => {
      const abort = new AbortController();
      sim.faults.answerLate(500);
      const calls = ['M0', 'G11'].map((command) =>
        reader.send(command, { signal: abort.signal }).catch((error) => error.code),
      );
      await time.advance(100);
      abort.abort();
      expect(await Promise.all(calls)).toEqual(['aborted', 'aborted']);
      expect(await firstLine(reader, 'M2')).toBe('MASK=2');
      expect(sim.commands).not.toContain('G11');
    }));

  it('are refused at once when 1,024 are waiting', () =>
    onBench({ paced: false }, async ({ reader }) => {
      const calls = Array.from({ length: 1026 }, () =>
        reader.getInputs().then(
          () => 'done',
          (error) => error.code,
        ),
      );
      expect((await Promise.all(calls)).slice(-2)).toEqual(['done', 'queue-full']);
    }));

  it('fail on a reply of more than 1,024 lines', () =>
    onBench({ paced: false }, async ({ reader, sim, time }) => {
      sim.faults.answerLate(100);
      const call = reader.send('M0').catch((error) => error);
      await time.advance(10);
      sim.faults.inject('A=1\r\n'.repeat(2000));
      expect(await call).toMatchObject(failure('bad-reply', /more than 1024 lines/));
      expect(await firstLine(reader, 'M2')).toBe('MASK=2');
    }));

  it.each([
    [{}],
    [{ stopCharacter: 'parsed' }],
    [{ busyInput: 'dropped' }],
    [{ stopCharacter: 'parsed', busyInput: 'dropped' }],
  ])('each get their own reply through 1,000 starts and stops, with %j', (quirks) =>
    onBench({ quirks }, async ({ reader, sim, time }) => {
      let crossings = 0;
      for (let cycle = 0; cycle < 1000; cycle++) {
        const run = reader.run({ mode: 'T4', rounds: cycle % 4 === 0 ? undefined : 1 });
        const done = eventsOf(run);
        // The stop sweeps across the whole length of a counted run, and past its end.
        run.events.subscribe(({ type }) => {
          if (type !== 'started') return;
          const stop = () => {
            if (!sim.radioOn && sim.commands.at(-1) === 'T41' && cycle % 100 > 10 && isOpen) crossings++;
            run.stop();
          };
          time.schedule(stop, (cycle % 100) / 2);
        });
        let isOpen = true;
        await done;
        isOpen = false;
        expect(await firstLine(reader, `XW${cycle % 4}`)).toBe(`WRDESCRIPTOR=${cycle % 4}`);
      }
      expect(crossings).toBeGreaterThan(10);
      expect(reader.counters()).toMatchObject({
        reads: sim.readsSent,
        missing: 0,
        discarded: 0,
        reconnects: 0,
      });
    }),
  );
});
