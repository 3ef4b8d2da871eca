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

const call = fc.oneof(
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
      atCommand: fc.noBias(fc.integer({ min: 1, max: 330 })),
    }),
    undefined,
    1,
  ),
});

function fieldOf({ epc, hasSerial, locks, hasBlockWrite, bystanders }) {
  const chip = (index, serial) => ({
    tid: serial ? serialTid(index + 1) : PLAIN_TID,
    userWords: 140,
    user: `000${index}`,
    accessPassword: SECRET,
    killPassword: KILLER,
  });
  return [
    { ...chip(0, hasSerial), epc, rssi: 30, locks, blockWrite: hasBlockWrite },
    ...bystanders.map(({ kind, hasSerial, rssi }, index) => ({
      ...chip(index + 1, hasSerial),
      epc: LOOK_ALIKES[kind](epc),
      rssi,
    })),
  ];
}

function makeCall(reader, target, { name, ...given }, isPasswordRight, signal) {
  const options = { signal, password: isPasswordRight ? SECRET : '0BAD0BAD' };
  const { blockWrite, wordAddress, data } = given;
  if (name === 'writeEpc')
    return reader.writeEpc(target, `urn:epc:raw:${given.epc.length * 4}.x${given.epc}`, {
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
function expectDone(tag, before, { name, ...given }, result) {
  const expected = structuredClone(before);
  const { memory } = expected;
  const splice = (hex, word, data) => hex.slice(0, word * 4) + data + hex.slice(word * 4 + data.length);
  if (name === 'readTag') expect(result.data).toBe(memory.user.slice(0, given.words * 4));
  if (name === 'writeTag') memory.user = splice(memory.user, given.wordAddress, given.data);
  if (name === 'setTagPasswords') memory.reserved = given.kill + given.access;
  if (name === 'killTag') expected.killed = true;
  if (name === 'writeEpc') {
    expect([tag.epc, result.tag.epc]).toEqual([given.epc, given.epc]);
    memory.epc = tag.memory.epc.slice(0, 8) + splice(memory.epc, 2, given.epc).slice(8);
  }
  if (name === 'lockTag') {
    for (const [area, state] of Object.entries(given.areas))
      expect(tag.locks[area]).toMatch(new RegExp(`^(permanently-)?${state}$`));
    expected.locks = {
      ...before.locks,
      ...Object.fromEntries(Object.keys(given.areas).map((area) => [area, tag.locks[area]])),
    };
  }
  expect(stateOf(tag)).toEqual(expected);
}

/** Runs one case, and gives its status. */
export function runCrowdedCase(given) {
  const { seed, quirks, air, leftovers, upset, call, flipByteRate } = given;
  const field = fieldOf(given);
  const { epc, tid } = field[0];
  const target = { epc, both: { epc, tid }, tid: { tid }, nearest: { nearestByDb: 6 } }[given.by];

  const test = async (bench) => {
    const { reader, sim, time } = bench;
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
    const result = await makeCall(reader, target, call, given.isPasswordRight, abort.signal).catch(
      (error) => {
        if (error.name !== 'ReaderError') throw error;
        return { status: 'rejected', message: error.message };
      },
    );
    bench.onCommand = undefined;
    sim.faults.setRates({});
    if (flipByteRate > 0 || (isUpset && upset.kind === 'hangUp')) await time.advance(10_000);

    for (const [tag, state] of before) if (tag !== meant) expect(stateOf(tag), 'a bystander').toEqual(state);
    if (result.status === 'verified') expectDone(meant, before.get(meant), call, result);
    if (['rejected', 'not-found', 'ambiguous', 'wrong-password', 'out-of-range'].includes(result.status))
      expect(stateOf(meant), 'a refusal changes nothing').toEqual(before.get(meant));
    expect(JSON.stringify(result)).not.toMatch(new RegExp(`${SECRET}|${KILLER}|0BAD0BAD`));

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
