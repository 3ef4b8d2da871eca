import { Chip, PC_FLAGS } from '../gen2/chip.js';
import { CHIP_MODELS, type ChipModel } from '../gen2/chip-models.js';
import type { Locks, LockState } from '../gen2/locks.js';
import { hex } from '../hex.js';
import type { Conditions, Scene, SceneTag } from '../scene/scene.js';
import { Itinerary } from './itinerary.js';

/** Plain Gen2 memory, and an extended TID whose header announces a 48-bit serial. */
const PLAIN_CHIP: ChipModel = { tidStart: 'E28011602000', epcWords: 8, userWords: 0 };
const NO_PASSWORD = '00000000';

/** A chip and its circumstances. */
export interface FieldTag {
  readonly chip: Chip;
  readonly conditions: Required<Conditions>;
  readonly blockWrite: boolean;
  itinerary: Itinerary;
  /** For each write that a test wants to fail, how many words are stored first. */
  readonly plannedFailures: number[];
}

/** The tags around the reader. */
export class Field {
  readonly tags = new Set<FieldTag>();
  private tagsMade = 0;

  constructor(private readonly scene: Scene) {}

  add(tag: SceneTag): FieldTag {
    const condition = (name: keyof Conditions): number => tag[name] ?? this.scene[name] ?? 0;
    const added = {
      chip: makeChip(tag, ++this.tagsMade),
      conditions: {
        noiseDb: condition('noiseDb'),
        missRate: condition('missRate'),
        noAnswerRate: condition('noAnswerRate'),
        tornWriteRate: condition('tornWriteRate'),
        falseFailureRate: condition('falseFailureRate'),
      },
      blockWrite: tag.blockWrite ?? true,
      itinerary: new Itinerary(tag, this.scene.repeatMs),
      plannedFailures: [],
    };
    this.tags.add(added);
    return added;
  }
}

function makeChip(tag: SceneTag, serial: number): Chip {
  const model = tag.chip === undefined ? PLAIN_CHIP : CHIP_MODELS[tag.chip];
  const {
    killPassword = NO_PASSWORD,
    accessPassword = NO_PASSWORD,
    user = '',
    userWords = model.userWords,
  } = tag;
  const lockOf = (area: keyof Locks, usual: LockState): LockState =>
    tag.locks?.[area] ?? model.locks?.[area] ?? usual;
  return new Chip({
    passwords: killPassword + accessPassword,
    pcFlags: parseInt(tag.pc ?? '0', 16) & PC_FLAGS,
    xpc: tag.xpc?.toUpperCase() ?? '',
    epc: tag.epc,
    epcWords: tag.epcWords ?? model.epcWords,
    tid: tag.tid ?? model.tidStart + hex(serial, 12) + '0000'.repeat(model.wordsAfterSerial ?? 0),
    user: user.padEnd(userWords * 4, '0'),
    fastId: tag.fastId ?? false,
    sensorWords: tag.sensorWords ?? 0,
    fixedPasswords: model.fixedPasswords,
    locksOnlyAsAWhole: model.locksOnlyAsAWhole,
    computesUserBit: model.computesUserBit,
    locks: {
      killPassword: lockOf('killPassword', 'unlocked'),
      accessPassword: lockOf('accessPassword', 'unlocked'),
      epc: lockOf('epc', 'unlocked'),
      tid: lockOf('tid', 'permanently-locked'),
      user: lockOf('user', 'unlocked'),
    },
  });
}
