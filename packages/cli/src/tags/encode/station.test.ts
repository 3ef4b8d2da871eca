import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { expect, test } from 'vitest';
import { Ledger } from './ledger.js';
import { Station } from './station.js';

const BLANK = 'E2003411B802011029356733';
const EPCS = ['3074257BF7194E4000000001', '3074257BF7194E4000000002'];
const FULL = EPCS.map((epc, index) => ({
  row: index + 2,
  epc,
  user: `CAFE000${index}`,
  password: '1234ABCD',
  lock: ['epc', 'user'],
}));
const PLAIN = EPCS.map((epc, index) => ({ row: index + 2, epc, lock: [] }));
const ARMS = /^(XW01|KL1)/;

/** A bench on which one tag lies at a time. The operator swaps it for the next when told to. */
function bench(tags, jobs, stationOptions = {}) {
  const time = createVirtualTime();
  const sim = createSimulator({
    scene: { tags: tags.map((tag) => ({ epc: BLANK, userWords: 2, ...tag })) },
    scheduler: time,
  });
  const self = { sim, tags: sim.tags, entries: [], statuses: [], onStep: () => undefined };
  let presented = 0;
  self.present = (index) => {
    presented = index % tags.length;
    sim.tags.forEach((tag, at) =>
      at === presented ? tag.moveTo({ rssi: tags[at].rssi ?? 22 }) : tag.leave(),
    );
  };
  self.present(0);

  /** Runs a station until it ends. `onStep` is called before each command and each entry, and may call `crash`. */
  self.run = async (maxStatuses = 60) => {
    const stop = new AbortController();
    let hasCrashed = false;
    const crash = () => {
      hasCrashed = true;
      stop.abort();
      sim.faults.hangUp();
    };
    const open = async (receiver) => {
      if (hasCrashed) throw new Error('The process is gone.');
      const connection = await sim.open(receiver);
      const write = (bytes) => {
        self.onStep(new TextDecoder().decode(bytes), crash);
        if (!hasCrashed) connection.write(bytes);
      };
      return { write, close: () => connection.close() };
    };
    const ledger = new Ledger();
    for (const entry of self.entries) ledger.apply(entry);
    const record = async (entry) => {
      self.onStep(entry.type, crash);
      if (hasCrashed) throw new Error('The process is gone.');
      expect(ledger.apply(entry)).toBe(true);
      self.entries.push(entry);
    };
    const onStatus = (status) => {
      if (hasCrashed) return;
      if (self.statuses.push(status) >= maxStatuses) stop.abort();
      if (/Take (it|the tag) away|unfinished|no serial|weaker/.test(status)) self.present(presented + 1);
    };
    const options = {
      nearestByDb: 6,
      minRssi: 15,
      signal: stop.signal,
      onStatus,
      onEncoded: () => undefined,
      ...stationOptions,
    };
    const work = async () => {
      const reader = await connect({ name: 'sim', open }, { scheduler: time });
      await new Station(reader, jobs, { ledger, record }, options).run().finally(() => reader.close());
    };
    await time.run(work(), 3_600_000).catch((error) => {
      if (!hasCrashed) throw error;
    });
    return ledger;
  };
  return self;
}

const epcsOf = ({ tags }) => tags.map(({ epc }) => epc);

test.each([
  ['the same tag', 0],
  ['another tag', 1],
])(
  'after a crash at each step, resuming with %s gives every row to exactly one tag',
  async (_, next) => {
    let step = 0;
    for (let hasCrashed = true; hasCrashed; step++) {
      const station = bench([{}, {}, {}], FULL);
      // The first EPC write tears, so that some crashes leave half an EPC.
      station.tags[0].failNextWrite(9);
      station.tags[0].failNextWrite(2);
      let steps = 0;
      let wasArmed = false;
      hasCrashed = false;
      station.onStep = (text, crash) => {
        // Only an armed pass changes a tag, so the steps are before and after each, and before each entry.
        const isStep = /^(begin|done)/.test(text) || (wasArmed && /^(T61|XW00)/.test(text));
        wasArmed = ARMS.test(text) || (wasArmed && !text.startsWith('XW00'));
        if (!isStep || station.entries.length >= 2 || steps++ !== step) return;
        hasCrashed = true;
        crash();
      };
      await station.run();
      station.present(next);
      expect((await station.run()).doneCount).toBe(2);

      const encoded = station.tags
        .filter(({ epc }) => epc !== BLANK)
        .sort((a, b) => a.epc.localeCompare(b.epc));
      expect(
        encoded.map(({ epc, memory, locks }) => [epc, memory.user, memory.reserved, locks.epc, locks.user]),
      ).toEqual(FULL.map(({ epc, user }) => [epc, user, '000000001234ABCD', 'locked', 'locked']));
      expect(station.tags.filter(({ memory }) => memory.user === '00000000')).toHaveLength(1);
    }
    expect(step).toBeGreaterThan(15);
  },
  180_000,
);

test('a tag that cannot take its row is turned away, and the row goes to the next', async () => {
  const locked = { accessPassword: '99999999', locks: { epc: 'locked', accessPassword: 'locked' } };
  const station = bench([{ userWords: 1 }, locked, {}, {}], FULL);
  await station.run();
  expect(epcsOf(station)).toEqual([BLANK, BLANK, ...EPCS]);
  expect(station.statuses).toContainEqual(
    expect.stringMatching(/Row 2 failed. The tag has no room.* still free/),
  );
});

test('a tag that is pulled away during its write keeps its row', async () => {
  const station = bench([{}, {}, {}], PLAIN);
  station.tags[0].failNextWrite(2);
  let wasArmed = false;
  station.onStep = (text) => {
    wasArmed ||= ARMS.test(text);
    if (!wasArmed || !text.startsWith('XW00')) return;
    station.onStep = () => undefined;
    station.present(1);
  };
  await station.run();
  expect(epcsOf(station)).toEqual([...EPCS, BLANK]);
  expect(station.statuses).toContainEqual(expect.stringMatching(/unfinished tag of row 2/));
});

test('a lost link is waited out', async () => {
  const station = bench([{}, {}], PLAIN);
  station.onStep = (text) => {
    if (!ARMS.test(text)) return;
    station.onStep = () => undefined;
    station.sim.faults.refuseOpen(1000);
    queueMicrotask(() => station.sim.faults.hangUp());
  };
  await station.run();
  expect(epcsOf(station)).toEqual(EPCS);
  expect(station.statuses).toContainEqual(expect.stringMatching(/Waiting for the reader/));
});

test('weak tags, and chips with no serial, are left alone', async () => {
  const station = bench([{ rssi: 10 }, { tid: 'E2003411' }, {}, {}], PLAIN);
  await station.run();
  expect(epcsOf(station)).toEqual([BLANK, BLANK, ...EPCS]);
});

test('with no serial, a twin never gets the row of a tag that may have been written', async () => {
  const station = bench([{ tid: 'E2003411' }, { tid: 'E2003411' }], PLAIN, { allowNoSerial: true });
  station.onStep = (text, crash) => text === 'done' && crash();
  await station.run();
  station.onStep = () => undefined;
  station.present(1);
  expect((await station.run()).doneCount).toBe(2);
  expect(epcsOf(station)).toEqual(EPCS);
});
