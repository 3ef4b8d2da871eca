import { describe, expect, test } from 'vitest';
import { APPLE, ARMS, inField, KILLER, NEW, PLAIN_TID, SECRET, serialTid } from './field.fixture.js';

const counting = (words) =>
  Array.from({ length: words }, (_, word) => (0xa000 + word).toString(16).toUpperCase()).join('');

describe.each([
  ['a serial', serialTid(1)],
  ['no serial', PLAIN_TID],
])('on a chip with %s', (_, tid) => {
  test.each([false, true])('long data crosses word 127 and is read back (BlockWrite: %s)', (blockWrite) =>
    inField([{ epc: APPLE, tid, userWords: 200 }], async ({ reader, tags }) => {
      const place = { bank: 'user', wordAddress: 110 };
      expect((await reader.writeTag(APPLE, { ...place, data: counting(45) }, { blockWrite })).status).toBe(
        'verified',
      );
      expect(tags[0].memory.user).toBe('0000'.repeat(110) + counting(45) + '0000'.repeat(45));
      expect(await reader.readTag(APPLE, { ...place, words: 45 })).toMatchObject({ data: counting(45) });
    }),
  );

  test.each([1, 4, 8, 12])("an EPC of %i words keeps the PC's other bits", (words) =>
    inField([{ epc: APPLE, tid, pc: '35A1', epcWords: 12 }], async ({ reader, tags }) => {
      const pc = ((words << 11) | 0x05a1).toString(16).toUpperCase().padStart(4, '0');
      const tag = { pc, epc: counting(words) };
      expect(await reader.writeEpc(APPLE, tag.epc)).toMatchObject({ status: 'verified', tag });
      expect({ pc: tags[0].pc, epc: tags[0].epc }).toEqual(tag);
    }),
  );

  test.each([0, 1, 2, 5, 9])('an EPC that tears after %i words is found again and finished', (stored) =>
    inField([{ epc: APPLE, tid }], async ({ reader, tags }) => {
      tags[0].failNextWrite(stored);
      tags[0].failNextWrite(1);
      expect((await reader.writeEpc(APPLE, counting(8))).status).toBe('verified');
      expect(tags[0].epc).toBe(counting(8));
    }),
  );

  test('nothing is written unless all of it fits', () =>
    inField([{ epc: APPLE, tid, epcWords: 6, userWords: 10 }], async ({ reader, sent }) => {
      expect((await reader.writeTag(APPLE, { bank: 'user', data: counting(11) })).status).toBe(
        'out-of-range',
      );
      expect((await reader.writeEpc(APPLE, counting(8))).status).toBe('out-of-range');
      expect(sent.filter((command) => ARMS.test(command))).toEqual([]);
    }));
});

test('with no serial, a write is refused if it would pass through the EPC of another tag', () => {
  const halfWritten = NEW.slice(0, 12) + APPLE.slice(12);
  return inField(
    [APPLE, halfWritten].map((epc) => ({ epc, tid: PLAIN_TID })),
    async ({ reader, tags }) => {
      expect((await reader.writeEpc(APPLE, NEW)).status).toBe('ambiguous');
      expect(tags.map(({ epc }) => epc)).toEqual([APPLE, halfWritten]);
    },
  );
});

test('a chip without BlockWrite is written word by word', () =>
  inField([{ epc: APPLE, blockWrite: false }], async ({ reader, tags }) => {
    expect((await reader.writeEpc(APPLE, NEW, { blockWrite: true })).status).toBe('verified');
    expect(tags[0].epc).toBe(NEW);
  }));

test('a write that keeps failing stops after 10 attempts, and says what the tag holds', () =>
  inField([{ epc: APPLE, user: '11112222', rssi: 4 }], async ({ reader, sent }) => {
    expect(await reader.writeTag(APPLE, { bank: 'user', data: 'AAAABBBB' })).toMatchObject({
      status: 'unknown',
      message: expect.stringContaining('insufficient power'),
      tag: { epc: APPLE },
      lastRead: '11112222',
    });
    expect(sent.filter((command) => ARMS.test(command))).toHaveLength(10);
  }));

test.each(['fails', 'continues'])(
  'locked memory needs the right password (a wrong one %s)',
  (afterWrongPassword) =>
    inField(
      [{ epc: APPLE, accessPassword: SECRET, locks: { epc: 'locked', accessPassword: 'locked' } }],
      async ({ reader, tags }) => {
        expect((await reader.writeEpc(APPLE, NEW)).status).toBe('locked');
        const wrong = await reader.writeEpc(APPLE, NEW, { password: KILLER });
        expect(wrong.status).toBe(afterWrongPassword === 'fails' ? 'wrong-password' : 'locked');
        expect(tags[0].epc).toBe(APPLE);
        expect((await reader.writeEpc(APPLE, NEW, { password: SECRET })).status).toBe('verified');
      },
      { quirks: { afterWrongPassword } },
    ),
);

test('a locked password that tears between its words is followed and finished', () =>
  inField(
    [{ epc: APPLE, accessPassword: SECRET, locks: { accessPassword: 'locked' } }],
    async ({ reader, tags }) => {
      tags[0].failNextWrite(1);
      expect((await reader.setTagPasswords(APPLE, { access: KILLER }, { password: SECRET })).status).toBe(
        'verified',
      );
      expect(tags[0].memory.reserved).toBe(`00000000${KILLER}`);
    },
  ));

test('damaged lines never turn into data', async () => {
  const statuses = [];
  for (let seed = 1; seed <= 20; seed++) {
    const read = async ({ reader, sim }) => {
      sim.faults.setRates({ flipByteRate: 0.001, dropByteRate: 0.0003 });
      const result = await reader
        .readTag(APPLE, { bank: 'user', words: 96 })
        .catch(({ code }) => ({ status: code }));
      if (result.status === 'verified') expect(result.data).toBe(counting(96));
      return result.status;
    };
    statuses.push(await inField([{ epc: APPLE, user: counting(96) }], read, { seed }));
  }
  expect(statuses.filter((status) => status === 'verified').length).toBeGreaterThan(10);
});
