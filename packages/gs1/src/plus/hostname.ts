import { toBits, type BitReader } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { writeCharacters } from '../schemes/text-codings.js';
import { CODE_40 } from './character-sets.js';
import { abbreviations, DISPUTED, type Abbreviation } from './hostname-tables.js';

const LENGTH_BITS = 6;
const MAX_LENGTH = 2 ** LENGTH_BITS - 1;
const UNIT_BITS = 7;
/** A unit up to this value is the first half of a 14-bit code. */
const LAST_TABLE = 3;

function bitsOf(abbreviation: Abbreviation | undefined): string {
  return abbreviation === undefined ? '' : toBits(abbreviation.code, abbreviation.bits);
}

/** Seven-bit ASCII, with a code in place of a common start or ending. */
function abbreviate(name: string): string {
  const usable = abbreviations().filter(({ text }) => !DISPUTED.test(text));
  const start = usable.find(({ text }) => text.endsWith('.') && name.startsWith(text));
  const rest = name.slice(start?.text.length ?? 0);
  // The longer endings come first in the list.
  const ending = usable.find(({ text }) => text.startsWith('.') && rest.endsWith(text));
  const middle = rest.slice(0, rest.length - (ending?.text.length ?? 0));
  return bitsOf(start) + writeCharacters(middle, UNIT_BITS) + bitsOf(ending);
}

function expand(reader: BitReader, units: number): string {
  const end = reader.position + units * UNIT_BITS;
  let name = '';
  while (reader.position < end) {
    const unit = Number(reader.read(UNIT_BITS));
    const bits = unit <= LAST_TABLE ? 14 : 7;
    const code = bits === 14 ? (unit << UNIT_BITS) | Number(reader.read(UNIT_BITS)) : unit;
    const known = abbreviations().find((each) => each.code === code && each.bits === bits);
    name += known?.text ?? String.fromCharCode(unit);
  }
  return reader.position === end ? name : `${name}\0`;
}

/** The host name of a "++" scheme: one bit for the method, a length, and the name. */
export const hostnameCoding: Coding = {
  rule: `a name such as id.example.com, of up to ${MAX_LENGTH} characters`,
  accepts: (name) =>
    /^[0-9A-Z][\w.-]*(:\d+)?$/i.test(name) && abbreviate(name).length <= MAX_LENGTH * UNIT_BITS,
  write: (name) => {
    const abbreviated = abbreviate(name);
    const packed = CODE_40.holds(name) ? CODE_40.write(name) : abbreviated;
    return packed.length < abbreviated.length
      ? `0${toBits(name.length, LENGTH_BITS)}${packed}`
      : `1${toBits(abbreviated.length / UNIT_BITS, LENGTH_BITS)}${abbreviated}`;
  },
  read: (reader) => {
    const isPacked = reader.read(1) === 0n;
    const length = Number(reader.read(LENGTH_BITS));
    return isPacked ? CODE_40.read(reader, length) : expand(reader, length);
  },
};
