import type { FieldTag } from '../field/field.js';
import type { Device } from '../firmware/device.js';
import type { ReadDescriptor, WriteDescriptor } from '../firmware/settings.js';
import {
  BANK,
  FIRST_EPC_WORD,
  isZero,
  PC_FLAGS,
  PC_LENGTH_SHIFT,
  PC_WORD,
  TAG_ERROR,
  type Refusal,
} from '../gen2/chip.js';
import { addToHex, hex, hexToWords, wordsToHex } from '../hex.js';
import { FLOOR_DB, powerDb, WRITE_FLOOR_DB } from './signal.js';

const MAX_PC_LENGTH = 31;

/** One command to the tag. It returns its result line, if the reader prints one. */
export type Operation = () => string | undefined;

/** What the active descriptors do to one singulated tag. */
export class TagAccess {
  /** How many words the tag has stored. A lock or a kill counts as one. */
  wordsWritten = 0;

  private secured: boolean;
  /** A tag that is given a wrong password drops out until it is singulated again. */
  private droppedOut = false;

  constructor(
    private readonly tag: FieldTag,
    private readonly antenna: number,
    private readonly device: Device,
  ) {
    this.secured = isZero(tag.chip.accessPassword);
  }

  operations(): Operation[] {
    const { quirks, settings } = this.device;
    const reads = settings.readDescriptors.flatMap((read, n) =>
      read.active ? [() => `XRD${n}=${this.read(read)}`] : [],
    );
    const writes = settings.writeDescriptors.flatMap((write, n) =>
      write.active ? [() => `${quirks.writeResultKey}${n}=${this.resultText(this.write(write))}`] : [],
    );
    const all: Operation[] =
      quirks.descriptorOrder === 'reads-first' ? [...reads, ...writes] : [...writes, ...reads];
    if (!isZero(settings.accessPassword)) all.unshift(() => this.resultLine('ACCESS', this.access()));
    if (settings.lock.active) all.push(() => this.resultLine('LOCK', this.lock()));
    if (settings.kill.active) all.push(() => this.resultLine('KILL', this.kill()));
    return all;
  }

  private access(): Refusal | undefined {
    const { settings, quirks } = this.device;
    if (settings.accessPassword === this.tag.chip.accessPassword) {
      this.secured = true;
      return undefined;
    }
    this.droppedOut = quirks.afterWrongPassword === 'fails';
    return 'silence';
  }

  private read({ bank, wordAddress, words }: ReadDescriptor): string {
    const result = this.answers() ? this.tag.chip.read(bank, wordAddress, words, this.secured) : 'silence';
    return Array.isArray(result) ? wordsToHex(result) : this.resultText(result);
  }

  private write(descriptor: WriteDescriptor): Refusal | undefined {
    if (!this.answers()) return 'silence';
    const refusal = this.holdsAlready(descriptor) ? undefined : this.change(() => this.store(descriptor));
    if (refusal === undefined && descriptor.increment) descriptor.data = addToHex(descriptor.data, 1);
    return refusal;
  }

  private holdsAlready(descriptor: WriteDescriptor): boolean {
    return this.wordsToStore(descriptor).every(([address, word]) => {
      const held = this.tag.chip.read(descriptor.bank, address, 1, this.secured);
      return Array.isArray(held) && held[0] === word;
    });
  }

  private wordsToStore({
    bank,
    wordAddress,
    words,
    data,
    updatePc,
  }: WriteDescriptor): [address: number, word: number][] {
    const stores = hexToWords(data).map((word, index): [number, number] => [wordAddress + index, word]);
    if (updatePc && bank === BANK.epc && wordAddress >= FIRST_EPC_WORD) {
      const length = Math.min(MAX_PC_LENGTH, wordAddress + words - FIRST_EPC_WORD);
      stores.push([PC_WORD, (length << PC_LENGTH_SHIFT) | (this.tag.chip.pc & PC_FLAGS)]);
    }
    return stores;
  }

  /** Word by word, so a refusal half-way leaves the earlier words written. A BlockWrite is checked as a whole first. */
  private store(descriptor: WriteDescriptor): Refusal | undefined {
    const { chip, conditions, plannedFailures, blockWrite } = this.tag;
    const { random } = this.device;
    const stores = this.wordsToStore(descriptor);
    const refusalOf = ([address, word]: [number, number]): Refusal | undefined =>
      chip.refusalToWrite(descriptor.bank, address, word, this.secured);

    if (descriptor.blockWrite) {
      const refusal = blockWrite ? stores.map(refusalOf).find(Boolean) : 'silence';
      if (refusal) return refusal;
    }
    const tornAfter =
      plannedFailures.shift() ??
      (random.chance(conditions.tornWriteRate) ? random.below(stores.length) : undefined);
    for (const store of stores.slice(0, tornAfter)) {
      const refusal = refusalOf(store);
      if (refusal) return refusal;
      chip.store(descriptor.bank, ...store);
      this.wordsWritten++;
    }
    return tornAfter === undefined ? undefined : 'silence';
  }

  private lock(): Refusal | undefined {
    const { chip } = this.tag;
    const { quirks, settings } = this.device;
    const lacksPassword = isZero(chip.accessPassword) && quirks.lockWithoutPassword === 'fails';
    if (lacksPassword || !this.answers()) return 'silence';
    this.wordsWritten++;
    return this.change(() => chip.lock(parseInt(settings.lock.data, 16), this.secured));
  }

  private kill(): Refusal | undefined {
    if (!this.answers()) return 'silence';
    this.wordsWritten++;
    return this.change(() => this.tag.chip.kill(this.device.settings.kill.data));
  }

  /** Anything that alters the tag needs more power, and its acknowledgement can be lost after it has worked. */
  private change(work: () => Refusal | undefined): Refusal | undefined {
    if (powerDb(this.tag, this.antenna, this.device) < WRITE_FLOOR_DB) return TAG_ERROR.lowPower;
    return (
      work() ?? (this.device.random.chance(this.tag.conditions.falseFailureRate) ? 'silence' : undefined)
    );
  }

  private answers(): boolean {
    const powered = powerDb(this.tag, this.antenna, this.device) >= FLOOR_DB;
    return powered && !this.droppedOut && !this.device.random.chance(this.tag.conditions.noAnswerRate);
  }

  private resultText(refusal: Refusal | undefined): string {
    if (refusal === undefined) return 'SUCCESS';
    return refusal === 'silence' ? this.device.quirks.failureText : `TAG ERRORCODE ${hex(refusal, 2)}`;
  }

  private resultLine(name: string, refusal: Refusal | undefined): string | undefined {
    return {
      words: `${name} ${this.resultText(refusal)}`,
      keys: `${name}=${this.resultText(refusal)}`,
      terse: `${name.charAt(0)} ${refusal === undefined ? 'OK' : 'NG'}`,
      none: undefined,
    }[this.device.quirks.resultLines];
  }
}
