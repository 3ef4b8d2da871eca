import { parseTid } from '@rxfid/codec';
import { inventory } from '@rxfid/operators';
import { createSimulator } from '@rxfid/simulator';
import { filter, firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { APPLE, ARMS, inField, KILLER, NEW, PEAR, SECRET, serialTid, stateOf } from './field.fixture.js';

const URI = 'urn:epc:tag:sgtin-96:3.0614141.812345.6790';
const FOR_GOOD = { epc: 'permanently-locked' };

test.each([
  ['higgs-3', 'Higgs-3', 6, 32],
  ['higgs-4', 'Higgs-4', 8, 8],
  ['monza-4qt', 'Monza 4QT', 8, 32],
  ['monza-r6', 'Monza R6', 6, 0],
  ['ucode-8', 'UCODE 8', 8, 0],
  ['ucode-9', 'UCODE 9', 6, 0],
])('a %s is known by its model, has a serial, and is read whole', (chip, modelName, epcWords, userWords) =>
  inField([{ epc: APPLE, chip }], async ({ reader, tags: [{ memory }], sent }) => {
    const found = await reader.inspectTag(APPLE);
    expect(found.memory).toEqual({ epc: memory.epc, tid: memory.tid, user: memory.user });
    expect([found.memory.epc.length / 4 - 2, found.memory.user.length / 4]).toEqual([epcWords, userWords]);
    expect([found.tag.hasSerial, found.tag.tid, parseTid(found.tag.tid).modelName]).toEqual([
      true,
      memory.tid.slice(0, 24),
      modelName,
    ]);
    expect(sent.filter((command) => ARMS.test(command))).toEqual([]);
  }),
);

test.each([1, 7, 8, 9, 31, 32, 33, 75])(
  'a bank of %i words is read to its end, and a read past it says so',
  (userWords) =>
    inField([{ epc: APPLE, user: 'ABCD'.repeat(userWords) }], async ({ reader }) => {
      expect((await reader.readTagBank(APPLE, 'user')).data).toBe('ABCD'.repeat(userWords));
      expect(await reader.readTag(APPLE, { bank: 'user', words: 100 })).toMatchObject({
        status: 'out-of-range',
        bankWords: userWords,
      });
    }),
);

test.each([
  [URI, '3000', undefined],
  [`urn:epc:raw:96.x${PEAR}`, '3000', undefined],
  [`urn:epc:raw:96.xA1.x${PEAR}`, '31A1', undefined],
  [PEAR, '31A2', expect.stringMatching(/ISO number with the AFI A2/)],
])('%s on a tag whose PC is 31A2 gives the PC %s', (epc, pc, warning) =>
  inField(
    [1, 2].map(() => ({ epc: APPLE, pc: '31A2' })),
    async ({ reader, tags }) => {
      const results = [
        await reader.writeEpc({ tid: serialTid(1) }, epc),
        await reader.commissionTag({ tid: serialTid(2) }, { epc }),
      ];
      for (const [index, { status, ...result }] of results.entries())
        expect([status, tags[index].pc, tags[index].epc, result.warning]).toEqual([
          'verified',
          pc,
          PEAR,
          warning,
        ]);
    },
  ),
);

test("a chip that works out its PC's user memory bit takes an EPC and user data together", () =>
  inField([{ epc: APPLE, chip: 'higgs-3' }], async ({ reader }) => {
    expect(await reader.commissionTag(APPLE, { epc: `${NEW.slice(0, 16)}`, user: '1F00' })).toMatchObject({
      status: 'verified',
      tag: { pc: '2400' },
    });
  }));

test.each(['monza-r6', 'ucode-9'])(
  'a %s is refused a password with the real cause, and its EPC is never written',
  (chip) =>
    inField([{ epc: APPLE, chip }], async ({ reader, tags: [tag], sent }) => {
      const before = stateOf(tag);
      const failure = { reason: 'fixed-passwords', message: expect.stringMatching(/has no access/) };
      const contents = { epc: NEW, passwords: { access: SECRET, kill: KILLER }, lock: { epc: 'locked' } };
      expect(await reader.commissionTag(APPLE, contents)).toMatchObject({ ...failure, isUnchanged: true });
      expect(await reader.setTagPasswords(APPLE, { access: SECRET })).toMatchObject(failure);
      expect(await reader.lockTag(APPLE, { epc: 'locked' }, { password: SECRET })).toMatchObject(failure);
      expect([stateOf(tag), sent.filter((command) => /^XW.11/.test(command))]).toEqual([before, []]);
    }),
);

test('a chip that only shares the TID of a Monza R6 is not said to lack passwords', () =>
  inField(
    [{ epc: APPLE, accessPassword: SECRET, locks: { accessPassword: 'locked' } }],
    async ({ reader }) => {
      const result = await reader.setTagPasswords(APPLE, { access: KILLER });
      expect([result.status, result.reason]).toEqual(['locked', undefined]);
    },
  ));

test.each([undefined, 'monza-r6', 'ucode-9'])(
  'the chip %s is locked for good with no password, where the reader allows it',
  async (chip) => {
    const commission = (reader) =>
      reader.commissionTag(APPLE, { epc: NEW, lock: FOR_GOOD }, { confirm: true });
    await inField(
      [{ epc: APPLE, chip }],
      async ({ reader, tags: [tag] }) => {
        const { killPassword, accessPassword } = tag.locks;
        expect((await commission(reader)).status).toBe('verified');
        expect(tag).toMatchObject({ epc: NEW, locks: { ...FOR_GOOD, killPassword, accessPassword } });
      },
      { quirks: { lockWithoutPassword: 'accepted' } },
    );
    await inField([{ epc: APPLE, chip }], async ({ reader, tags: [tag] }) => {
      const before = stateOf(tag);
      expect(await commission(reader)).toMatchObject({ reason: 'lock-needs-password', isUnchanged: true });
      expect(stateOf(tag)).toEqual(before);
    });
  },
);

test('with no password, memory that is only locked is not taken for locked for good', () =>
  inField(
    [{ epc: APPLE, accessPassword: SECRET, locks: { epc: 'locked', accessPassword: 'locked' } }],
    async ({ reader }) => {
      expect((await reader.lockTag(APPLE, FOR_GOOD, { password: '00000000', confirm: true })).status).toBe(
        'locked',
      );
    },
  ));

test.each([{ fastId: true }, { sensorWords: 2 }])(
  'a tag that replies with %j is reached by its TID, and as the nearest',
  (reply) =>
    inField(
      [
        { epc: APPLE, userWords: 1, rssi: 28, ...reply },
        { epc: PEAR, rssi: 12 },
      ],
      async ({ reader, tags }) => {
        const found = await reader.findTag({ nearestByDb: 6 });
        expect(found).toMatchObject({ status: 'verified', tag: { tid: serialTid(1), hasSerial: true } });
        expect((await reader.writeTag(found.tag, { bank: 'user', data: 'BEEF' })).status).toBe('verified');
        const row = { epc: NEW, passwords: { access: SECRET }, lock: { epc: 'locked' } };
        expect((await reader.commissionTag({ tid: serialTid(1) }, row)).status).toBe('verified');
        expect(tags[0]).toMatchObject({ epc: NEW, memory: { user: 'BEEF' }, locks: row.lock });
      },
    ),
);

test('an EPC with a TID appended is pointed out', () =>
  inField([{ epc: APPLE, fastId: true }], async ({ reader }) => {
    expect((await reader.findTag(APPLE + serialTid(1))).message).toContain(`by the TID ${serialTid(1)}`);
    expect((await reader.findTag(APPLE)).status).toBe('verified');
  }));

test.each([
  'E2003411',
  'E20034110001',
  'E2003414011F0100',
  'E20034120130F800123456780A0B',
  'E28011600000',
  'E28011600000AAAABBBBCCCC',
  'E28011606000AAAABBBBCCCCDDDDEEEE9999',
  'E004000012345678',
])('an inventory and a tag call agree on where the TID %s ends', (tid) =>
  inField(
    [{ epc: APPLE, tid }],
    async ({ reader }) => {
      const reads = inventory(reader, { xdata: { tid: { bank: 'tid' } } });
      const read = await firstValueFrom(reads.pipe(filter(({ xdata }) => xdata.tid.ok)));
      expect((await reader.findTag(APPLE)).tag.tid).toBe(read.xdata.tid.data);
    },
    { paced: true },
  ),
);

test.each([
  [{ chip: 'monza-r6', accessPassword: SECRET }, /sets accessPassword, but a monza-r6 has none/],
  [{ chip: 'ucode-8', user: '0000' }, /1 words in user, but a ucode-8 holds 0/],
  [{ chip: 'higgs3' }, /chip must be one of "higgs-3"/],
  [{ killPassword: `${SECRET}0` }, /killPassword must be 8 hex digits, in quotes\.$/],
])('a scene with %j is refused', (tag, message) => {
  expect(() => createSimulator({ scene: { tags: [{ epc: APPLE, ...tag }] } })).toThrow(message);
});
