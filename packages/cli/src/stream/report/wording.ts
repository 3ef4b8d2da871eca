import type { RefusedSetting } from '@rxfid/reader';

/** A whole number with its thousands marked, the same in every locale. */
export function figure(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `1 tag` or `5,000 tags`. */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `40 ms`, `2.5 s`, `3 min 20 s` or `26 h 5 min`. */
export function timeSpan(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)} s`;
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 60) return `${minutes} min ${Math.floor(ms / 1000) % 60} s`;
  return `${figure(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

export function refusalText({ command, error, keepsRadioOff }: RefusedSetting): string {
  const outcome = keepsRadioOff ? 'It limits power, so the radio stays off.' : 'Carrying on without it.';
  return `The reader no longer takes the setting ${command}. ${error.message} ${outcome}`;
}

/** Earlier times are counted from the start of a log, and are no dates. */
const EARLIEST_DATE = Date.UTC(1971, 0);

/** The local time, such as `09:30:05`. */
export function timeOfDay(time: number, withMs = false): string {
  const date = new Date(time);
  const utc = date.toJSON()?.slice(11, 23) ?? '-';
  return time < EARLIEST_DATE ? utc : date.toTimeString().slice(0, 8) + (withMs ? utc.slice(8) : '');
}
