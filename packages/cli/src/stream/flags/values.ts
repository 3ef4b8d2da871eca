import type { Bank } from '@rxfid/codec';
import type { XdataRead } from '@rxfid/reader';
import { InvalidArgumentError } from 'commander';
import { listItems, wholeNumber } from '../../arguments.js';

/** The memory that `--read` asks for, by the name under which it is printed. */
export type MemoryReads = Readonly<Record<string, XdataRead>>;

const MEMORY_READ = /^(?:([a-z]\w{0,31})=)?(reserved|epc|tid|user)(?::(\w+):(\w+))?$/i;
/** The least that a chip with user memory has. Asking for more than a tag holds fails as a whole. */
const USER_WORDS = 2;
const MAX_WORDS = 32;
export const MAX_BIT_ADDRESS = 2 ** 28 - 1;
const MAX_WORD_ADDRESS = MAX_BIT_ADDRESS - MAX_WORDS;

export function memoryReads(text: string, earlier: MemoryReads = {}): MemoryReads {
  const reads = { ...earlier };
  for (const [name, read] of listItems(text).map(memoryRead)) {
    if (Object.hasOwn(reads, name)) {
      throw new InvalidArgumentError(`Two reads are called ${name}. Name one, as in lot=user:4:2.`);
    }
    reads[name] = read;
  }
  return reads;
}

function memoryRead(text: string): [name: string, read: XdataRead] {
  const [, given, bankText, address, words] = MEMORY_READ.exec(text) ?? [];
  const bank = bankText?.toLowerCase() as Bank | undefined;
  // The name `epc` is taken by the read's own EPC.
  const name = given ?? (bank === 'epc' ? 'epcBank' : (bank ?? ''));
  if (bank && address && words) {
    return [
      name,
      {
        bank,
        wordAddress: wholeNumber(0, MAX_WORD_ADDRESS)(address),
        words: wholeNumber(1, MAX_WORDS)(words),
      },
    ];
  }
  if (bank === 'tid') return [name, { bank }];
  if (bank === 'user') return [name, { bank, words: USER_WORDS }];
  throw new InvalidArgumentError(
    'Give tid, user, or BANK:ADDRESS:WORDS such as user:0:8. The banks are reserved, epc, tid and user.',
  );
}

export function prefixes(text: string, earlier: readonly string[] = []): string[] {
  const all = [...earlier, ...text.split(',').flatMap(prefixesIn)];
  if (all.length <= 4 && all.every((prefix) => /^[0-9A-F]{1,63}$/.test(prefix))) return all;
  throw new InvalidArgumentError('Give up to four prefixes of 1 to 63 hex digits, such as 3074,E200.');
}

/**
 * Spaces between bytes, as in `30 74`, are only for the eye. Between longer groups they separate prefixes, since
 * PowerShell passes `3074,E200` on as `3074 E200`.
 */
function prefixesIn(text: string): string[] {
  const groups = listItems(text).map((group) => group.replace(/^0x|[:-]/gi, '').toUpperCase());
  const isBytes = groups.every(
    (group, index) => group.length === 2 || (group.length === 1 && index > 0 && index === groups.length - 1),
  );
  return isBytes ? [groups.join('')] : groups;
}

export function rssi(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 33.0103) return Number(text);
  throw new InvalidArgumentError("It must be a number up to 33. The reader's RSSI is relative dB, not dBm.");
}

export function speed(text: string): number {
  const factor = text === 'max' ? Infinity : Number(text.replace(/x$/, ''));
  if (factor > 0) return factor;
  throw new InvalidArgumentError('Give a number above 0, such as 10, or max.');
}

export function instant(text: string): number {
  const isIso = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d.*)?$/.test(text);
  // A date alone would be taken as UTC, and a date with a time as local.
  const time = isIso ? Date.parse(text.length === 10 ? `${text}T00:00` : text) : NaN;
  if (!Number.isNaN(time)) return time;
  throw new InvalidArgumentError('Give a time such as 2026-12-20T09:30 (local) or 2026-12-20T09:30Z.');
}
