import { eachQuirk } from '@rxfid/simulator';
import { expect, test } from 'vitest';
import {
  APPLE,
  ARMS,
  inField,
  KILLER,
  NEW,
  once,
  PEAR,
  SECRET,
  stateOf,
  userSettings,
} from './field.fixture.js';

const chip = { epc: APPLE, user: '11112222', accessPassword: SECRET, killPassword: KILLER, rssi: 28 };
const pair = [chip, { ...chip, epc: PEAR, rssi: 14 }];
const LEFTOVERS = [
  'IQ5',
  'IS2',
  'IW0',
  'IL3',
  'IP20',
  'IO12',
  'II11',
  'M010411020BBAA',
  'XR1132200',
  'XW211202BAD0BAD0',
];

/** Upsets a write just before each of its commands in turn. */
async function atEveryStep(upset, check, options) {
  for (let step = 1, wasReached = true; wasReached; step++) {
    const run = async (bench) => {
      const { reader, sim, tags } = bench;
      const abort = new AbortController();
      const before = { settings: userSettings(sim), tags: tags.map(stateOf) };
      let commands = 0;
      bench.onCommand = () => ++commands === step && upset(bench, abort);
      const result = await reader
        .writeEpc(APPLE, NEW, { password: SECRET, signal: abort.signal })
        .catch((error) => ({ status: error.code }));
      bench.onCommand = undefined;
      await check(bench, result, before);

      expect(stateOf(tags[1]), `step ${step}`).toEqual(before.tags[1]);
      if (result.status !== 'unknown') expect(tags[0].epc).toBe(result.status === 'verified' ? NEW : APPLE);
      expect([sim.armed, sim.settings.accessPassword], `step ${step}`).toEqual([[], '00000000']);
      return commands >= step;
    };
    wasReached = await inField(pair, run, { before: (sim) => sim.run(...LEFTOVERS), ...options });
  }
}

test('an abort at any step gives the reader back as it was', () =>
  atEveryStep(
    (_, abort) => queueMicrotask(() => abort.abort()),
    ({ sim }, { status }, before) => {
      expect(['aborted', 'unknown', 'verified']).toContain(status);
      expect(userSettings(sim)).toEqual(before.settings);
    },
  ));

test('after a hang-up at any step, the reconnect cleans up and repeats no write', () =>
  atEveryStep(
    ({ sim }) => queueMicrotask(() => sim.faults.hangUp()),
    async ({ sim, time, sent }, _, before) => {
      sent.length = 0;
      await time.advance(1000);
      expect(sent.filter((command) => ARMS.test(command) || command.startsWith('T'))).toEqual([]);
      expect(userSettings(sim)).toEqual(before.settings);
    },
  ));

test('a reply that comes too late at any step is survived', () =>
  atEveryStep(
    ({ sim }) => sim.faults.answerLate(2500),
    ({ sim }, { status }, before) => {
      expect(status).toBe('verified');
      expect(userSettings(sim)).toEqual(before.settings);
    },
  ));

test.each(['none', 'no-prompt'])('a reset at any step is noticed (banner: %s)', (banner) =>
  atEveryStep(
    ({ sim }) => sim.powerCycle(),
    (_, { status }) => expect(status).toBe('verified'),
    { quirks: { banner } },
  ),
);

test('a start-up macro that arms a write is disarmed before the next pass', () =>
  atEveryStep(
    // A reset in the instant before a pass reaches the reader cannot be seen in time by any host.
    ({ sim, sent }) => sent.at(-1).startsWith('T') || sim.powerCycle(),
    ({ time }) => time.advance(1000),
    { before: (sim) => sim.run('NMW', 'XW011202BAD0BAD0', 'END') },
  ));

test('closing the reader at any step leaves nothing armed', () =>
  atEveryStep(
    ({ reader }) => queueMicrotask(() => void reader.close()),
    ({ reader }) => reader.close(),
  ));

test('a trigger that was left armed cannot run the write', () =>
  inField(pair, async (bench) => {
    bench.sim.run('GT010305');
    expect(bench.sim.settings.triggers[0].active).toBe(true);
    once(bench, ARMS, () => expect(bench.sim.settings.triggers[0].active).toBe(false));
    expect((await bench.reader.writeEpc(APPLE, NEW)).status).toBe('verified');
  }));

test('a running inventory makes way, and then sees every tag again', () =>
  inField(pair, async ({ reader, time }) => {
    const run = reader.run();
    const seen = new Set();
    run.events.subscribe((event) => event.type === 'read' && seen.add(event.epc));
    await time.advance(300);
    expect((await reader.writeEpc(APPLE, NEW)).status).toBe('verified');
    seen.clear();
    await time.advance(500);
    expect([...seen].sort()).toEqual([NEW, PEAR]);
  }));

test('no password reaches a trace, a result or an error', async () => {
  const told = [];
  const calls = async ({ reader }) => {
    const password = SECRET;
    told.push(
      await reader.setTagPasswords(APPLE, { access: password, kill: KILLER }),
      await reader.lockTag(APPLE, { accessPassword: 'locked' }, { password }),
      await reader.writeEpc(APPLE, NEW, { password: KILLER }),
      await reader.lockTag(APPLE, { epc: 'locked' }, password).catch(String),
      await reader.readTag(APPLE, { bank: 'user', words: 1 }, { password: `${password}0` }).catch(String),
      await reader.commissionTag(APPLE, {
        user: 'CAFE',
        passwords: { access: password, kill: KILLER },
        lock: { user: 'locked', killPassword: 'locked' },
      }),
      await reader.inspectTag(APPLE, { password }),
      await reader.killTag(APPLE, KILLER, { confirm: true }),
    );
  };
  const asText = (_, value) => (value instanceof Uint8Array ? new TextDecoder().decode(value) : value);
  await inField([{ epc: APPLE, userWords: 1 }], calls, { options: { trace: (record) => told.push(record) } });
  const text = JSON.stringify(told, asText);
  expect(text).toContain('KA********');
  expect(text).not.toMatch(/5EC1|2E71|DEAD|C0D1/);
});

test.each(eachQuirk())('every call works, or is refused as unsupported, under %j', (quirks) =>
  inField(
    [{ ...chip, xpc: quirks.xpc && '0100' }, pair[1]],
    async ({ reader, sim, tags: [tag, bystander] }) => {
      const before = { settings: userSettings(sim), bystander: stateOf(bystander) };
      const statusOf = (call) =>
        call.then(
          ({ status }) => status,
          ({ code }) => code,
        );
      const password = SECRET;
      expect(await statusOf(reader.writeEpc({ nearestByDb: 6 }, NEW))).toBe('verified');
      expect(await statusOf(reader.writeTag(NEW, { bank: 'user', data: 'AAAA' }, { password }))).toBe(
        'verified',
      );
      expect(await reader.readTag(NEW, { bank: 'user', words: 2 })).toMatchObject({ data: 'AAAA2222' });

      const canLock = !quirks.lockForm;
      const canKill = !quirks.killForm && !quirks.killCommand;
      expect(await statusOf(reader.lockTag(NEW, { epc: 'locked' }, { password }))).toBe(
        canLock ? 'verified' : 'unsupported',
      );
      expect(await statusOf(reader.killTag(NEW, KILLER, { confirm: true }))).toBe(
        canKill ? 'verified' : 'unsupported',
      );
      expect([tag.epc, tag.locks.epc, tag.killed]).toEqual([NEW, canLock ? 'locked' : 'unlocked', canKill]);
      expect({ settings: userSettings(sim), bystander: stateOf(bystander) }).toEqual(before);
      expect(sim.armed).toEqual([]);
    },
    { quirks, before: (sim) => sim.run(...LEFTOVERS) },
  ),
);
