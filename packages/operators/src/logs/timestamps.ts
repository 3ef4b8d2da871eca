const DAY_MS = 86_400_000;
const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

const TIME = String.raw`(\d{1,2}):(\d\d):(\d\d)(?:[.,:](\d{1,9}))?`;
const TIME_OF_DAY = new RegExp(String.raw`${TIME}(?: ?([AP])M)?(?: ?(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)?`);
const BRACKETED = /^\[([^\]]{0,80})\][ :>-]*/;
const BARE = new RegExp(String.raw`^((?:\d{4}-\d\d-\d\d[T ])?${TIME}(?:Z|[+-]\d\d:?\d\d)?):? [ :>|-]*`);

/** A time that needs no context, or one that is only good for measuring between lines. */
type Stamp =
  | { readonly kind: 'instant'; readonly time: number }
  | { readonly kind: 'time-of-day' | 'elapsed'; readonly ms: number };

type Day = readonly [year: number, month: number, day: number];

/** Takes the timestamps from the start of a log's lines, and turns them into times. */
export class Timestamps {
  /** The best kind of timestamp so far. */
  kind: 'dates' | 'timestamps' | undefined;

  private untaken: number | undefined;
  private midnight = 0;
  private lastTimeOfDayMs = 0;

  constructor(private readonly startTime: number | undefined) {
    if (startTime !== undefined) this.midnight = new Date(startTime).setHours(0, 0, 0, 0);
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
    if (stamp.ms < this.lastTimeOfDayMs - DAY_MS / 2) this.midnight += DAY_MS;
    this.lastTimeOfDayMs = stamp.ms;
    return this.midnight + stamp.ms;
  }
}

function prefixOf(line: string): RegExpExecArray | null {
  return (line.startsWith('[') ? BRACKETED : BARE).exec(line);
}

function parseStamp(text: string): Stamp | undefined {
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
