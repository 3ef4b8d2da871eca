// Where an EPC and the passwords go in a tag's memory.
import { toHex } from '@rxfid/codec/internal';
import {
  ACCESS_PASSWORD,
  KILL_PASSWORD,
  PC_WORD,
  sliceWords,
  wordsIn,
  type Patch,
  type Span,
} from './engine/words.js';
import type { TagPasswords } from './options.js';
import type { TagVerified } from './results.js';
import type { NewEpc } from './target.js';

const PC_LENGTH_SHIFT = 11;
/** The bits that say whether there is user data and an XPC word. Many chips work them out by themselves. */
const PC_INDICATORS = 0x0600;
const PC_ISO_BIT = 0x0100;
const PC_AFI = 0x00ff;

/** The PC word and the words that a new EPC takes. */
export function epcSpan({ epc }: NewEpc): Span {
  return { bank: 'epc', wordAddress: PC_WORD, words: 1 + wordsIn(epc) };
}

/** The reader can update the PC's length by itself, but what it then does to the other bits is not documented. */
export function epcPatch({ epc, pcBits }: NewEpc, held: string): Patch {
  const stored = pcIn(held);
  const pc =
    (wordsIn(epc) << PC_LENGTH_SHIFT) | (stored & PC_INDICATORS) | (pcBits ?? stored & (PC_ISO_BIT | PC_AFI));
  return { bank: 'epc', wordAddress: PC_WORD, data: toHex(pc, 4) + epc, ignoredBits: PC_INDICATORS };
}

/** Plain hex leaves the PC's ISO bit and AFI alone, which surprises whoever meant a GS1 EPC. */
export function warningAbout({ pcBits }: NewEpc, held: string): Pick<TagVerified, 'warning'> {
  const pc = pcIn(held);
  if (pcBits !== undefined || (pc & PC_ISO_BIT) === 0) return {};
  return {
    warning: `The tag's PC word marks its EPC as an ISO number with the AFI ${toHex(pc & PC_AFI, 2)}, and hex leaves that as it is. To clear it, write a tag URI or a raw URI.`,
  };
}

export function passwordPatch({ access = '', kill = '' }: TagPasswords): Patch {
  const { bank, wordAddress } = kill === '' ? ACCESS_PASSWORD : KILL_PASSWORD;
  return { bank, wordAddress, data: kill + access };
}

function pcIn(held: string): number {
  return parseInt(sliceWords(held, 0, 1), 16);
}
