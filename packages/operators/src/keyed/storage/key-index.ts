import { hexWord } from './hex-word.js';

/** The row of a key that has none. */
export const NO_ROW = -1;

const INITIAL_SLOTS = 16;

/** A slot is four words. Each of the first three holds part of a key's print, and the last holds its row. */
const WORDS = 4;
const ROW = 3;

/** The length of a 96-bit EPC, which nearly every tag has. */
const EPC_DIGITS = 24;

/** Tags choose their own EPCs, so nobody may be able to predict which of them collide. */
const SEED = /* @__PURE__ */ Math.floor(/* @__PURE__ */ Math.random() * 2 ** 32) | 0;

/** The print of the key in hand. Shared, so that a look-up allocates nothing. */
const print = /* @__PURE__ */ new Int32Array(ROW);

/**
 * Row numbers by key: a `Map` for when there are more keys than the processor's cache holds.
 *
 * A `Map` reads a bucket, a chain and each key along it, all in different places in memory. Here a 96-bit EPC
 * is its own print and lies beside its row number, so a look-up reads one place. The print of any other key is
 * a hash, and a match is confirmed against the key itself. A test holds it against a `Map`.
 */
export class KeyIndex {
  /**
   * Open addressing with linear probing, at most half full. The row word is 0 in a free slot, the row plus
   * one for an EPC, and the negative of that for another key.
   */
  #slots = new Int32Array(INITIAL_SLOTS * WORDS);
  #size = 0;

  constructor(private readonly keyAt: (row: number) => string) {}

  /** A key's row, or `NO_ROW`. */
  get(key: string): number {
    return Math.abs(this.#slots[this.#find(key, takePrint(key)) + ROW]!) - 1;
  }

  /** Adds a key, or gives it another row. `keyAt` must still know it by its old one. */
  set(key: string, row: number): void {
    const isEpc = takePrint(key);
    const at = this.#find(key, isEpc);
    const slots = this.#slots;
    if (slots[at + ROW] === 0) this.#size += 1;
    for (let word = 0; word < ROW; word++) slots[at + word] = print[word]!;
    slots[at + ROW] = isEpc ? row + 1 : -(row + 1);
    if (this.#size * WORDS * 2 > slots.length) this.#resize(slots.length * 2);
  }

  /** Removes a key that is there. */
  delete(key: string): void {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let hole = this.#find(key, takePrint(key));
    // Whatever had to step over the hole moves back into it, so that no search ends early.
    for (let at = (hole + WORDS) & mask; slots[at + ROW] !== 0; at = (at + WORDS) & mask) {
      if (((at - homeOf(slots, at)) & mask) < ((at - hole) & mask)) continue;
      copySlot(slots, at, slots, hole);
      hole = at;
    }
    slots[hole + ROW] = 0;
    this.#size -= 1;
    const isSparse = this.#size * WORDS * 16 < slots.length;
    if (isSparse && slots.length > INITIAL_SLOTS * WORDS) this.#resize(slots.length / 2);
  }

  /** Where the slot of the key in hand starts, or the free one at which the search for it ends. */
  #find(key: string, isEpc: boolean): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let at = homeOf(print, 0) & mask; ; at = (at + WORDS) & mask) {
      const rowWord = slots[at + ROW]!;
      if (rowWord === 0) return at;
      if (slots[at] !== print[0] || slots[at + 1] !== print[1] || slots[at + 2] !== print[2]) continue;
      if (isEpc ? rowWord > 0 : rowWord < 0 && this.keyAt(-rowWord - 1) === key) return at;
    }
  }

  #resize(length: number): void {
    const old = this.#slots;
    const slots = new Int32Array(length);
    const mask = length - 1;
    for (let from = 0; from < old.length; from += WORDS) {
      if (old[from + ROW] === 0) continue;
      let at = homeOf(old, from) & mask;
      while (slots[at + ROW] !== 0) at = (at + WORDS) & mask;
      copySlot(old, from, slots, at);
    }
    this.#slots = slots;
  }
}

/** Makes a key the one in hand, and says whether it is an EPC, whose print is the whole of it. */
function takePrint(key: string): boolean {
  if (key.length === EPC_DIGITS && packEpc(key)) return true;
  let hash = SEED;
  for (let at = 0; at < key.length; at++) hash = mix(hash, key.charCodeAt(at));
  print[0] = hash;
  print[1] = print[2] = 0;
  return false;
}

function packEpc(key: string): boolean {
  for (let word = 0; word < ROW; word++) {
    const high = hexWord(key, word * 8);
    const low = hexWord(key, word * 8 + 4);
    if (high < 0 || low < 0) return false;
    print[word] = (high << 16) | low;
  }
  return true;
}

/** Where the search for the print at `at` starts, once masked to the index's length. */
function homeOf(words: Int32Array, at: number): number {
  const hash = mix(mix(mix(SEED, words[at]!), words[at + 1]!), words[at + 2]!);
  return Math.imul(mix(hash, SEED), WORDS);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}

function copySlot(source: Int32Array, from: number, target: Int32Array, to: number): void {
  for (let word = 0; word < WORDS; word++) target[to + word] = source[from + word]!;
}
