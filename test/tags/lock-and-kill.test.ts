import { describe, expect, test } from 'vitest';
import { APPLE, ARMS, inField, KILLER, once, PEAR, SECRET, stateOf } from './field.fixture.js';

const STATES = ['unlocked', 'locked', 'permanently-locked', 'permanently-unlocked'];
const chip = { epc: APPLE, user: '11112222', accessPassword: SECRET, killPassword: KILLER };
const sure = { password: SECRET, confirm: true };

describe.each(['killPassword', 'accessPassword', 'epc', 'tid', 'user'])('the %s area', (area) => {
  test.each(['unlocked', 'locked'].flatMap((from) => STATES.map((to) => [from, to])))(
    'goes from %s to %s',
    (from, to) =>
      inField([{ ...chip, locks: { [area]: from } }], async ({ reader, tags: [tag] }) => {
        const before = stateOf(tag);
        expect((await reader.lockTag(APPLE, { [area]: to }, sure)).status).toBe('verified');
        expect(stateOf(tag)).toEqual({ ...before, locks: { ...before.locks, [area]: to } });
      }),
  );

  test.each([
    ['permanently-locked', 'unlocked'],
    ['permanently-unlocked', 'locked'],
  ])('stays %s', (from, to) =>
    inField([{ ...chip, locks: { [area]: from } }], async ({ reader, tags: [tag] }) => {
      const before = stateOf(tag);
      expect((await reader.lockTag(APPLE, { [area]: to }, sure)).status).toBe('locked');
      expect(stateOf(tag)).toEqual(before);
    }),
  );
});

test('the test write of an unlock is put back even if it tears and the call is aborted', () =>
  inField([{ ...chip, locks: { user: 'locked' } }], async (bench) => {
    const [tag] = bench.tags;
    const abort = new AbortController();
    once(bench, /^XW11/, () => {
      tag.failNextWrite(1);
      tag.failNextWrite(0);
      abort.abort();
    });
    await bench.reader.lockTag(APPLE, { user: 'unlocked' }, { password: SECRET, signal: abort.signal });
    expect(abort.signal.aborted).toBe(true);
    expect(tag.memory.user).toBe('11112222');
  }));

test('a lock needs the password, and memory to lock', () =>
  inField([{ epc: APPLE }, { epc: PEAR, accessPassword: SECRET }], async ({ reader }) => {
    expect((await reader.lockTag(APPLE, { epc: 'locked' }, sure)).status).toBe('wrong-password');
    expect((await reader.lockTag(PEAR, { user: 'locked' }, sure)).status).toBe('out-of-range');
  }));

test('what cannot be undone needs confirming', () =>
  inField([chip], async ({ reader, sent }) => {
    sent.length = 0;
    const guarded = { code: 'guarded' };
    await expect(
      reader.lockTag(APPLE, { epc: 'permanently-locked' }, { password: SECRET }),
    ).rejects.toMatchObject(guarded);
    await expect(
      reader.lockTag(APPLE, { epc: 'permanently-unlocked' }, { password: SECRET }),
    ).rejects.toMatchObject(guarded);
    await expect(reader.killTag(APPLE, KILLER)).rejects.toMatchObject(guarded);
    await expect(reader.killTag(APPLE, KILLER, { confirm: 'no' })).rejects.toMatchObject({
      code: 'invalid-argument',
    });
    expect(sent).toEqual([]);
  }));

test.each(['rejected', 'value-ignored', 'active-last'])('a reader whose forms are %s is refused', (form) =>
  inField(
    [chip],
    async ({ reader, sim, tags: [tag] }) => {
      const before = stateOf(tag);
      const unsupported = { code: 'unsupported' };
      await expect(reader.lockTag(APPLE, { user: 'permanently-locked' }, sure)).rejects.toMatchObject(
        unsupported,
      );
      await expect(reader.killTag(APPLE, KILLER, { confirm: true })).rejects.toMatchObject(unsupported);
      expect([stateOf(tag), sim.armed]).toEqual([before, []]);
    },
    { quirks: { lockForm: form, killForm: form } },
  ),
);

test('a kill silences one of two tags with one password, and the reader forgets it', () =>
  inField([chip, { ...chip, epc: PEAR }], async ({ reader, sim, tags }) => {
    expect((await reader.killTag(APPLE, KILLER, { confirm: true })).status).toBe('verified');
    expect(tags.map(({ killed }) => killed)).toEqual([true, false]);
    expect(JSON.stringify(sim.settings)).not.toContain(KILLER);
  }));

test.each(['unlocked', 'locked'])('a wrong kill password is reported when it is %s', (killPassword) =>
  inField([{ ...chip, locks: { killPassword } }], async ({ reader }) => {
    expect((await reader.killTag(APPLE, SECRET, { confirm: true })).status).toBe('wrong-password');
  }),
);

test('a tag that leaves is not taken for killed', () =>
  inField([chip], async (bench) => {
    once(bench, ARMS, () => bench.tags[0].leave());
    expect((await bench.reader.killTag(APPLE, KILLER, { confirm: true })).status).toBe('unknown');
  }));
