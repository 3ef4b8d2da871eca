import { MAX_EPC_BITS } from '../epc/raw-uri.js';
import { Gs1Error, quote, type Gs1ErrorCode } from '../error.js';
import { describeMisfit, type ElementText } from '../keys/elements.js';
import { identityIn } from '../keys/parse.js';
import { bitsToHex, toBits } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { HEADER_BITS } from '../schemes/table.js';
import { dateTime } from './date-codings.js';
import { nibbleDigits } from './digit-codings.js';
import { codingOf } from './element-codings.js';
import { hostnameCoding } from './hostname.js';
import { DATE_AIS, DATE_KIND_BITS, FILTER_BITS, identityCodings, type PlusLayout } from './schemes.js';

/** What a "+" scheme holds beside its elements. */
interface PlusSettings {
  readonly filter?: number;
  readonly hostname?: string;
}

function refusal(code: Gs1ErrorCode, { text }: ElementText, problem: string): Gs1Error {
  return new Gs1Error(code, `Cannot encode ${quote(text)}: ${problem}.`);
}

function writeFilter(source: ElementText, filter: number | undefined): string {
  if (filter === undefined)
    throw refusal('invalid-option', source, 'it has no filter value. Give the filter option');
  if (!/^[0-7]$/.test(String(filter))) {
    throw refusal('invalid-field', source, `the filter is ${quote(filter)} and must be a number from 0 to 7`);
  }
  return toBits(Number(filter), FILTER_BITS);
}

function writeHostname(scheme: PlusLayout, source: ElementText, given: string | undefined): string {
  if (!scheme.hasHostname) {
    if (given === undefined) return '';
    throw refusal('invalid-option', source, `${scheme.name} holds no host name. Use ${scheme.name}+`);
  }
  // Whatever stands between the host and the key counts as part of the name here, so that it is refused and not lost.
  const hostname = given ?? source.stem;
  if (hostname === undefined) {
    const problem = `${scheme.name} holds a host name. Give a Digital Link on that host, or the hostname option`;
    throw refusal('invalid-option', source, problem);
  }
  if (typeof hostname === 'string' && hostnameCoding.accepts(hostname)) return hostnameCoding.write(hostname);
  throw refusal(
    'invalid-field',
    source,
    `the host name is ${quote(hostname)} and must be ${hostnameCoding.rule}`,
  );
}

/** Gives hex in whole words. Every element is encoded: those that the EPC has no place for follow it as data. */
export function writePlus(scheme: PlusLayout, source: ElementText, settings: PlusSettings): string {
  const writeValue = (ai: string, value: string, coding: Coding | undefined): string => {
    if (coding === undefined)
      throw refusal('invalid-key', source, `(${ai}) is no application identifier that a tag can hold`);
    if (coding.accepts(value)) return coding.write(value);
    throw refusal('invalid-field', source, describeMisfit({ ai, value }, coding.rule));
  };

  const identity = identityIn(source, scheme.key);
  const codings = identityCodings(scheme.key);
  let data = [...source.elements, ...source.query].filter(({ ai }) => !codings.some(([each]) => each === ai));
  let bits = writeFilter(source, settings.filter);
  if (scheme.hasDate) {
    const date = data.find(({ ai, value }) => DATE_AIS.includes(ai) && (ai !== '7007' || value.length === 6));
    if (date === undefined) {
      throw refusal(
        'invalid-key',
        source,
        `${scheme.name} needs a date, so add one of (${DATE_AIS.join(') (')})`,
      );
    }
    bits += toBits(DATE_AIS.indexOf(date.ai), DATE_KIND_BITS) + writeValue(date.ai, date.value, dateTime(6));
    data = data.filter((element) => element !== date);
  }
  for (const [index, [ai, coding]] of codings.entries())
    bits += writeValue(ai, identity[index]?.value ?? '', coding);
  bits += writeHostname(scheme, source, settings.hostname);
  for (const { ai, value } of data) {
    const valueBits = writeValue(ai, value, codingOf(ai));
    bits += nibbleDigits(ai.length).write(ai) + valueBits;
  }

  bits = toBits(scheme.header, HEADER_BITS) + (data.length > 0 ? '1' : '0') + bits;
  if (bits.length > MAX_EPC_BITS) {
    throw refusal(
      'invalid-field',
      source,
      `it takes ${bits.length} bits, and a tag holds at most ${MAX_EPC_BITS}`,
    );
  }
  return bitsToHex(bits);
}
