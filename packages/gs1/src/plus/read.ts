import { describeMisfit, type Element } from '../keys/elements.js';
import { keyProblem } from '../keys/parse.js';
import { misfitOfHeader, type Undecodable } from '../schemes/binary.js';
import { BitReader } from '../schemes/bits.js';
import type { Coding } from '../schemes/coding.js';
import { HEADER_BITS } from '../schemes/table.js';
import { dateTime } from './date-codings.js';
import { codingOf } from './element-codings.js';
import { hostnameCoding } from './hostname.js';
import {
  DATE_AIS,
  DATE_KIND_BITS,
  FILTER_BITS,
  identityCodings,
  PLUS_SCHEMES,
  type PlusLayout,
} from './schemes.js';

/** Hex that starts with a valid encoding in a "+" or "++" scheme. */
export interface DecodedPlus {
  readonly scheme: PlusLayout;
  readonly filter: number;
  /** The key, and its serial if that has an AI of its own. */
  readonly identity: readonly Element[];
  /** The date of a `dsgtin+` and the data after the EPC, in the tag's order. */
  readonly data: readonly Element[];
  /** Why the rest of the data after the EPC cannot be read. */
  readonly dataProblem?: string;
  readonly hostname?: string;
  /** How many bits the encoding takes. */
  readonly bits: number;
  readonly restIsZero: boolean;
}

const MAX_AI_DIGITS = 4;

/** An AI is two to four digits of four bits each, and none is the start of another. */
function readAi(reader: BitReader): string {
  let ai = reader.read(4).toString(16);
  do ai += reader.read(4).toString(16);
  while (ai.length < MAX_AI_DIGITS && codingOf(ai) === undefined);
  return ai;
}

/** Adds the elements that follow the EPC to `data`. If it has to stop early, it says why. */
function readData(reader: BitReader, identity: readonly Element[], data: Element[]): string | undefined {
  while (!reader.restIsZero) {
    const ai = readAi(reader);
    const coding = codingOf(ai);
    if (coding === undefined) return `${ai.toUpperCase()} is no known application identifier`;
    const element = { ai, value: coding.read(reader) };
    if (reader.overrun) return `it ends in the middle of (${ai})`;
    if (!coding.accepts(element.value)) return describeMisfit(element, coding.rule);
    if ([...identity, ...data].some((other) => other.ai === ai)) return `it has (${ai}) twice`;
    data.push(element);
  }
  return undefined;
}

/** Takes valid hex apart, or gives `undefined` if its header is not that of a "+" or "++" scheme. */
export function readPlus(hex: string): DecodedPlus | Undecodable | undefined {
  const header = parseInt(hex.slice(0, 2), 16);
  const scheme = PLUS_SCHEMES.find((each) => each.header === header);
  if (scheme === undefined) return undefined;

  const reader = new BitReader(hex);
  reader.read(HEADER_BITS);
  const hasData = reader.read(1) === 1n;
  const filter = Number(reader.read(FILTER_BITS));
  const problems: (string | undefined)[] = [];
  const readElement = (ai: string, coding: Coding): Element => {
    const element = { ai, value: coding.read(reader) };
    if (!coding.accepts(element.value)) problems.push(describeMisfit(element, coding.rule));
    return element;
  };

  const data: Element[] = [];
  if (scheme.hasDate) {
    const ai = DATE_AIS[Number(reader.read(DATE_KIND_BITS))];
    if (ai === undefined) problems.push('its kind of date is undefined');
    data.push(readElement(ai ?? '', dateTime(6)));
  }
  const elements = identityCodings(scheme.key).map(([ai, coding]) => readElement(ai, coding));
  const identity = elements.filter(({ value }) => value !== '');
  problems.push(keyProblem(scheme.key, identity[0]?.value ?? ''));
  const hostname = scheme.hasHostname ? hostnameCoding.read(reader) : undefined;
  if (hostname !== undefined && !hostnameCoding.accepts(hostname)) {
    problems.push('its host name has a character or an abbreviation that is not known');
  }

  if (reader.overrun)
    return misfitOfHeader(scheme.name, 'too-few-bits', `it ends early, after ${hex.length * 4} bits`);
  const problem = problems.find((each) => each !== undefined);
  if (problem !== undefined) return misfitOfHeader(scheme.name, 'bad-field', problem);

  const dataProblem = hasData ? readData(reader, identity, data) : undefined;
  return {
    scheme,
    filter,
    identity,
    data,
    dataProblem,
    hostname,
    bits: reader.position,
    restIsZero: reader.restIsZero,
  };
}
