import { captureText, replay } from '@rxfid/transport';
import { createVirtualTime } from '@rxfid/simulator';
import { readFileSync } from 'node:fs';
import { firstValueFrom } from 'rxjs';
import { beforeAll, describe, expect, it } from 'vitest';
import { APPLE, BADGE, epcsIn, eventsOf, failure, ofType, onBench, summaryOf } from '../bench.fixture.js';
import { connect } from '../connect.js';

const PASSWORD = 'C0FFEE42';
const OPTIONS = { antennas: [1, 2], rotation: 'host', xdata: { tid: { bank: 'tid' } }, durationMs: 3000 };

async function record(bench, program) {
  let capture = '';
  const result = await onBench(
    { ...bench, options: { record: captureText((text) => (capture += text)) } },
    program,
  );
  return { capture, result };
}

const atOnce = (capture) => connect(replay(capture, { speed: Infinity }));

describe('a replay', () => {
  let capture, live;

  beforeAll(async () => {
    ({ capture, result: live } = await record({}, async ({ reader, sim, time }) => {
      const version = await reader.version();
      const done = eventsOf(reader.run(OPTIONS));
      await time.advance(700);
      await reader.setOutput(0, true);
      await time.advance(700);
      sim.faults.hangUp();
      return { version, first: await done, second: await eventsOf(reader.run({ rounds: 2 })) };
    }));
  });

  it.each([0.5, 1, 20, Infinity])('at speed %f gives the results of the live program', async (speed) => {
    const time = createVirtualTime();
    const program = async () => {
      const reader = await connect(replay(capture, { speed, scheduler: time }));
      return {
        version: await reader.version(),
        first: await eventsOf(reader.run(OPTIONS)),
        second: await eventsOf(reader.run({ rounds: 2 })),
      };
    };
    expect(await time.run(program())).toStrictEqual(live);
    expect(ofType(live.first, 'gap').map(({ reason }) => reason)).toEqual(['command', 'disconnected']);
    expect(time.now()).toBeCloseTo((live.second.at(-1).time - 1_797_740_000_000) / speed, -2);
  });

  it('can be narrowed by prefix and by time', async () => {
    const events = await eventsOf((await atOnce(capture)).run({ prefix: 'BAD', durationMs: 500 }));
    expect(epcsIn(events)).toEqual([BADGE]);
    expect(summaryOf(events).durationMs).toBeCloseTo(500);
  });

  it('loses nothing to a pause', async () => {
    const run = (await atOnce(capture)).run();
    run.events.subscribe(() => setImmediate(run.pause()));
    expect(await eventsOf(run)).toStrictEqual(live.first);
  });

  it("runs timers on the capture's clock", async () => {
    const reader = await atOnce(capture);
    const dueAt = reader.scheduler.now() + 1000;
    const order = [];
    reader.scheduler.schedule(() => order.push('timer'), 1000);
    const run = reader.run();
    run.events.subscribe(({ time }) => order.push(time < dueAt ? 'before' : 'after'));
    await eventsOf(run);
    expect(order.filter((entry, index) => entry !== order[index - 1])).toEqual(['before', 'timer', 'after']);
  });

  it('of a capture that a crash cut off gives what there is, and says that the run was cut', async () => {
    const events = await eventsOf((await atOnce(capture.slice(0, capture.length / 2))).run());
    expect(events.at(-1).reason).toBe('cut');
    expect(events.slice(0, 20)).toEqual(live.first.slice(0, 20));
  });

  it('tells of a line that a lost link cut off just as the live run did', async () => {
    const { capture, result } = await record({ paced: false }, async ({ reader, sim, time }) => {
      const done = eventsOf(reader.run({ durationMs: 1000 }));
      await time.advance(300);
      sim.faults.inject('XRD0=C0FF');
      await time.advance(0);
      sim.faults.hangUp();
      return done;
    });
    expect(ofType(result, 'discarded')).toMatchObject([{ reason: 'truncated', text: 'XRD0=' }]);
    expect(await eventsOf((await atOnce(capture)).run())).toEqual(result);
  });

  it('says what it does not hold', async () => {
    const reader = await atOnce(capture);
    const user = { user: { bank: 'user', words: 1 } };
    await expect(reader.getInputs()).rejects.toMatchObject(failure('not-recorded', /command G/));
    await expect(eventsOf(reader.run({ xdata: user }))).rejects.toMatchObject(
      failure('not-recorded', /"user"/),
    );
    await eventsOf(reader.run());
    await eventsOf(reader.run());
    await expect(eventsOf(reader.run())).rejects.toMatchObject(
      failure('not-recorded', /no further inventory/),
    );
  });

  it('of a version 1 capture gives the events that it gave live', async () => {
    const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
    const events = await eventsOf((await atOnce(fixture('version-1.capture'))).run());
    expect(events).toEqual(
      fixture('version-1.events.ndjson')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    );
    expect(epcsIn(events)).toEqual([APPLE, BADGE]);
  });
});

describe('a recording', () => {
  it.each([true, false])('holds no password, whether bytes come paced (%s) or at once', async (paced) => {
    const scene = { tags: [{ epc: APPLE, accessPassword: PASSWORD }] };
    const { capture, result } = await record({ scene, paced }, async ({ reader }) => {
      await reader.setAccessPassword(PASSWORD);
      await reader.setKillDescriptor({ active: false, password: PASSWORD });
      await reader.setWriteDescriptor(0, { bank: 'reserved', wordAddress: 2, data: PASSWORD, active: false });
      return eventsOf(
        reader.run({ rounds: 1, xdata: { secret: { bank: 'reserved', wordAddress: 2, words: 2 } } }),
      );
    });
    expect(ofType(result, 'read')[0].xdata.secret.data).toBe(PASSWORD);
    expect(capture).toContain('KA********');
    expect(capture).not.toMatch(/C0FF|EE42/);
  });

  it('that cannot be written stops the radio, and fails the run with the cause', () => {
    const full = new Error('The disk is full.');
    let room = 60;
    const write = () => {
      if (--room < 0) throw full;
    };
    return onBench({ options: { record: { write } } }, async ({ reader, sim }) => {
      await expect(eventsOf(reader.run())).rejects.toBe(full);
      await reader.close();
      expect(sim.radioOn).toBe(false);
      expect(await firstValueFrom(reader.link)).toEqual({ state: 'closed', error: full });
    });
  });

  it('can be a trace', () => {
    const lines = [];
    const trace = ({ type, bytes }) => bytes && lines.push(`${type} ${Buffer.from(bytes)}`);
    return onBench({ paced: false, options: { trace } }, async ({ reader }) => {
      await reader.setOutput(1, true);
      expect(lines.slice(-2)).toEqual(['sent G11\r', 'received GPOUT1=1\r\n\r\nREADY>']);
    });
  });
});
