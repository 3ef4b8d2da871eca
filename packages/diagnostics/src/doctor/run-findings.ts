// What can be told from the lines of an inventory.
import type { StopFrame } from '@rxfid/codec';
import { found, undetermined, type Finding, type Findings } from './finding.js';
import type { Sample } from './doctor-session.js';

export const NO_TAG = undetermined('no tag answered');
const CLOCK_WRAP = 2 ** 16;
/** Where the clock and the antenna stand on a line in the signal layout. */
const CLOCK_FIELD = 6;
const ANTENNA_FIELD = 7;

const fieldsOf = (line: string): string[] => line.trim().split(/ +/);
export const stopOf = ({ frames }: Sample): StopFrame | undefined =>
  frames.find((frame) => frame.type === 'stop');

export function stopLineFindings(sample: Sample): Findings {
  const { stopLine: line, tagLines } = sample;
  const stop = stopOf(sample);
  if (stop === undefined) {
    const unreadable = undetermined(line === '' ? 'no stop line came' : `the stop line "${line}" is new`);
    return { stopLine: unreadable, countRadix: unreadable, countWrap: unreadable };
  }
  const digits = /EPCCOUNT=(?:0x)?(\w+)/i.exec(line)?.[1];
  const olderForm = line.startsWith('STOPINVENTORY=') ? 'equals' : 'count-first';
  const reads = tagLines.length;
  const seen = `${reads} reads ended with "${line}"`;
  const isCount = (count: number | undefined): boolean => count === reads || count === reads % 256;

  let countRadix: Finding<'countRadix'> = undetermined(`the count does not show its base: ${seen}`);
  if (digits === undefined) countRadix = undetermined('the stop line has no EPCCOUNT');
  else if (isCount(Number(digits)) !== isCount(parseInt(digits, 16)))
    countRadix = found(isCount(Number(digits)) ? 'decimal' : 'hex', seen);

  const counts = [stop.count, stop.countIfHex];
  let countWrap: Finding<'countWrap'> = undetermined(`it takes more than 255 reads, and there were ${reads}`);
  if (reads > 255 && counts.includes(reads))
    countWrap = undetermined('not at 256, and 65,536 reads take too long');
  else if (reads > 255) countWrap = counts.includes(reads % 256) ? found('8-bit', seen) : undetermined(seen);

  return {
    stopLine: found(digits === undefined ? olderForm : 'epccount', `"${line}"`),
    countRadix,
    countWrap,
  };
}

/** `long` is a run of a second or more, and `next` one that followed it. */
export function clockOf(long: Sample, next: Sample): Finding<'clock'> {
  const textsOf = ({ tagLines }: Sample): string[] =>
    tagLines.flatMap((line) => fieldsOf(line)[CLOCK_FIELD] ?? []);
  const texts = textsOf(long);
  const ticks = texts.map((text) => parseInt(text, 16));
  const restart = parseInt(textsOf(next)[0] ?? '', 16);
  const durationMs = stopOf(long)?.durationMs;
  if (ticks.length < 10 || Number.isNaN(restart) || durationMs === undefined)
    return undetermined('it takes at least ten reads with signal fields');

  const seen = `it went from ${texts[0]} to ${texts.at(-1)} in a run of ${durationMs} ms`;
  const steps = ticks.slice(1).map((tick, at) => (tick - ticks[at]! + CLOCK_WRAP) % CLOCK_WRAP);
  const elapsed = steps.reduce((sum, step) => sum + step);
  const last = ticks.at(-1)!;
  if (texts.some((text) => text.length > 4)) return found('32-bit', seen);
  if (elapsed === 0) return found('frozen', seen);
  if (elapsed > 2 * durationMs) return found('fast', seen);
  return found(last <= durationMs && restart < last ? 'per-run' : '16-bit', seen);
}

export function antennaSuffixOf({ tagLines: [line] }: Sample): Finding<'antennaSuffix'> {
  if (line === undefined) return NO_TAG;
  const suffix = fieldsOf(line).slice(ANTENNA_FIELD).join(' ');
  if (suffix === '') return found('none', 'after RPE, a tag line still ended with its clock');
  const seen = `a tag line ended with "${suffix}"`;
  if (/^[1-4]$/.test(suffix)) return found('digit', seen);
  if (/^0[1-4]$/.test(suffix)) return found('two-digits', seen);
  return found(/^A(NT(ENNA)?)?[=: ]?0?[1-4]$/.test(suffix) ? 'key' : 'unusable', seen);
}

export function t6FieldsOf({ tagLines: [line] }: Sample): Finding<'t6Fields'> {
  if (line === undefined) return NO_TAG;
  const [, ...fields] = fieldsOf(line);
  return found(/^[IQ]$/.test(fields[4] ?? '') ? 'signal' : 'loop', `T6 printed "${fields.join(' ')}"`);
}

/** `wire` runs from the start of an inventory until a while after it was stopped. */
export function stopCharacterOf(wire: string): Finding<'stopCharacter'> {
  const afterStop = wire.slice(wire.lastIndexOf('STARTINVENTORY')).split('«\r»');
  if (afterStop.length !== 2) return undetermined('the run did not stop at the first character');
  const prompts = afterStop[1]!.split('READY>').length - 1;
  return prompts === 1
    ? found('consumed', 'one prompt followed the stop character')
    : found('parsed', `${prompts} prompts followed the stop character`);
}
