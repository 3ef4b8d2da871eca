import { Chip, PC_FLAGS } from '../gen2/chip.js';
import { hex } from '../hex.js';
import type { Conditions, Scene, SceneTag } from '../scene/scene.js';
import { Itinerary } from './itinerary.js';

const DEFAULT_EPC_WORDS = 8;
/** A chip model with an extended TID, and a header that announces a 48-bit serial. */
const DEFAULT_TID_START = 'E28011602000';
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
  const { killPassword = NO_PASSWORD, accessPassword = NO_PASSWORD, user = '', userWords = 0, locks } = tag;
  return new Chip({
    passwords: killPassword + accessPassword,
    pcFlags: parseInt(tag.pc ?? '0', 16) & PC_FLAGS,
    xpc: tag.xpc?.toUpperCase() ?? '',
    epc: tag.epc,
    epcWords: tag.epcWords ?? DEFAULT_EPC_WORDS,
    tid: tag.tid ?? DEFAULT_TID_START + hex(serial, 12),
    user: user.padEnd(userWords * 4, '0'),
    locks: {
      killPassword: locks?.killPassword ?? 'unlocked',
      accessPassword: locks?.accessPassword ?? 'unlocked',
      epc: locks?.epc ?? 'unlocked',
      tid: locks?.tid ?? 'permanently-locked',
      user: locks?.user ?? 'unlocked',
    },
  });
}
