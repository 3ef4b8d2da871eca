import { quote } from '../error.js';
import { inputProblem } from '../input.js';
import { countsTheRest, isWholeReply, splitPc, startsWithPc, type PcAndEpc } from './pc.js';
import { formatRawUri, MAX_EPC_BITS } from './raw-uri.js';

export interface InvalidHex {
  readonly reason: 'invalid-hex';
  readonly message: string;
}

export interface HexWithPc extends PcAndEpc {
  readonly reason: 'pc-and-epc';
  readonly message: string;
}

const TAG_LINE = /^TAG\s*=\s*([0-9A-F]{4,})(?:\s|$)/;
/** A `TAG=` line without its label, known by the frequency in kHz after the hex. */
const UNLABELLED_LINE = /^([0-9A-F]+)\s+\d{6}(?:\s|$)/;

export function invalidHex(input: string, problem: string): InvalidHex {
  return { reason: 'invalid-hex', message: `${quote(input)} is not an EPC in hex: ${problem}.` };
}

function withPc(hex: string, certain: boolean): HexWithPc {
  const { pc, epc } = splitPc(hex);
  const message = certain
    ? `This is a TAG= line, whose hex starts with the PC word ${pc}. Give the EPC alone: ${epc}.`
    : `${hex} looks like the PC word ${pc} followed by an EPC, as on a TAG= line. Give the EPC alone: ${epc}. ` +
      `If all of it is the EPC, give ${formatRawUri(hex)}.`;
  return { reason: 'pc-and-epc', message, pc, epc };
}

/** Upper-case hex from the ways in which people and programs write it. */
export function cleanHex(input: string): string | InvalidHex {
  const problem = inputProblem(input);
  if (problem !== undefined) return { reason: 'invalid-hex', message: problem };
  if (/^\s*\d([.,]\d+)?E\+\d+\s*$/i.test(input)) {
    return invalidHex(
      input,
      'a spreadsheet has rounded it to a number. Format the column as text and retype it',
    );
  }
  const digits = input.replace(/(^|\s)0x/gi, '').replace(/[\s:-]/g, '');
  const stray = /[^0-9A-Fa-f]/u.exec(digits)?.[0];
  if (stray !== undefined) return invalidHex(input, `${quote(stray)} is not a hex digit`);
  if (digits.length * 4 > MAX_EPC_BITS) {
    return invalidHex(input, `it has ${digits.length * 4} bits, and a tag holds at most ${MAX_EPC_BITS}`);
  }
  return digits.toUpperCase();
}

/** As {@link cleanHex}, for text of unknown origin, which may have a PC word in front. */
export function cleanTypedHex(input: string): string | InvalidHex | HexWithPc {
  if (inputProblem(input) !== undefined) return cleanHex(input);
  const text = input.trim().toUpperCase();

  const labelled = TAG_LINE.exec(text)?.[1];
  if (labelled !== undefined) {
    if (isWholeReply(labelled)) return withPc(labelled, true);
    return invalidHex(input, 'it is a TAG= line that was cut short or damaged');
  }
  const unlabelled = UNLABELLED_LINE.exec(text)?.[1];
  if (unlabelled !== undefined && countsTheRest(unlabelled)) return withPc(unlabelled, true);

  const hex = cleanHex(input);
  if (hex === '') return invalidHex(input, 'it has no digits');
  return typeof hex === 'string' && startsWithPc(hex) ? withPc(hex, false) : hex;
}
