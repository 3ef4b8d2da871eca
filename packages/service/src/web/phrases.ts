import type { Place } from '@rxfid/operators';

const UNITS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
] as const;

/** A length of time in its largest unit. */
export function duration(ms: number): string {
  const [unit, unitMs] = UNITS.find(([, size]) => ms >= size) ?? ['s', 1000];
  return `${Math.max(0, Math.floor(ms / unitMs))} ${unit}`;
}

/** The time of day, with the date if that is not today's. */
export function clockTime(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, { dateStyle: isToday ? undefined : 'short', timeStyle: 'medium' });
}

export function placeName({ reader, antenna }: Place): string {
  return [reader, antenna].filter((part) => part !== undefined).join(' ');
}
