// Random crowded fields, a random call on one of their tags, and what must hold afterwards.
import { eachQuirk } from '@rxfid/simulator';
import fc from 'fast-check';
import { expect } from 'vitest';
import {
  APPLE,
  inField,
  KILLER,
  NEW,
  PEAR,
  PLAIN_TID,
  SECRET,
  serialTid,
  stateOf,
  userSettings,
} from './field.fixture.js';

const LONG = APPLE.repeat(5) + '0001';
const EPCS = [APPLE, 'ABCD', LONG];
const LEFTOVERS = [
  'IT1', 'IS1', 'IS2', 'IQ0', 'IQ8', 'IW0', 'IL2', 'IL3', 'IP50', 'RPE', 'RM51100',
  'M010411020BBAA', 'M11011000', 'M31131102030', 'XR0102200', 'XR311102',
  'XW011202BAD0BAD0', 'XW293100BAD0', 'KA5EC12E71', 'KL1FFFFF', 'KK1DEADC0D1', 'GT0123',
]; // prettier-ignore
const AREAS = ['killPassword', 'accessPassword', 'epc', 'user'];
const CHIP_TIDS = {
  'higgs-3': 'E20034120130',
  'higgs-4': 'E2003414011F',
  'monza-4qt': 'E28011052000',
  'monza-r6': 'E28011602000',
  'ucode-8': 'E28068942000',
  'ucode-9': 'E28069952000',
};
/** The PC's user memory bit, which some chips work out by themselves. */
const USER_BIT = 0x0400;
const STATES = ['locked', 'unlocked', 'permanently-locked', 'permanently-unlocked'];

const sometimes = (arbitrary, otherwise, odds = 2) =>
  fc.oneof({ arbitrary: fc.constant(otherwise), weight: odds }, { arbitrary, weight: 1 });
const words = (minLength, maxLength) =>
  fc
    .array(fc.integer({ min: 0, max: 0xffff }), { minLength, maxLength })
    .map((all) => all.map((word) => word.toString(16).toUpperCase().padStart(4, '0')).join(''));
const locks = (minKeys) =>
  fc.dictionary(fc.constantFrom(...AREAS), fc.constantFrom(...STATES), { minKeys, noNullPrototype: true });

const LOOK_ALIKES = {
  twin: (epc) => epc,
  longer: (epc) => (epc === LONG ? epc.slice(0, -8) : `${epc}0000`),
  shorter: (epc) => epc.slice(0, -4),
  neighbour: (epc) => `${epc.slice(0, -1)}7`,
  halfWritten: (epc) => NEW.slice(0, 8) + epc.slice(8),
  holdsNew: () => NEW,
  other: () => PEAR,
};

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const commission = fc
  .record({
    epc: optional(fc.oneof(fc.constant(NEW), words(2, 10))),
    user: optional(fc.oneof(words(1, 2), words(1, 34))),
    passwords: optional(fc.record({ access: words(2, 2), kill: optional(words(2, 2)) })),
    lock: optional(locks(1)),
  })
  .filter((contents) => Object.values(contents).some(Boolean));

const call = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      name: fc.constant('commissionTag'),
      contents: commission,
      blockWrite: fc.boolean(),
    }),
  },
  fc.record({
    name: fc.constant('writeEpc'),
    epc: fc.oneof(fc.constant(NEW), words(2, 10)),
    blockWrite: fc.boolean(),
  }),
  fc.record({
    name: fc.constant('writeTag'),
    wordAddress: fc.constantFrom(0, 3, 120, 135),
    data: words(1, 20),
    blockWrite: fc.boolean(),
  }),
  fc.record({ name: fc.constant('setTagPasswords'), access: words(2, 2), kill: words(2, 2) }),
  fc.record({ name: fc.constant('lockTag'), areas: locks(1) }),
  fc.record({ name: fc.constant('killTag') }),
  fc.record({ name: fc.constant('readTag'), words: fc.integer({ min: 1, max: 40 }) }),
);

export const crowdedCase = fc.record({
  seed: fc.nat(1e9),
  epc: fc.constantFrom(...EPCS),
  hasSerial: sometimes(fc.constant(false), true),
  locks: sometimes(locks(0), {}),
  hasBlockWrite: fc.boolean(),
  chip: sometimes(fc.constantFrom(...Object.keys(CHIP_TIDS)), undefined),
  reply: sometimes(fc.constantFrom({ fastId: true }, { sensorWords: 1 }), {}, 7),
  hasPassword: sometimes(fc.constant(false), true, 3),
  isHeld: sometimes(fc.constant(true), false),
  capture: sometimes(fc.constant({ slotCollision: 'capture' }), {}),
  slMasks: sometimes(fc.constant({ maskTarget: 'always-sl' }), {}, 3),
  bystanders: fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(LOOK_ALIKES)),
      hasSerial: fc.boolean(),
      rssi: fc.integer({ min: 8, max: 20 }),
    }),
    { minLength: 1, maxLength: 6 },
  ),
  by: fc.constantFrom('epc', 'epc', 'both', 'tid', 'nearest'),
  call,
  isPasswordRight: sometimes(fc.constant(false), true, 7),
  leftovers: fc.subarray(LEFTOVERS),
  quirks: sometimes(fc.constantFrom(...eachQuirk()), {}, 1),
  air: fc.record({
    missRate: fc.constantFrom(0, 0.1),
    noAnswerRate: fc.constantFrom(0, 0.1),
    tornWriteRate: fc.constantFrom(0, 0.3, 0.6),
    falseFailureRate: fc.constantFrom(0, 0.3),
  }),
  flipByteRate: sometimes(fc.constant(0.0003), 0, 5),
  upset: sometimes(
    fc.record({
      kind: fc.constantFrom('abort', 'abort', 'abort', 'hangUp', 'reset', 'targetLeaves', 'twinArrives'),
      atCommand: fc.noBias(fc.integer({ min: 1, max: 260 })),
    }),
    undefined,
    1,
  ),
});

/** The target as a real chip. It keeps the passwords and the locks that such a chip can have. */
function realChip(chip, plain) {
  const { userWords: _words, user: _user, accessPassword, killPassword, locks, ...rest } = plain;
  const tag = { ...rest, chip, tid: `${CHIP_TIDS[chip]}000000000001` };
  if (chip === 'monza-r6') return tag;
  return { ...tag, locks, killPassword, ...(chip !== 'ucode-9' && { accessPassword }) };
}

function fieldOf({ hasSerial, locks, hasBlockWrite, bystanders, hasPassword, reply, ...given }) {
  const epc = given.chip || reply.fastId ? APPLE : given.epc;
  const chip = (index, serial) => ({
    tid: serial ? serialTid(index + 1) : PLAIN_TID,
    userWords: 140,
    user: `000${index}`,
    accessPassword: SECRET,
    killPassword: KILLER,
  });
  const plain = {
    ...chip(0, hasSerial),
    ...(hasSerial && reply),
    ...(!hasPassword && { accessPassword: undefined }),
    epc,
    rssi: 30,
    locks,
    blockWrite: hasBlockWrite,
  };
  return [
    given.chip ? realChip(given.chip, plain) : plain,
    ...bystanders.map(({ kind, hasSerial, rssi }, index) => ({
      ...chip(index + 1, hasSerial),
      epc: LOOK_ALIKES[kind](epc),
      rssi,
    })),
  ];
}

const rawUri = (epc) => epc && `urn:epc:raw:${epc.length * 4}.x${epc}`;

function makeCall(reader, target, { name, ...given }, { isPasswordRight, password = '00000000' }, signal) {
  const options = { signal, password: isPasswordRight ? password : '0BAD0BAD' };
  const { blockWrite, wordAddress, data, contents } = given;
  if (name === 'commissionTag')
    return reader.commissionTag(
      target,
      { ...contents, epc: rawUri(contents.epc) },
      { ...options, blockWrite, confirm: true },
    );
  if (name === 'writeEpc')
    return reader.writeEpc(target, rawUri(given.epc), {
      ...options,
      blockWrite,
    });
  if (name === 'writeTag')
    return reader.writeTag(target, { bank: 'user', wordAddress, data }, { ...options, blockWrite });
  if (name === 'setTagPasswords') return reader.setTagPasswords(target, given, options);
  if (name === 'lockTag') return reader.lockTag(target, given.areas, { ...options, confirm: true });
  if (name === 'readTag') return reader.readTag(target, { bank: 'user', words: given.words }, options);
  return reader.killTag(target, isPasswordRight ? KILLER : '0BAD0BAD', { signal, confirm: true });
}

/** Checks the whole tag, so that a change beside the one that was asked for fails too. */
function expectDone(tag, before, { name, ...given }, result, { chip, fastId, sensorWords }) {
  const expected = structuredClone(before);
  const { memory } = expected;
  const splice = (hex, word, data) => hex.slice(0, word * 4) + data + hex.slice(word * 4 + data.length);
  if (name === 'readTag') expect(result.data).toBe(memory.user.slice(0, given.words * 4));
  const { epc = given.epc, user = given.data, passwords = given, lock = given.areas } = given.contents ?? {};
  if (user) memory.user = splice(memory.user, given.wordAddress ?? 0, user);
  if (passwords.kill) memory.reserved = splice(memory.reserved, 0, passwords.kill);
  if (passwords.access) memory.reserved = splice(memory.reserved, 2, passwords.access);
  if (name === 'killTag') expected.killed = true;
  if (epc) {
    expect(tag.epc).toBe(epc);
    if (!sensorWords) expect(result.tag.epc).toBe(fastId ? epc + result.tag.tid : epc);
    memory.epc = splice(memory.epc, 2, epc);
  }
  if (epc || (user && chip === 'higgs-3')) {
    expect(parseInt(tag.pc, 16) & ~USER_BIT).toBe((tag.epc.length / 4) << 11);
    memory.epc = splice(memory.epc, 0, tag.memory.epc.slice(0, 8));
  }
  if (lock) {
    for (const [area, state] of Object.entries(lock))
      expect(tag.locks[area]).toMatch(new RegExp(`^(permanently-)?${state}$`));
    expected.locks = {
      ...before.locks,
      ...Object.fromEntries(Object.keys(lock).map((area) => [area, tag.locks[area]])),
    };
  }
  // This chip's one Lock command names every area, even the user memory that it lacks.
  if (chip === 'monza-r6') expected.locks.user = tag.locks.user;
  expect(stateOf(tag)).toEqual(expected);
}

/** Runs one case, and gives its status. */
export function runCrowdedCase(given) {
  const { seed, air, leftovers, upset, call, flipByteRate } = given;
  const quirks = { ...given.quirks, ...given.capture, ...given.slMasks };
  const field = fieldOf(given);
  const { epc, tid } = field[0];
  const target = { epc, both: { epc, tid }, tid: { tid }, nearest: { nearestByDb: 6 } }[given.by];

  const test = async (bench) => {
    const { reader, sim, time, sent } = bench;
    const sentBefore = sent.length;
    sim.run(...leftovers);
    const before = new Map(sim.tags.map((tag) => [tag, stateOf(tag)]));
    const [meant] = sim.tags;
    const settings = userSettings(sim);
    const abort = new AbortController();
    const upsets = {
      abort: () => abort.abort(),
      hangUp: () => sim.faults.hangUp(),
      reset: () => sim.powerCycle(),
      targetLeaves: () => meant.leave(),
      twinArrives() {
        const twin = sim.addTag({ ...field[0], tid: serialTid(99), rssi: 15 });
        before.set(twin, stateOf(twin));
      },
    };
    // A target that leaves before it is found makes another tag the right answer, so it stays until something is armed.
    let commands = 0;
    let hasArmed = false;
    let isUpset = false;
    bench.onCommand = (command) => {
      hasArmed ||= /^(XW0[15]|KL1|KK1)/.test(command);
      if (!upset || isUpset || ++commands < upset.atCommand || (upset.kind === 'targetLeaves' && !hasArmed))
        return;
      isUpset = true;
      queueMicrotask(upsets[upset.kind]);
    };

    sim.faults.setRates({ flipByteRate });
    const passwords = { isPasswordRight: given.isPasswordRight, password: field[0].accessPassword };
    const inHold = async (held) => {
      const found = await held.findTag(target, { signal: abort.signal });
      return found.status === 'verified' ? makeCall(held, found.tag, call, passwords, abort.signal) : found;
    };
    const calling = given.isHeld
      ? reader.hold(inHold)
      : makeCall(reader, target, call, passwords, abort.signal);
    const result = await calling.catch((error) => {
      if (error.name !== 'ReaderError') throw error;
      return { status: 'rejected', message: error.message, code: error.code };
    });
    bench.onCommand = undefined;
    sim.faults.setRates({});
    if (flipByteRate > 0 || (isUpset && upset.kind === 'hangUp')) await time.advance(10_000);

    for (const [tag, state] of before) if (tag !== meant) expect(stateOf(tag), 'a bystander').toEqual(state);
    if (result.status === 'verified') expectDone(meant, before.get(meant), call, result, field[0]);
    if (
      result.isUnchanged ||
      ['rejected', 'not-found', 'ambiguous', 'wrong-password', 'out-of-range'].includes(result.status)
    )
      expect(stateOf(meant), 'a refusal changes nothing').toEqual(before.get(meant));
    expect(JSON.stringify(result)).not.toMatch(new RegExp(`${SECRET}|${KILLER}|0BAD0BAD`));

    // A lock that needs a password, and is given none, is refused before the reader hears of it.
    if (result.code === 'invalid-argument' && sent.length === sentBefore) return 'invalid';
    expect(sim.armed).toEqual([]);
    expect(sim.settings.accessPassword).toBe('00000000');
    const canBeKnown =
      flipByteRate === 0 &&
      !(isUpset && upset.kind === 'reset') &&
      !quirks.antennaQueries &&
      !quirks.muxMode0;
    if (canBeKnown) expect(userSettings(sim)).toEqual(settings);
    return result.status;
  };
  return inField(field, test, { seed, quirks, scene: air });
}
