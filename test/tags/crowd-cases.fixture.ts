// Random crowded fields, and a random call on one of their tags.
import { eachQuirk } from '@rxfid/simulator';
import fc from 'fast-check';
import { APPLE, KILLER, NEW, PEAR, PLAIN_TID, SECRET, serialTid } from './field.fixture.js';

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

export function fieldOf({ hasSerial, locks, hasBlockWrite, bystanders, hasPassword, reply, ...given }) {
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
