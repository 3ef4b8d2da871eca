const DAY_MS = 86_400_000;
const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

const TIME = String.raw`(\d{1,2}):(\d\d):(\d\d)(?:[.,:](\d{1,9}))?`;
const TIME_OF_DAY = new RegExp(String.raw`${TIME}(?: ?([AP])M)?(?: ?(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)?`);
const BRACKETED = /^\[([^\]]{0,80})\][ :>-]*/;
const BARE = new RegExp(String.raw`^((?:\d{4}-\d\d-\d\d[T ])?${TIME}(?:Z|[+-]\d\d:?\d\d)?):? [ :>|-]*`);

const MONTH = `(?:${MONTHS.join('|')})[A-Z]*`;
/** A comma before fewer than three digits is more likely to start the next column than a fraction. */
const CLOCK = String.raw`\d{1,2}:\d\d:\d\d(?:[.:]\d{1,9}|,\d{3,9})?(?: ?[AP]M\b)?(?: ?(?:Z|UTC|GMT)\b)?(?: ?[+-]\d\d:?\d\d\b)?`;
const DATE = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?\.\d\d?\.\d{4}`,
  String.raw`\d\d?[-/ ]${MONTH}[-/ ]\d{4}`,
  String.raw`${MONTH} +\d\d?,? \d{4}`,
].join('|');
/** In a logger's text, only a date that stands right beside the time counts. Another number may be a process id. */
const DATE_AND_CLOCK = new RegExp(
  String.raw`(?<![0-9A-Z])(?:(?:${DATE})[T _:,;"-]{1,3}${CLOCK}|${MONTH} +\d\d? ${CLOCK}(?: [A-Z]{3,4})? (?:19|20)\d\d\b)`,
);
const SYSLOG = new RegExp(String.raw`(?<![0-9A-Z])(${MONTH}) +(\d\d?) (${CLOCK})`);
/** Not a part of a longer run with colons, such as a MAC address. */
const LONE_CLOCK = new RegExp(String.raw`(?<![0-9A-Z]|[0-9A-F]{2}:)${CLOCK}(?!:?[0-9A-F])`);
/** Seconds, milliseconds, microseconds or nanoseconds from 2001 to 2065. */
const UNIX_TIME = /(?<![0-9A-Z.])([12]\d{9})(?:\.(\d+)|((?:\d{3}){0,3}))(?![0-9A-Z])/g;

/** A time that needs no context, or one that is only good for measuring between lines. */
type Stamp =
  | { readonly kind: 'instant'; readonly time: number }
  | { readonly kind: 'time-of-day' | 'elapsed'; readonly ms: number }
  | { readonly kind: 'no-year'; readonly month: number; readonly day: number; readonly ms: number };

type Day = readonly [year: number, month: number, day: number];

/** Takes the timestamps from the start of a log's lines, and turns them into times. */
export class Timestamps {
  /** The best kind of timestamp so far. */
  kind: 'dates' | 'timestamps' | undefined;

  private untaken: number | undefined;
  private midnight = 0;
  private lastTimeOfDayMs = 0;
  /** The year and the month of the last date that had no year. */
  private year = 1970;
  private month: number | undefined;

  constructor(private readonly startTime: number | undefined) {
    if (startTime === undefined) return;
    const start = new Date(startTime);
    this.year = start.getFullYear();
    this.month = start.getMonth();
    this.midnight = start.setHours(0, 0, 0, 0);
  }

  /** The upper-case line without its timestamp and any other labels in brackets, such as `[RX]`. */
  strip(line: string): string {
    let rest = line;
    for (let match = prefixOf(rest); match; match = prefixOf(rest)) {
      const stamp = parseStamp((match[1] ?? '').trim());
      if (stamp) this.untaken = this.timeOf(stamp);
      rest = rest.slice(match[0].length);
    }
    return rest;
  }

  /** Notes the time in a logger's own text, if it has one. */
  find(label: string): void {
    const stamp = isAllBracketed(label) ? undefined : stampIn(label);
    if (stamp) this.untaken = this.timeOf(stamp);
    else this.strip(label);
  }

  /** The time of the latest timestamp, if there has been one since the last call. */
  take(): number | undefined {
    const time = this.untaken;
    this.untaken = undefined;
    return time;
  }

  private timeOf(stamp: Stamp): number {
    if (stamp.kind === 'instant') {
      this.kind = 'dates';
      return stamp.time;
    }
    this.kind ??= 'timestamps';
    if (stamp.kind === 'elapsed') return (this.startTime ?? 0) + stamp.ms;
    if (stamp.kind === 'no-year') return this.timeInYear(stamp.month, stamp.day, stamp.ms);
    if (stamp.ms < this.lastTimeOfDayMs - DAY_MS / 2) this.midnight += DAY_MS;
    this.lastTimeOfDayMs = stamp.ms;
    return this.midnight + stamp.ms;
  }

  /** With no start time it is in UTC, like a time of day, so that a log gives the same times everywhere. */
  private timeInYear(month: number, day: number, ms: number): number {
    if (month < (this.month ?? month) - 6) this.year++;
    this.month = month;
    return this.startTime === undefined
      ? Date.UTC(this.year, month, day) + ms
      : new Date(this.year, month, day, 0, 0, 0, ms).getTime();
  }
}

function isAllBracketed(label: string): boolean {
  return /^(?:\[[^\]]{0,80}\][ :>-]*)+$/.test(label);
}

function stampIn(label: string): Stamp | undefined {
  const dated = DATE_AND_CLOCK.exec(withSeparators(label))?.[0];
  if (dated !== undefined) return parseStamp(dated);

  const unixTimes = [...label.matchAll(UNIX_TIME)];
  const [, monthName, day, clock = LONE_CLOCK.exec(label)?.[0]] = SYSLOG.exec(label) ?? [];
  if (clock === undefined) {
    // Of two such numbers, either may be a counter or an id.
    const [, seconds, fraction, digits] = unixTimes.length === 1 ? (unixTimes[0] ?? []) : [];
    return seconds === undefined ? undefined : parseNumber(`${seconds}.${(fraction ?? digits) || 0}`);
  }
  const stamp = parseStamp(clock);
  if (monthName === undefined || stamp?.kind !== 'time-of-day') return stamp;
  return { kind: 'no-year', month: MONTHS.indexOf(monthName.slice(0, 3)), day: Number(day), ms: stamp.ms };
}

function prefixOf(line: string): RegExpExecArray | null {
  return (line.startsWith('[') ? BRACKETED : BARE).exec(line);
}

/** Spells out a time in ISO's basic form, such as 20261220T093000Z. */
function withSeparators(text: string): string {
  return text.replace(/(?<!\d)(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3 $4:$5:$6');
}

function parseStamp(written: string): Stamp | undefined {
  // A web server's log has a colon between the year and the hour, which must not be read as part of the time.
  const text = withSeparators(written)
    .replace(/(\d{4}):(?=\d\d:)/, '$1 ')
    .replace('_', ' ');
  const match = TIME_OF_DAY.exec(text);
  if (!match) return parseNumber(text);

  const [whole, clockHours, minutes, seconds, fraction = '', half, utc, offset] = match;
  const hours = half === undefined ? Number(clockHours) : (Number(clockHours) % 12) + (half === 'P' ? 12 : 0);
  const clock = [
    hours,
    Number(minutes),
    Number(seconds),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  ] as const;
  const day = parseDay(text.replace(whole, ' '));
  if (day === undefined) return { kind: 'time-of-day', ms: Date.UTC(1970, 0, 1, ...clock) };

  const isLocal = utc === undefined && offset === undefined;
  const time = isLocal ? new Date(...day, ...clock).getTime() : Date.UTC(...day, ...clock) - offsetMs(offset);
  return { kind: 'instant', time };
}

/** Unix time in seconds or milliseconds, or seconds since the log began. A small whole number is a line number. */
function parseNumber(text: string): Stamp | undefined {
  if (/^\d{13}$/.test(text)) return { kind: 'instant', time: Number(text) };
  const ms = Math.round(parseFloat(text.replace(',', '.')) * 1000);
  if (/^\d{10}(?:[.,]\d+)?$/.test(text)) return { kind: 'instant', time: ms };
  return /^\+?\d{1,9}[.,]\d+(?: |S?$)/.test(text) ? { kind: 'elapsed', ms } : undefined;
}

/** A date such as 01/02/2026 is never guessed at, not even when the day is past 12: the log may run into the next month. */
function parseDay(text: string): Day | undefined {
  const [, year, month, day] = /(\d{4})[-/.](\d\d?)[-/.](\d\d?)/.exec(text) ?? [];
  if (year !== undefined) return [Number(year), Number(month) - 1, Number(day)];
  const dotted = /(\d\d?)\.(\d\d?)\.(\d{4})/.exec(text);
  if (dotted) return [Number(dotted[3]), Number(dotted[2]) - 1, Number(dotted[1])];

  const named = {
    year: Number(/\b\d{4}\b/.exec(text)?.[0]),
    month: MONTHS.findIndex((name) => text.includes(name)),
    day: Number(/\b\d\d?\b/.exec(text)?.[0]),
  };
  return named.month >= 0 && named.year > 0 && named.day > 0
    ? [named.year, named.month, named.day]
    : undefined;
}

function offsetMs(offset = '+00'): number {
  const digits = offset.slice(1).replace(':', '').padEnd(4, '0');
  const minutes = Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2));
  return (offset.startsWith('-') ? -minutes : minutes) * 60_000;
}
