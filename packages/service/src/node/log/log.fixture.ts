import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { openEventLog } from './open.js';

export const until = (check) => vi.waitFor(check, { timeout: 45_000, interval: 10 });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-service-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const storePath = () => join(scratchFolder(), 'site.db');

/** Opens a log that is closed when the test ends. */
export async function openLog(path = storePath(), options = {}) {
  const log = await openEventLog(path, options);
  onTestFinished(() => log.close().catch(() => {}));
  return log;
}

export const epcOf = (tag) => tag.toString(16).toUpperCase().padStart(24, '0');

export const change = (type, tag, time, more) => ({ type, epc: epcOf(tag), pc: '3000', time, ...more });

export const numbered = (count, from = 0, more = {}) =>
  Array.from({ length: count }, (_, at) => ({ type: 'note', time: from + at, ...more }));

export const eventsOf = (stored) => stored.map(({ event }) => event);

export async function allOf(log, query) {
  const found = [];
  for (;;) {
    const page = await log.history({ order: 'oldest', limit: 1000, after: found.at(-1)?.id, ...query });
    if (page.length === 0) return found;
    found.push(...page);
  }
}

/** Subscribes, and gives the list that fills. */
export function collect(stream) {
  const items = [];
  const subscription = stream.subscribe((item) => items.push(item));
  onTestFinished(() => subscription.unsubscribe());
  return items;
}

/** The EPCs that these events leave present. It throws unless each tag's arrivals and departures alternate. */
export function presentAfter(events) {
  const present = new Set();
  for (const { type, epc } of events) {
    if (!['arrived', 'moved', 'departed'].includes(type)) continue;
    if (present.has(epc) === (type === 'arrived')) throw new Error(`${epc} ${type} out of turn.`);
    if (type === 'departed') present.delete(epc);
    else present.add(epc);
  }
  return [...present].sort();
}
