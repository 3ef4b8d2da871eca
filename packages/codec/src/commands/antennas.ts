import { either } from 'fp-ts';
import * as t from 'io-ts';
import { fail, type Result } from '../error.js';
import { toHex } from '../gen2/hex.js';
import { list, object, pick } from '../schema/structures.js';
import { flag, integer, oneOf, refine } from '../schema/values.js';
import { bit, define, plain, type Command } from './command.js';
import { parseNumber, taken, whole, type Reply } from './reply.js';

/** Which antenna is in use, and whether tag lines say so. */
export interface AntennaState {
  /** The current antenna, 1 to 4. */
  readonly antenna: number;
  /** Whether each tag line ends with its antenna. */
  readonly antennaReporting: boolean;
}

/** Goes through a list of antennas. */
export interface SequenceMultiplexer {
  /** Tells this mode from the others. */
  readonly mode: 'sequence';
  /** The antennas, each 1 to 4. The reader takes them in rising order. */
  readonly antennas: readonly number[];
  /** Passes on each antenna, 1 to 10. Default: what the reader has. */
  readonly passes?: number;
}

/** Moves to the next antenna after a fixed time. It is meant mostly for rail tags. */
export interface TimedMultiplexer {
  /** Tells this mode from the others. */
  readonly mode: 'timed';
  /** The time on each antenna: 25 to 2,575 in steps of 10. */
  readonly dwellMs: number;
  /** The reader's pre-empt flag. Default: false. */
  readonly preempt?: boolean;
}

/** One of the modes whose meaning is not documented. 0 appears to be off. */
export interface NumberedMultiplexer {
  /** The mode's number. */
  readonly mode: 0 | 1 | 2 | 3;
}

/** How the reader moves between antennas by itself. */
export type Multiplexer = SequenceMultiplexer | TimedMultiplexer | NumberedMultiplexer;

/** The rows of the command table for antennas. */
export interface AntennaRows {
  /** `RP`: the current antenna. */
  readonly getAntenna: Command<void, AntennaState>;
  /** Uses one antenna. */
  readonly setAntenna: Command<number, AntennaState>;
  /** `RPE` or `RPD`: antenna numbers on tag lines. */
  readonly setAntennaReporting: Command<boolean, AntennaState>;
  /** `RMM`: how many antennas are sequenced. */
  readonly getAntennaCount: Command<void, number>;
  /** Sets how many antennas are sequenced. */
  readonly setAntennaCount: Command<number, number>;
  /** `RM`: the multiplexer's mode, 0 to 5. */
  readonly getMultiplexerMode: Command<void, number>;
  /** `RM4` or `RM5`: enters that mode with the parameters that it had, and reports them. */
  readonly resumeMultiplexer: Command<'timed' | 'sequence', Multiplexer>;
  /** Sets the multiplexer. */
  readonly setMultiplexer: Command<Multiplexer, void>;
}

const ANTENNAS = [1, 2, 3, 4];

export const antennaType = integer(1, 4);

const dwell = refine(
  'a number from 25 to 2575 in steps of 10',
  (value): value is number => integer(25, 2575).is(value) && value % 10 === 5,
);

export const multiplexerType = pick<Multiplexer>('an object with a mode', (value) => {
  if (!t.UnknownRecord.is(value)) return undefined;
  const mode = oneOf('sequence', 'timed', 0, 1, 2, 3);
  if (value.mode === 'sequence')
    return object({ mode, antennas: list(antennaType, 1, 4) }, { passes: integer(1, 10) });
  return value.mode === 'timed' ? object({ mode, dwellMs: dwell }, { preempt: flag() }) : object({ mode });
});

function readAntenna(reply: Reply, asked: Partial<AntennaState> = {}): Result<AntennaState> {
  return taken(whole({ antenna: reply.hex('CURANT'), antennaReporting: reply.flag('COMMANT') }), asked);
}

function readNumber(reply: Reply, key: string, asked?: number): Result<number> {
  const answer = taken(whole({ [key]: reply.hex(key) }), { [key]: asked });
  return either.map((fields: Readonly<Record<string, number>>) => fields[key] ?? 0)(answer);
}

/** A query whose form is assumed. A reader that answers it with anything else does not have it. */
function assumedQuery<Answer>(
  syntax: string,
  summary: string,
  read: (reply: Reply) => Result<Answer>,
): Command<void, Answer> {
  return plain({ syntax, summary, evidence: 'assumed' }, (reply) => {
    const answer = read(reply);
    return either.isLeft(answer) ? fail('unsupported', answer.left.message) : answer;
  });
}

function readSequence(reply: Reply): Result<SequenceMultiplexer> {
  const flags = reply.text('MUXMODE5ARRAY');
  const extraPasses = reply.hex('INVCOUNT');
  return whole({
    mode: 'sequence' as const,
    antennas: flags === undefined ? undefined : ANTENNAS.filter((antenna) => flags[antenna - 1] === '1'),
    passes: extraPasses === undefined ? undefined : extraPasses + 1,
  });
}

/** The timer's base is not shown, so each reading that a caller could expect is accepted. */
function readTimed(reply: Reply, expectedMs?: number): Result<TimedMultiplexer> {
  const readings = [reply.hex('MUXTMR'), parseNumber(reply.text('MUXTMR') ?? '')].map((steps) =>
    steps === undefined ? undefined : 25 + 10 * steps,
  );
  const dwellMs = readings.includes(expectedMs) ? (expectedMs ?? readings[0]) : readings[0];
  return whole({ mode: 'timed' as const, dwellMs, preempt: reply.flag('PREEMPT') });
}

function encodeMultiplexer(multiplexer: Multiplexer): string {
  if (multiplexer.mode === 'timed') {
    return `RM4${toHex((multiplexer.dwellMs - 25) / 10, 2)}${bit(multiplexer.preempt ?? false)}`;
  }
  if (multiplexer.mode !== 'sequence') return `RM${multiplexer.mode}`;
  const flags = ANTENNAS.map((antenna) => bit(multiplexer.antennas.includes(antenna))).join('');
  return `RM5${flags}${multiplexer.passes === undefined ? '' : multiplexer.passes - 1}`;
}

function confirmMultiplexer(reply: Reply, asked: Multiplexer): Result<unknown> {
  if (asked.mode === 'timed') return taken(readTimed(reply, asked.dwellMs), asked);
  if (asked.mode !== 'sequence') return readNumber(reply, 'MUXMODE', asked.mode);
  const antennas = ANTENNAS.filter((antenna) => asked.antennas.includes(antenna));
  return taken(readSequence(reply), { antennas, passes: asked.passes });
}

export const antennaRows: AntennaRows = {
  getAntenna: assumedQuery('RP', 'Report the current antenna', readAntenna),
  setAntenna: define({
    syntax: 'RP<1-4>',
    summary: 'Use one antenna',
    evidence: 'manual',
    subject: 'antenna',
    params: antennaType,
    encode: (antenna) => `RP${antenna}`,
    decode: (reply, antenna) => readAntenna(reply, { antenna }),
  }),
  setAntennaReporting: define({
    syntax: 'RP<E|D>',
    summary: 'Antenna numbers on tag lines, on or off',
    evidence: 'manual',
    subject: 'antennaReporting',
    params: flag(),
    encode: (on) => (on ? 'RPE' : 'RPD'),
    decode: (reply, antennaReporting) => readAntenna(reply, { antennaReporting }),
  }),
  getAntennaCount: assumedQuery('RMM', 'Report how many antennas are sequenced', (reply) =>
    readNumber(reply, 'MUXMAXANT'),
  ),
  setAntennaCount: define({
    syntax: 'RMM<1-4>',
    summary: 'Set how many antennas are sequenced',
    evidence: 'manual',
    subject: 'antennaCount',
    params: antennaType,
    encode: (count) => `RMM${count}`,
    decode: (reply, count) => readNumber(reply, 'MUXMAXANT', count),
  }),
  getMultiplexerMode: assumedQuery('RM', "Report the multiplexer's mode", (reply) =>
    readNumber(reply, 'MUXMODE'),
  ),
  resumeMultiplexer: define<'timed' | 'sequence', Multiplexer>({
    syntax: 'RM<4|5>',
    summary: 'Enter the timed or sequenced mode with its last parameters',
    evidence: 'manual',
    subject: 'mode',
    params: oneOf('timed', 'sequence'),
    encode: (mode) => (mode === 'timed' ? 'RM4' : 'RM5'),
    decode: (reply, mode) => (mode === 'timed' ? readTimed(reply) : readSequence(reply)),
  }),
  setMultiplexer: define({
    syntax: 'RM<0-3> | RM4<dwell><preempt> | RM5<a1><a2><a3><a4>[<count>]',
    summary: 'Set the antenna multiplexer',
    evidence: 'manual',
    subject: 'multiplexer',
    params: multiplexerType,
    encode: encodeMultiplexer,
    decode: (reply, asked) => either.asUnit(confirmMultiplexer(reply, asked)),
  }),
};
