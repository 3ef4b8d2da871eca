import fc from 'fast-check';
import { toHex } from '../gen2/hex.js';

const hex = (digits) =>
  fc.string({ unit: fc.constantFrom(...'0123456789ABCDEF'), minLength: digits, maxLength: digits });
const spaced = (...fields) =>
  fc.tuple(...fields).map((values) => values.map((value) => ` ${value}`).join(''));

const frequency = fc.integer({ min: 865_000, max: 928_000 });
const identity = fc
  .tuple(fc.oneof(fc.constant(6), fc.nat(31)), fc.constantFrom(0, 0, 0x0400, 0x0200, 0x01a1))
  .chain(([words, flags]) => hex(words * 4).map((epc) => toHex((words << 11) | flags, 4) + epc));
const details = fc.oneof(
  fc.constant(''),
  spaced(frequency, hex(2), hex(1), hex(1), fc.constantFrom('I', 'Q'), hex(4)),
  spaced(frequency, hex(2), hex(2), hex(2), hex(2), hex(1), hex(4)),
);
const suffix = fc.constantFrom('', '', ' 1', ' 4', ' 02', ' ANT=3');

const line = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(identity, details, suffix).map((parts) => `TAG=${parts.join('')}\r\n`) },
  {
    weight: 3,
    arbitrary: fc
      .tuple(
        fc.nat(3),
        fc.oneof(
          fc.integer({ min: 1, max: 8 }).chain((words) => hex(words * 4)),
          fc.constantFrom('SUCCESS', 'TAG ERRORCODE 03', 'RESPONSE FAILURE'),
        ),
      )
      .map(([descriptor, result]) => `XRD${descriptor}=${result}\r\n`),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      'STARTINVENTORY\r\n',
      'NOTAG\r\n',
      'STOPINVENTORY 0x0062 EPCCOUNT=6\r\n',
      'ANTMUX=0 CURANT=1 COMMANT=1\r\n',
      'UNKNOWN COMMAND\r\n',
      '\r\nREADY>',
    ),
  },
);

/** What a reader may print. */
export const readerOutput = fc.array(line, { maxLength: 12 }).map((lines) => lines.join(''));

/** The text with a few bytes dropped, changed or added. */
export function damaged(text) {
  const replacement = fc.oneof(
    fc.constantFrom(
      '',
      ' ',
      '0',
      'F',
      'a',
      'G',
      'I',
      '\r',
      '\n',
      '>',
      '\0',
      '\xff',
      'READY>',
      'x'.repeat(1100),
    ),
    fc.nat(255).map((code) => String.fromCharCode(code)),
  );
  const edit = fc.tuple(fc.nat(), fc.nat(1), replacement);
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 6 })).map(([whole, edits]) =>
    edits.reduce((result, [place, removed, added]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + added + result.slice(at + removed);
    }, whole),
  );
}

/** The bytes in chunks whose sizes repeat `sizes`, each plus one. */
export function cutInto(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + 1 + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}
