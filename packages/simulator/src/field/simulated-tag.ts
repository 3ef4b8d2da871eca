import { check, wholeBetween } from '../checks.js';
import { BANK } from '../gen2/chip.js';
import type { Locks } from '../gen2/locks.js';
import { hex, wordsToHex } from '../hex.js';
import { placementCodec } from '../scene/check-scene.js';
import type { Placement, Signal } from '../scene/scene.js';
import type { FieldTag } from './field.js';
import { Itinerary } from './itinerary.js';

/** A tag's four banks, each whole and in hex. */
export interface TagMemory {
  /** The kill password, then the access password. */
  readonly reserved: string;
  /** The CRC, the PC, the EPC and any spare words. */
  readonly epc: string;
  /** The TID bank. */
  readonly tid: string;
  /** The user bank. */
  readonly user: string;
}

/** The truth about one tag, and the means to move it. Each property gives its value at that moment. */
export interface SimulatedTag {
  /** Its EPC, without the PC word. */
  readonly epc: string;
  /** Its PC word. */
  readonly pc: string;
  /** A copy of its memory, whatever is locked. */
  readonly memory: TagMemory;
  /** Its lock states. */
  readonly locks: Locks;
  /** Whether it has been killed. */
  readonly killed: boolean;
  /** The antenna that is nearest and the strength there, free of noise. Undefined while it is away. */
  readonly position: Signal | undefined;
  /** Puts it here from now on, in place of what the scene had planned. What is left out stays as it is. */
  moveTo(placement: Placement): void;
  /** Takes it out of the field until the next {@link SimulatedTag.moveTo}. It keeps its memory. */
  leave(): void;
  /**
   * Makes its next write store only `wordsStored` words (default: 0) and report failure. If that is all of them, the
   * write succeeds and still reports failure. Calls add up, one for each write.
   */
  failNextWrite(wordsStored?: number): void;
}

/** `catchUp` brings the reader up to date and gives the scene's time. */
export function viewOf(tag: FieldTag, catchUp: () => number): SimulatedTag {
  const current = (): FieldTag['chip'] => {
    catchUp();
    return tag.chip;
  };
  const position = (): Signal | undefined => tag.itinerary.strongestAt(catchUp());
  return {
    get epc() {
      return current().epc;
    },
    get pc() {
      return hex(current().pc, 4);
    },
    get memory() {
      const chip = current();
      const bank = (name: keyof TagMemory): string => wordsToHex(chip.bank(BANK[name]));
      return { reserved: bank('reserved'), epc: bank('epc'), tid: bank('tid'), user: bank('user') };
    },
    get locks() {
      return { ...current().locks };
    },
    get killed() {
      return current().killed;
    },
    get position() {
      return position();
    },
    moveTo(placement) {
      const here = position();
      const {
        antenna = here?.antenna,
        rssi = here?.rssi,
        alsoHeard,
      } = check(placementCodec, placement, 'placement');
      tag.itinerary = new Itinerary({ antenna, rssi, alsoHeard });
    },
    leave() {
      catchUp();
      tag.itinerary = new Itinerary({ departMs: 0 });
    },
    failNextWrite(wordsStored = 0) {
      catchUp();
      tag.plannedFailures.push(check(wholeBetween(0, 1000), wordsStored, 'wordsStored'));
    },
  };
}
