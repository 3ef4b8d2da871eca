import * as t from 'io-ts';
import {
  between,
  check,
  consistent,
  flag,
  hexWords,
  listOf,
  milliseconds,
  objectOf,
  oneOf,
  probability,
  rule,
  seed,
  wholeBetween,
  type Members,
} from '../checks.js';
import { SimulatorError } from '../error.js';
import { FAST_ID_WORDS, isZero, PC_LENGTH_SHIFT, PC_XPC } from '../gen2/chip.js';
import { CHIP_MODELS, type ChipModelName } from '../gen2/chip-models.js';
import { LOCK_STATES, type Locks } from '../gen2/locks.js';
import type { Conditions, Crowd, Move, Placement, Scene, SceneTag, Signal } from './scene.js';

export const SCENE_VERSION = 1;
export const MAX_TAGS = 100_000;
const MAX_CROWDS = 1000;
const MAX_MOVES = 1000;
const MAX_EPC_WORDS = 31;
const MAX_TID_WORDS = 32;
const MAX_USER_WORDS = 4096;
const MAX_SCENE_USER_WORDS = 4_000_000;

const signal: Members<Signal> = { antenna: wholeBetween(1, 4), rssi: between(0, 40) };

const placement: Members<Placement> = {
  ...signal,
  alsoHeard: listOf(objectOf<Signal>(signal, ['antenna', 'rssi']), 3),
};

const conditions: Members<Conditions> = {
  noiseDb: between(0, 20),
  missRate: probability,
  noAnswerRate: probability,
  tornWriteRate: probability,
  falseFailureRate: probability,
};

const passwordDigits = hexWords(2, 2);
/** A wrong one is not quoted, since it may be a real password with a slip in it. */
const password = new t.Type<string>(
  passwordDigits.name,
  passwordDigits.is,
  (value, context) =>
    passwordDigits.is(value)
      ? t.success(value)
      : t.failure(value, context, `must be ${passwordDigits.name}, in quotes`),
  t.identity,
);

const lockState = oneOf(LOCK_STATES);

const tag: Members<SceneTag> = {
  epc: hexWords(0, MAX_EPC_WORDS),
  chip: oneOf(Object.keys(CHIP_MODELS) as ChipModelName[]),
  fastId: flag,
  sensorWords: wholeBetween(0, MAX_EPC_WORDS),
  epcWords: wholeBetween(0, MAX_EPC_WORDS),
  pc: hexWords(1, 1),
  xpc: hexWords(1, 2),
  tid: hexWords(2, MAX_TID_WORDS),
  user: hexWords(0, MAX_USER_WORDS),
  userWords: wholeBetween(0, MAX_USER_WORDS),
  accessPassword: password,
  killPassword: password,
  locks: objectOf<Partial<Locks>>({
    killPassword: lockState,
    accessPassword: lockState,
    epc: lockState,
    tid: lockState,
    user: lockState,
  }),
  blockWrite: flag,
  ...placement,
  arriveMs: milliseconds,
  moves: listOf(objectOf<Move>({ atMs: milliseconds, ...placement, glide: flag }, ['atMs']), MAX_MOVES),
  departMs: milliseconds,
  ...conditions,
};

const crowd: Members<Crowd> = {
  count: wholeBetween(0, MAX_TAGS),
  ...tag,
  epc: hexWords(1, MAX_EPC_WORDS),
  rssiSpreadDb: between(0, 20),
  staggerMs: milliseconds,
};

export const placementCodec = objectOf<Placement>(placement);
export const tagCodec = consistent(objectOf<SceneTag>(tag, ['epc']), tagProblem);

const sceneCodec = consistent(
  objectOf<Scene>({
    version: rule(`the number ${SCENE_VERSION}`, (value) => value === SCENE_VERSION),
    description: rule('text', t.string.is),
    seed,
    repeatMs: between(1, 1e12),
    ...conditions,
    tags: listOf(tagCodec, MAX_TAGS),
    crowds: listOf(consistent(objectOf<Crowd>(crowd, ['count']), tagProblem), MAX_CROWDS),
  }),
  sizeProblem,
);

export function checkScene(value: unknown): Scene {
  // A newer format may have keys that this one lacks, and those must not be reported as misspelt.
  if (t.UnknownRecord.is(value) && t.number.is(value.version) && value.version > SCENE_VERSION) {
    throw new SimulatorError(
      'newer-version',
      `The scene is version ${value.version}, and this release reads version ${SCENE_VERSION}. Upgrade @rxfid/simulator.`,
    );
  }
  return check(sceneCodec, value, 'scene', 'invalid-scene');
}

function tagProblem(tag: SceneTag | Crowd): string | undefined {
  return memoryProblem(tag) ?? chipProblem(tag) ?? timingProblem(tag);
}

function chipProblem(tag: SceneTag | Crowd): string | undefined {
  const { chip, epc, xpc = '', user = '', fastId, epcWords = 0 } = tag;
  const length = epc === undefined ? 6 : epc.length / 4;
  if (fastId && Math.max(length, epcWords) + xpc.length / 4 + FAST_ID_WORDS > MAX_EPC_WORDS)
    return `has fastId, and so more than ${MAX_EPC_WORDS} words of EPC, XPC and TID together`;
  if (chip === undefined) return undefined;

  const model = CHIP_MODELS[chip];
  if (length > (tag.epcWords ?? model.epcWords))
    return `has an epc of ${length} words, but a ${chip} holds ${model.epcWords}`;
  if (user.length / 4 > (tag.userWords ?? model.userWords))
    return `has ${user.length / 4} words in user, but a ${chip} holds ${model.userWords}`;
  const fixed = model.fixedPasswords?.find((name) => !isZero(tag[name] ?? '00000000'));
  return fixed && `sets ${fixed}, but a ${chip} has none`;
}

function memoryProblem({
  epc,
  epcWords,
  pc,
  xpc = '',
  user = '',
  userWords,
}: SceneTag | Crowd): string | undefined {
  const length = epc === undefined ? 6 : epc.length / 4;
  const xpcLength = xpc.length / 4;
  if (epcWords !== undefined && epcWords < length)
    return `has an epc of ${length} words, but epcWords is ${epcWords}`;
  if (userWords !== undefined && userWords < user.length / 4) {
    return `has ${user.length / 4} words in user, but userWords is ${userWords}`;
  }
  if (xpcLength > 0 && /^[89a-f]/i.test(xpc) !== (xpcLength === 2)) {
    return 'must have two xpc words if the first has its top bit set, and otherwise one';
  }
  if (Math.max(length, epcWords ?? 0) + xpcLength > MAX_EPC_WORDS) {
    return `has more than ${MAX_EPC_WORDS} words of EPC and XPC together`;
  }
  if (pc === undefined) return undefined;
  const pcWord = parseInt(pc, 16);
  const pcLength = pcWord >> PC_LENGTH_SHIFT;
  if (pcLength !== length) return `has an epc of ${length} words, but its pc says ${pcLength}`;
  return pcWord & PC_XPC && xpcLength === 0 ? 'has the XPC bit set in its pc, but no xpc' : undefined;
}

function timingProblem({
  arriveMs = 0,
  moves = [],
  departMs = Infinity,
}: SceneTag | Crowd): string | undefined {
  const times = [arriveMs, ...moves.map((move) => move.atMs), departMs];
  const inOrder = times.every((time, index) => time >= (times[index - 1] ?? 0));
  return inOrder ? undefined : 'must have arriveMs, the atMs of each move and departMs in order of time';
}

function sizeProblem({ tags = [], crowds = [] }: Scene): string | undefined {
  let count = 0;
  let words = 0;
  for (const group of [...tags, ...crowds]) {
    const members = 'count' in group ? group.count : 1;
    count += members;
    words +=
      members *
      (group.userWords ?? (group.chip ? CHIP_MODELS[group.chip].userWords : (group.user ?? '').length / 4));
  }
  if (count > MAX_TAGS) return `has ${count} tags, and the limit is ${MAX_TAGS}`;
  if (words > MAX_SCENE_USER_WORDS)
    return `has ${words} words of user memory, and the limit is ${MAX_SCENE_USER_WORDS}`;
  return undefined;
}
