import { Gs1Error, quote, type Gs1ErrorCode } from '../error.js';
import { invalidOption } from './options.js';

const OFFSET = /^[+-]((0\d|1[0-3]):[0-5]\d|14:00)$/;
const UTC = '+00:00';
/** The format has four digits for the year. */
const END_OF_TIME_MS = Date.UTC(10_000, 0);

export function formatTime(time: number, code: Gs1ErrorCode): string {
  if (Number.isFinite(time) && time >= 0 && time < END_OF_TIME_MS) return new Date(time).toISOString();
  throw new Gs1Error(code, `Cannot write the time ${quote(time)} in EPCIS. Give milliseconds since 1970.`);
}

function zoneFormat(timeZone: string): Intl.DateTimeFormat {
  const expected = 'an offset from -14:00 to +14:00, or a zone such as Europe/Berlin';
  // Some engines take offsets as zones, and allow more of them than EPCIS does.
  if (!/^[A-Z]/i.test(timeZone)) throw invalidOption('timeZone', timeZone, expected);
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new Gs1Error('invalid-option', invalidOption('timeZone', timeZone, expected).message, { cause });
  }
}

/** Checks the `timeZone` option, and gives the offset in force at each time. */
export function offsetFinder(timeZone = UTC): (time: number) => string {
  if (OFFSET.test(timeZone)) return () => timeZone;
  const format = zoneFormat(timeZone);
  // An offset of zero is printed as a bare "GMT".
  return (time) => /GMT([+-]\d\d:\d\d)/.exec(format.format(time))?.[1] ?? UTC;
}
