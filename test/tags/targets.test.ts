import { completeXdata, inventory } from '@rxfid/operators';
import { firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { APPLE, ARMS, inField, NEW, once, PEAR, PLAIN_TID, serialTid } from './field.fixture.js';

const epcsOf = (sim) => sim.tags.map(({ epc }) => epc);

test('an EPC that starts a longer one is another tag', () =>
  inField([{ epc: APPLE }, { epc: `${APPLE}0000` }, { epc: APPLE.slice(0, 16) }], async ({ reader, sim }) => {
    expect((await reader.writeEpc(APPLE, NEW)).status).toBe('verified');
    expect(epcsOf(sim)).toEqual([NEW, `${APPLE}0000`, APPLE.slice(0, 16)]);
    expect((await reader.findTag(APPLE)).status).toBe('not-found');
  }));

test('EPCs of 31 words are told apart by their last bit', () => {
  const [long, lookAlike] = [`${'ABCD'.repeat(30)}0000`, `${'ABCD'.repeat(30)}0001`];
  const tags = [long, lookAlike].map((epc) => ({ epc, tid: PLAIN_TID, userWords: 1 }));
  return inField(tags, async ({ reader, sim }) => {
    expect((await reader.writeTag(long, { bank: 'user', data: 'BEEF' })).status).toBe('verified');
    expect(sim.tags.map(({ memory }) => memory.user)).toEqual(['BEEF', '0000']);
  });
});

test('twins are refused and listed, and either can then be picked', () =>
  inField(
    [
      { epc: APPLE, rssi: 12 },
      { epc: APPLE, rssi: 25 },
    ],
    async ({ reader, sim }) => {
      const refused = await reader.writeEpc(APPLE, NEW);
      expect(refused).toMatchObject({
        status: 'ambiguous',
        candidates: [{ tid: serialTid(2) }, { tid: serialTid(1) }],
      });
      expect((await reader.writeEpc(refused.candidates[1], NEW)).status).toBe('verified');
      expect(epcsOf(sim)).toEqual([NEW, APPLE]);
    },
  ));

test('twins whose serials differ only after the sixth word are told apart', () => {
  const tags = ['0001', '0002'].map((end) => ({ epc: APPLE, tid: `E28011606000AAAABBBBCCCCDDDD${end}` }));
  return inField(tags, async ({ reader }) => {
    const { candidates } = await reader.findTag(APPLE);
    expect(candidates.map(({ tid }) => tid).sort()).toEqual(tags.map(({ tid }) => tid));
  });
});

test.each([2, 3, 40, 300])('%i tags that are alike in every bit are refused', (count) =>
  inField(
    Array.from({ length: count }, () => ({ epc: APPLE, tid: PLAIN_TID })),
    async ({ reader, sent }) => {
      expect((await reader.writeEpc(APPLE, NEW)).status).toBe('ambiguous');
      expect(sent.filter((command) => ARMS.test(command))).toEqual([]);
    },
    { before: (sim) => sim.run('IQ0'), scene: { missRate: 0.2 } },
  ),
);

test('a tag whose serial was cloned is held by its EPC as well', () =>
  inField(
    [APPLE, PEAR].map((epc) => ({ epc, tid: serialTid(7) })),
    async ({ reader, sim }) => {
      expect(await reader.writeEpc(APPLE, NEW)).toMatchObject({
        status: 'verified',
        tag: { hasSerial: false },
      });
      expect(epcsOf(sim)).toEqual([NEW, PEAR]);
    },
  ));

test('the nearest tag must beat a crowd by the margin', () =>
  inField(
    [
      { epc: APPLE, rssi: 28 },
      { epc: APPLE, rssi: 20 },
    ],
    async ({ reader, sim }) => {
      expect((await reader.writeEpc({ nearestByDb: 12 }, NEW)).status).toBe('ambiguous');
      expect((await reader.writeEpc({ nearestByDb: 6 }, NEW)).status).toBe('verified');
      expect(epcsOf(sim).filter((epc) => epc === NEW)).toHaveLength(1);
      expect(sim.tags[0].epc).toBe(NEW);
    },
    { scene: { crowds: [{ count: 60, rssi: 12 }] } },
  ));

test.each(['signal', 'loop'])('far twins do not make the nearest tag look far (%s fields)', (t6Fields) => {
  const twins = [30, 8, 8].map((rssi) => ({ epc: APPLE, tid: PLAIN_TID, rssi }));
  const test = async ({ reader, tags }) => {
    expect((await reader.writeEpc({ nearestByDb: 6 }, NEW)).status).toBe('ambiguous');
    expect(tags[3].epc).toBe(PEAR);
  };
  return inField([...twins, { epc: PEAR, rssi: 20 }], test, { quirks: { t6Fields } });
});

test('every multiplexed antenna is searched, unless one is named', () =>
  inField(
    [
      { epc: APPLE, antenna: 3 },
      { epc: PEAR, alsoHeard: [{ antenna: 3, rssi: 9 }] },
    ],
    async ({ reader, sim }) => {
      await reader.configure({ multiplexer: { mode: 'sequence', antennas: [1, 3] } });
      expect((await reader.findTag(PEAR)).status).toBe('verified');
      expect((await reader.findTag(APPLE, { antenna: 1 })).status).toBe('not-found');
      expect((await reader.writeEpc(APPLE, NEW)).status).toBe('verified');
      expect(sim.settings).toMatchObject({ multiplexing: true, muxAntennas: '1010' });

      sim.addTag({ epc: NEW, antenna: 1 });
      expect((await reader.findTag(NEW)).status).toBe('ambiguous');
    },
  ));

test('a twin that arrives between the proof and the write is left alone', () =>
  inField([{ epc: APPLE }], async (bench) => {
    once(bench, ARMS, () => bench.sim.addTag({ epc: APPLE }));
    expect((await bench.reader.writeEpc(APPLE, NEW)).status).toBe('verified');
    expect(epcsOf(bench.sim)).toEqual([NEW, APPLE]);
  }));

test('with no serial, a twin that arrives collides with the target, and neither is written', () =>
  inField([{ epc: APPLE, tid: PLAIN_TID }], async (bench) => {
    once(bench, ARMS, () => bench.sim.addTag({ epc: APPLE, tid: PLAIN_TID }));
    expect((await bench.reader.writeEpc(APPLE, NEW)).status).toBe('unknown');
    expect(epcsOf(bench.sim)).toEqual([APPLE, APPLE]);
  }));

test('a bystander that hears no Select stays out of the armed pass', () =>
  inField([{ epc: APPLE }, { epc: PEAR }], async (bench) => {
    const { reader, sim, tags } = bench;
    once(bench, ARMS, () => {
      sim.run('IW0');
      tags[0].leave();
    });
    expect((await reader.writeEpc(APPLE, NEW)).status).toBe('unknown');
    expect(epcsOf(sim)).toEqual([APPLE, PEAR]);
  }));

test.each(['', '3000E2003411B801010861355058'])('the EPC "%s" is taken as a read gave it', (epc) =>
  inField([{ epc }, { epc: PEAR }], async ({ reader, sim }) => {
    const read = { type: 'read', epc, pc: sim.tags[0].pc, time: 0 };
    expect((await reader.findTag(epc)).status).toBe('verified');
    expect((await reader.writeEpc(read, NEW)).status).toBe('verified');
    expect(epcsOf(sim)).toEqual([NEW, PEAR]);
  }),
);

test('tag URIs are taken, and a PC word in front is pointed out', () =>
  inField([{ epc: APPLE }], async ({ reader }) => {
    const message = expect.stringMatching(/PC word 3000/);
    expect(await reader.findTag(`3000${APPLE}`)).toMatchObject({ status: 'not-found', message });
    await expect(reader.writeEpc(APPLE, `3000${NEW}`)).rejects.toMatchObject({
      code: 'invalid-argument',
      message,
    });
    const uri = 'urn:epc:tag:sgtin-96:3.0614141.812345.';
    expect(await reader.writeEpc(`${uri}6789`, `${uri}6790`)).toMatchObject({ tag: { epc: PEAR } });
  }));

test.each([
  undefined,
  {},
  { tdi: PLAIN_TID },
  { tid: 'E2' },
  { nearestByDb: 0 },
  { nearestByDb: 6, epc: APPLE },
  'apple',
])('the target %j is refused before anything is sent', (target) =>
  inField([{ epc: APPLE }], async ({ reader, sent }) => {
    sent.length = 0;
    await expect(reader.writeEpc(target, NEW)).rejects.toMatchObject({ code: 'invalid-argument' });
    expect(sent).toEqual([]);
  }),
);

const BEEF = { bank: 'user', data: 'BEEF' };
const TWINS = [1, 2].map((serial) => ({ epc: APPLE, tid: serialTid(serial), user: '0000' }));
const usersOf = (sim) => sim.tags.map(({ memory }) => memory.user);
const firstRead = (reader, options) => firstValueFrom(inventory(reader, options));
const readWith = (tid) => ({ type: 'read', epc: APPLE, pc: '3000', time: 0, xdata: { tid } });

test('a read with a TID means that twin, and no other once it has left', () =>
  inField(TWINS, async ({ reader, sim }) => {
    const reads = inventory(reader, { xdata: { tid: { bank: 'tid' } } }).pipe(completeXdata());
    const read = await firstValueFrom(reads);
    const { data: tid } = read.xdata.tid;
    expect(await reader.findTag(read)).toMatchObject({ status: 'verified', tag: { tid } });

    sim.tags.find(({ memory }) => memory.tid.startsWith(tid)).leave();
    expect((await reader.writeTag(read, BEEF)).status).toBe('not-found');
    expect(usersOf(sim)).toEqual(['0000', '0000']);
  }));

test.each([
  ['failed', { ok: false, reason: 'missing', message: 'no result' }, 'failed (no result)'],
  ['is one word', { ok: true, data: 'E280' }, 'not the start of a TID'],
  ['is from a later word', { ok: true, data: serialTid(1).slice(8) }, 'not the start of a TID'],
])('a read whose TID %s is refused before anything is sent', (_, tid, advice) =>
  inField([TWINS[1]], async ({ reader, sent }) => {
    sent.length = 0;
    await expect(reader.writeTag(readWith(tid), BEEF)).rejects.toMatchObject({
      code: 'invalid-argument',
      message: expect.stringContaining(advice),
    });
    expect(sent).toEqual([]);
  }),
);

test("other memory that is named tid, and holds another tag's TID, picks neither tag", () =>
  inField(
    [
      { ...TWINS[0], user: serialTid(2) },
      { ...TWINS[1], epc: PEAR },
    ],
    async ({ reader, sim }) => {
      const read = await firstRead(reader, { prefix: APPLE, xdata: { tid: { bank: 'user', words: 6 } } });
      expect((await reader.writeTag(read, BEEF)).status).toBe('not-found');
      expect(usersOf(sim)).toEqual([serialTid(2), '0000']);
    },
  ));

test("a read's TID may be longer than a mask", () => {
  const tid = serialTid(1).padEnd(64, 'A');
  return inField([{ epc: APPLE, tid }, TWINS[1]], async ({ reader }) => {
    const found = await reader.findTag(readWith({ ok: true, data: tid }));
    expect(found).toMatchObject({ status: 'verified', tag: { tid: tid.slice(0, 60) } });
  });
});

test('a read and a found tag are looked for on their antenna, unless another is named', () =>
  inField([{ ...TWINS[0], antenna: 2 }], async ({ reader }) => {
    const read = await firstRead(reader, { antennas: [1, 2] });
    const written = await reader.writeTag(read, BEEF);
    expect(written).toMatchObject({ status: 'verified', tag: { antenna: 2 } });
    expect((await reader.readTag(written.tag, { bank: 'user', words: 1 })).data).toBe('BEEF');
    expect(await reader.findTag(read, { antenna: 1 })).toMatchObject({
      status: 'not-found',
      message: `No tag answered to the EPC ${APPLE} on antenna 1. Bring it nearer to the antenna.`,
    });
    await expect(reader.findTag({ ...read, antenna: 5 })).rejects.toThrow("The target's antenna");
  }));
