import type { LockArea, LockState } from '@rxfid/codec';
import { UsageError } from '../failure.js';
import type { LockFlags } from './flags.js';
import { onOneTag } from './one-tag.js';
import { NO_PASSWORD, passwordFrom, realPasswordFrom } from './values.js';

const AREAS = new Map<string, LockArea>([
  ['epc', 'epc'],
  ['tid', 'tid'],
  ['user', 'user'],
  ['access-password', 'accessPassword'],
  ['kill-password', 'killPassword'],
]);

export function lock(port: string, flags: LockFlags): Promise<void> {
  const { permanent = false } = flags;
  const areas: { [Area in LockArea]?: LockState } = {};
  const plans: string[] = [];
  for (const verb of ['lock', 'unlock'] as const) {
    const names = flags[verb]?.map((name) => name.toLowerCase()) ?? [];
    const state: LockState = permanent ? `permanently-${verb}ed` : `${verb}ed`;
    for (const name of names) {
      const area = AREAS.get(name);
      if (area === undefined) throw new UsageError(`--${verb} takes any of ${[...AREAS.keys()].join(', ')}.`);
      if ((areas[area] ?? state) !== state) throw new UsageError(`${name} is in both --lock and --unlock.`);
      areas[area] = state;
    }
    if (names.length > 0) plans.push(`${permanent ? 'permanently ' : ''}${verb} ${names.join(', ')}`);
  }

  const mayLackPassword = permanent && flags.unlock === undefined;
  const password =
    (mayLackPassword ? passwordFrom : realPasswordFrom)('--password', flags.password, 'RXFID_PASSWORD') ??
    NO_PASSWORD;
  return onOneTag(port, flags, {
    summary: `${plans.join(' and ')} of`,
    isIrreversible: permanent,
    run: (reader, target, options) =>
      reader.lockTag(target, areas, { ...options, password, confirm: permanent }),
  });
}
