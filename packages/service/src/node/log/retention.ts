import type { EventTable, Span } from './event-table.js';

/** The most events that one transaction deletes, so that a large clear-out does not hold up the readers. */
const MAX_DELETED = 5000;

export interface Retention {
  readonly maxAgeMs: number;
  readonly maxBytes: number;
}

/** The first position to keep. It may take several rounds of deleting before the limits are met. */
export function firstToKeep(
  events: EventTable,
  { first, last }: Span,
  limits: Retention,
  now: number,
): number {
  const end = Math.min(first + MAX_DELETED, last + 1);
  const byAge = limits.maxAgeMs === Infinity ? first : events.firstStoredSince(now - limits.maxAgeMs, end);
  const usedBytes = events.usedBytes();
  if (usedBytes <= limits.maxBytes) return byAge;
  // A hundredth more than is needed goes, so that not every commit has to delete.
  const share = 1 - limits.maxBytes / usedBytes + 0.01;
  return Math.max(byAge, Math.min(end, first + Math.ceil(share * (last + 1 - first))));
}
