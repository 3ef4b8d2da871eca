import { describe, expect, test } from 'vitest';
import {
  APPLE,
  ARMS,
  inField,
  KILLER,
  NEW,
  PEAR,
  PLAIN_TID,
  SECRET,
  serialTid,
  stateOf,
} from './field.fixture.js';

const LOCKS = { epc: 'locked', user: 'locked', accessPassword: 'locked', killPassword: 'locked' };
const ROW = { epc: NEW, user: 'CAFEF00D', passwords: { access: SECRET, kill: KILLER }, lock: LOCKS };
const blank = { epc: APPLE, userWords: 4 };

function expectRow(tag) {
  expect(tag).toMatchObject({
    epc: NEW,
    locks: LOCKS,
    memory: { user: 'CAFEF00D00000000', reserved: KILLER + SECRET },
  });
}

describe.each([
  ['a serial', serialTid(1)],
  ['no serial', PLAIN_TID],
])('on a chip with %s', (_, tid) => {
  test('a row is written, and the same call again changes nothing', () =>
    inField([{ ...blank, tid }], async ({ reader, tags: [tag] }) => {
      expect(await reader.commissionTag(APPLE, ROW)).toMatchObject({ status: 'verified', tag: { epc: NEW } });
      expectRow(tag);
      expect((await reader.commissionTag(NEW, ROW)).status).toBe('verified');
      expectRow(tag);
    }));

  test.each([
    ['epc', 'permanently-locked'],
    ['user', 'permanently-locked'],
    ['user', 'permanently-unlocked'],
  ])('what was written is put back when the %s area is %s', (area, state) =>
    inField([{ ...blank, tid, locks: { [area]: state } }], async ({ reader, tags: [tag] }) => {
      const before = stateOf(tag);
      expect(await reader.commissionTag(APPLE, ROW)).toMatchObject({
        status: 'locked',
        isUnchanged: true,
        tag: { epc: APPLE },
      });
      expect(stateOf(tag)).toEqual(before);
    }),
  );
});

test('one pass writes the EPC, the user data and the passwords', () =>
  inField([blank], async ({ reader, sent }) => {
    await reader.commissionTag(APPLE, { ...ROW, lock: undefined });
    const first = sent.findIndex((command) => ARMS.test(command));
    expect(sent.slice(first, first + 5).map((command) => command.slice(0, 3))).toEqual([
      'XW0',
      'XW1',
      'XW2',
      'XW3',
      'T61',
    ]);
    expect(sent.filter((command) => ARMS.test(command))).toHaveLength(3);
  }));

test.each([
  ['too little user memory', { userWords: 1 }, ROW, { status: 'out-of-range', bankWords: 1 }],
  [
    'no user memory to lock',
    { userWords: 0 },
    { ...ROW, user: undefined },
    { status: 'out-of-range', bankWords: 0 },
  ],
  [
    'too short an EPC bank',
    { epcWords: 6 },
    { ...ROW, epc: `${NEW}0000` },
    { message: expect.stringMatching(/96 bits/) },
  ],
  [
    'another password',
    { accessPassword: KILLER, locks: { accessPassword: 'locked' } },
    ROW,
    { status: 'locked' },
  ],
])('a tag with %s is turned away with nothing armed', (_, chip, contents, failure) =>
  inField([{ ...blank, ...chip }], async ({ reader, sent }) => {
    expect(await reader.commissionTag(APPLE, contents)).toMatchObject({ ...failure, isUnchanged: true });
    expect(sent.filter((command) => ARMS.test(command))).toEqual([]);
  }),
);

test('a reader that cannot lock is found out before anything is written', () =>
  inField(
    [blank],
    async ({ reader, tags: [tag] }) => {
      await expect(reader.commissionTag(APPLE, ROW)).rejects.toMatchObject({ code: 'unsupported' });
      expect(tag.epc).toBe(APPLE);
    },
    { quirks: { lockForm: 'value-ignored' } },
  ));

test.each([undefined, '11112222'])(
  'a call that is aborted at any step is finished by the same call (old password: %s)',
  async (password) => {
    const chip = { ...blank, accessPassword: password, locks: password && { accessPassword: 'locked' } };
    const target = { tid: serialTid(1) };
    for (let step = 1, isDone = false; !isDone; step += 2) {
      await inField([chip], async (bench) => {
        const { reader, tags } = bench;
        const abort = new AbortController();
        let sinceArming = 0;
        bench.onCommand = (command) =>
          (sinceArming > 0 || ARMS.test(command)) && ++sinceArming === step && abort.abort();
        // Each of the three writes tears after its third word, which for the passwords is inside the access password.
        for (let write = 0; write < 3; write++) tags[0].failNextWrite(3);
        isDone =
          (await reader.commissionTag(target, ROW, { password, signal: abort.signal }).catch(() => ({})))
            .status === 'verified';
        expect((await reader.commissionTag(target, ROW, { password })).status, `step ${step}`).toBe(
          'verified',
        );
        expectRow(tags[0]);
      });
    }
  },
);

test.each([
  [{}, 'invalid-argument'],
  [{ epc: PEAR, lock: { epc: 'locked' } }, 'invalid-argument'],
  [{ passwords: SECRET }, 'invalid-argument'],
  [{ passwords: { access: `${SECRET}0` } }, 'invalid-argument'],
  [{ user: 'CAF' }, 'invalid-argument'],
  [{ lock: { epc: 'permanently-locked' } }, 'guarded'],
])('%j is refused before anything is sent', (contents, code) =>
  inField([blank], async ({ reader, sent }) => {
    sent.length = 0;
    const error = await reader.commissionTag(APPLE, contents).catch((thrown) => thrown);
    expect([error.code, sent]).toEqual([code, []]);
    expect(error.message).not.toContain(SECRET);
  }),
);
