import type { Bank } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS } from '@rxfid/codec/internal';
import { ReaderError } from '../error.js';

const DESCRIPTORS = 4;

/** Memory to read from every tag, along with its EPC. */
export interface XdataRead {
  /** The bank to read. */
  readonly bank: Bank;
  /** Where to start, in 16-bit words. Default: 0. */
  readonly wordAddress?: number;
  /** How many words, up to 32. For the TID bank it may be left out, to read the TID whatever its length. */
  readonly words?: number;
}

/** The work of one read descriptor. A layout lists them by descriptor number. */
export interface DescriptorRead {
  /** The result that it is part of. */
  readonly name: string;
  readonly bank: Bank;
  readonly wordAddress: number;
  readonly words: number;
  /** Whether it is one of the overlapping reads that find a TID of unknown length. */
  readonly wholeTid: boolean;
}

/**
 * Shares the four read descriptors among the named reads.
 *
 * Reading past the end of a bank fails as a whole, so a TID of unknown length is read in overlapping ranges. Words 0-1
 * and 2-5 give the usual 96 bits. The descriptors that are left start on words 2-3, and move to whatever a tag turns out
 * to need.
 */
export class XdataPlan {
  private readonly fixed: DescriptorRead[] = [];
  private movable: DescriptorRead[] = [];
  private readonly wanted = new Map<string, DescriptorRead>();

  constructor(reads: Readonly<Record<string, XdataRead>>) {
    for (const [name, { bank, wordAddress = 0, words }] of Object.entries(reads)) {
      if (words === undefined) {
        this.fixed.push(tidRead(name, 0, 2), tidRead(name, 2, 4));
        this.movable.push(tidRead(name, 2, 2));
        continue;
      }
      for (let done = 0; done < words; done += MAX_DESCRIPTOR_WORDS) {
        const count = Math.min(MAX_DESCRIPTOR_WORDS, words - done);
        this.fixed.push({ name, bank, wordAddress: wordAddress + done, words: count, wholeTid: false });
      }
    }
    if (this.layout.length > DESCRIPTORS) {
      throw new ReaderError(
        'invalid-argument',
        `xdata needs ${this.layout.length} descriptors, and the reader has ${DESCRIPTORS}. Each 8 words take one, and a TID of unknown length takes three.`,
      );
    }
  }

  get isEmpty(): boolean {
    return this.fixed.length === 0;
  }

  get layout(): DescriptorRead[] {
    return [...this.fixed, ...this.movable];
  }

  /** Notes that a TID cannot be completed until a descriptor reads this range. */
  want(descriptorRead: DescriptorRead): void {
    this.wanted.set(`${descriptorRead.wordAddress} ${descriptorRead.words}`, descriptorRead);
  }

  /** There are only four read descriptors, so the least recently assigned one goes to the range that has waited longest. */
  rotate(): void {
    const [next] = this.wanted;
    if (next === undefined) return;
    const [key, descriptorRead] = next;
    this.wanted.delete(key);
    const others = this.movable.filter(
      (other) => other.wordAddress !== descriptorRead.wordAddress || other.words !== descriptorRead.words,
    );
    this.movable = [...others, descriptorRead].slice(this.fixed.length - DESCRIPTORS);
  }
}

export function tidRead(name: string, wordAddress: number, words: number): DescriptorRead {
  return { name, bank: 'tid', wordAddress, words, wholeTid: true };
}
