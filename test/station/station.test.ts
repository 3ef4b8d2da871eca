import { connect } from '@rxfid/reader';
import { encodeTags, memoryJournal, releaseRow, rowsLeft } from '@rxfid/station';
import { lastValueFrom, takeWhile, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { BLANK, desk, EPCS, FULL, PLAIN, tidOf } from './desk.fixture.js';

const ARMS = /^(XW\d[1357]|KL1)/;
const IN_USE = '3034257BF468D480000007E2';

test('tells what it does once, and never a password', async () => {
  const station = desk([{}, {}], FULL);
  station.present(-1);
  station.time.schedule(() => station.present(0), 3000);
  await station.run();
  expect(station.events.map(({ type, done, message }) => `${type} ${done}: ${message}`)).toEqual([
    'waiting 0: Present a tag for row 2.',
    'writing 0: Writing row 2. Hold the tag still.',
    'encoded 1: Row 2 is verified.',
    'skipped 1: This tag has row 2. Take it away.',
    'writing 1: Writing row 3. Hold the tag still.',
    'encoded 2: Row 3 is verified.',
  ]);
  expect(station.events.at(-1)).toMatchObject({ row: 3, total: 2, tag: { epc: EPCS[1], tid: tidOf(1) } });
  expect(JSON.stringify([station.events, await station.journal.load()])).not.toContain('1234ABCD');
});

test.each([
  ['too little user memory', { userWords: 1 }],
  ['no passwords and no user memory', { chip: 'monza-r6', userWords: undefined }],
  ["someone else's lock", { accessPassword: '99999999', locks: { epc: 'locked', accessPassword: 'locked' } }],
])('a chip with %s is left as it was, and uses up no row', async (_, chip) => {
  const station = desk([chip, {}, {}], FULL);
  const before = station.tags[0].memory;
  await station.run();
  expect(station.epcs()).toEqual([BLANK, ...EPCS]);
  expect(station.tags[0].memory).toEqual(before);
  expect(station.eventsOf('failed')).toMatchObject([{ row: 2, isRowKept: false, willRetry: false }]);
});

test('a chip whose passwords are fixed at zero is left alone, with the cause', async () => {
  const jobs = PLAIN.map((job) => ({ ...job, password: '1234ABCD' }));
  const station = desk([{ chip: 'monza-r6', userWords: undefined }, {}, {}], jobs);
  await station.run();
  expect(station.epcs()).toEqual([BLANK, ...EPCS]);
  expect(station.eventsOf('failed')).toMatchObject([
    { message: expect.stringMatching(/Monza R6.*password.*still free/) },
  ]);
});

test.each([{ chip: 'higgs-3', userWords: undefined }, { fastId: true }])('encodes %j once', async (chip) => {
  const station = desk([chip, chip], FULL);
  await station.run();
  expect(station.epcs()).toEqual(EPCS);
  expect(station.eventsOf('writing')).toHaveLength(2);
});

test('a chip that cannot take its row gives it back even after a crash', async () => {
  const station = desk([{ userWords: 1 }, {}, {}], FULL);
  station.onStep = (text, kill) => text === 'before release' && kill();
  expect(await station.run()).toEqual({ isKilled: true });
  station.onStep = () => undefined;
  await station.run();
  expect(station.epcs()).toEqual([BLANK, ...EPCS]);
});

test('a tag that is pulled away during its write keeps its row', async () => {
  const station = desk([{}, {}, {}], PLAIN);
  station.tags[0].failNextWrite(2);
  station.onStep = () => {
    if (station.tags[0].epc === BLANK) return;
    station.onStep = () => undefined;
    station.present(1);
  };
  await station.run();
  expect(station.epcs()).toEqual([...EPCS, BLANK]);
  expect(station.eventsOf('skipped').at(-1).message).toContain(
    `unfinished tag of row 2, with TID ${tidOf(0)}`,
  );
});

test('a lost link is waited out', async () => {
  const station = desk([{}, {}], PLAIN);
  station.onStep = (text) => {
    if (!ARMS.test(text)) return;
    station.onStep = () => undefined;
    station.sim.faults.refuseOpen(1000);
    queueMicrotask(() => station.sim.faults.hangUp());
  };
  await station.run();
  expect(station.epcs()).toEqual(EPCS);
  expect(station.events).toContainEqual(expect.objectContaining({ type: 'blocked', by: 'reader' }));
});

test('weak tags, and chips with no serial, are left alone', async () => {
  const station = desk([{ rssi: 10 }, { tid: 'E2003411' }, {}, {}], PLAIN);
  await station.run();
  expect(station.epcs()).toEqual([BLANK, BLANK, ...EPCS]);
});

test('a chip with no serial whose writes keep failing holds up one row, and no more', async () => {
  const station = desk([{ tid: 'E2003411' }, { tid: 'E2003411' }], PLAIN, { allowNoSerial: true });
  for (let write = 0; write < 100; write++) station.tags[0].failNextWrite();
  await station.run();
  expect(station.epcs()).toEqual([BLANK, EPCS[1]]);
});

test('a chip that an old journal knows only by its EPC is not encoded again', async () => {
  const begin = { type: 'begin', ...PLAIN[0], tid: tidOf(0), hasSerial: false, was: BLANK };
  const station = desk([{ epc: EPCS[0] }, {}], PLAIN);
  station.journal = memoryJournal([begin, { type: 'done', ...PLAIN[0] }]);
  await station.run();
  expect(station.epcs()).toEqual(EPCS);
});

test('of two tags that are equally near, neither is written', async () => {
  const station = desk([{}, {}], PLAIN);
  station.tags[1].moveTo({ rssi: 22 });
  let epcsWhileCrowded;
  station.time.schedule(() => {
    epcsWhileCrowded = station.epcs();
    station.present(0);
  }, 10_000);
  await station.run();
  expect([epcsWhileCrowded, station.epcs()]).toEqual([[BLANK, BLANK], EPCS]);
  expect(station.events[0]).toMatchObject({ type: 'blocked', by: 'field' });
});

test.each([false, true])(
  'a row that names a TID or an old EPC goes only to that tag, with FastID %s',
  async (fastId) => {
    const jobs = [
      { ...PLAIN[0], tid: `${tidOf(2)}0000` },
      { ...PLAIN[1], oldEpc: IN_USE },
    ];
    const station = desk([{}, { epc: IN_USE, fastId }, { fastId }], jobs);
    await station.run();
    expect(station.epcs()).toEqual([BLANK, EPCS[1], EPCS[0]]);
    expect(station.eventsOf('skipped')[0]).toMatchObject({ reason: 'no-row', tag: { tid: tidOf(0) } });
  },
);

test.each([false, true])(
  'a tag that already carries the EPC of a free row takes that row, with FastID %s',
  async (fastId) => {
    const station = desk([{ epc: EPCS[1], fastId }, {}], FULL);
    await station.run();
    expect(station.epcs()).toEqual([EPCS[1], EPCS[0]]);
  },
);

test('a row sets the ISO bit and the AFI only if its form says so', async () => {
  const jobs = [{ ...PLAIN[0], pcBits: 0 }, PLAIN[1], { row: 4, epc: '1234ABCD', pcBits: 0x1a1 }];
  const station = desk([{ pc: '31A2' }, { pc: '31A2' }, {}], jobs);
  await station.run();
  expect(station.tags.map(({ pc }) => parseInt(pc, 16) & 0x1ff)).toEqual([0, 0x1a2, 0x1a1]);
});

test('on a tray, every blank tag gets a row, and no other does', async () => {
  const jobs = Array.from({ length: 30 }, (_, row) => ({ row, epc: `ABCD${String(row).padStart(20, '0')}` }));
  const others = [{ epc: IN_USE }, { epc: '000000000000000000000042' }, { tid: 'E2003411' }, { rssi: 8 }];
  const blanks = Array.from({ length: 24 }, (_, at) => ({ rssi: 18 + (at % 12) }));
  const station = desk([...others, { epc: '300833B2DDD9014000000000' }, ...blanks], jobs, { tray: true });
  await station.run();
  expect(station.epcs().slice(0, 4)).toEqual([IN_USE, '000000000000000000000042', BLANK, BLANK]);
  expect(station.epcs().slice(4).sort()).toEqual(jobs.slice(0, 25).map(({ epc }) => epc));
  expect(
    station
      .eventsOf('skipped')
      .map(({ reason }) => reason)
      .sort(),
  ).toEqual(['no-serial', 'not-blank', 'not-blank']);
});

test('on a tray, a blank tag never gets the EPC that its neighbour has', async () => {
  const station = desk([{ rssi: 30 }, { epc: EPCS[0] }], PLAIN, { tray: true });
  await station.run();
  expect(station.epcs()).toEqual([EPCS[1], EPCS[0]]);
});

test('nothing is written once the journal fails', async () => {
  const failure = new Error('The disk is full.');
  const station = desk([{}], PLAIN, {
    journal: { load: async () => [], append: () => Promise.reject(failure) },
  });
  await expect(station.run()).rejects.toBe(failure);
  expect(station.epcs()).toEqual([BLANK]);
});

test('a journal has one station at a time, and the next waits for the tag in hand', async () => {
  const { sim, time, journal, epcs } = desk([{}], FULL.slice(0, 1));
  const work = async () => {
    const reader = await connect(sim, { scheduler: time });
    const station = encodeTags(reader, FULL.slice(0, 1), { journal });
    const first = lastValueFrom(station.pipe(takeWhile(({ type }) => type !== 'writing', true)));
    await expect(lastValueFrom(station)).rejects.toMatchObject({ code: 'journal-in-use' });
    await first;
    expect(await lastValueFrom(station.pipe(toArray()))).toEqual([]);
    await reader.close();
  };
  await time.run(work(), 60_000);
  expect([epcs(), (await journal.load()).map(({ type }) => type)]).toEqual([[EPCS[0]], ['begin', 'done']]);
});

test('only a row that was begun can be released', async () => {
  const journal = memoryJournal([{ type: 'begin', ...PLAIN[0], tid: tidOf(0), hasSerial: true, was: BLANK }]);
  await expect(releaseRow(PLAIN, journal, 3)).rejects.toThrow(/row 3 is not one/);
  await releaseRow(PLAIN, journal, 2);
  expect(await rowsLeft(PLAIN, journal)).toEqual(PLAIN.map((job) => ({ job })));
});

test.each([
  [[PLAIN[0], { row: 3, epc: EPCS[0].toLowerCase() }], {}, /Two jobs have the epc/],
  [[{ ...PLAIN[0], lock: ['epc'] }], {}, /needs a password/],
  [[{ ...PLAIN[0], password: '765432' }], {}, /password must be 8 hex digits\.$/],
  [PLAIN, { journal: undefined }, /journal/],
  [PLAIN, { tray: true, allowNoSerial: true }, /tray/],
])('refuses wrong jobs and options at once (%#)', (jobs, options, message) => {
  expect(() => encodeTags({}, jobs, { journal: memoryJournal(), ...options })).toThrow(message);
});
