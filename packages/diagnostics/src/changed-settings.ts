import type { Profile } from '@rxfid/codec';

/** The settings in `before` that `after` lacks, or has another value for. Both come from the reader. */
export function changedSettings(before: Profile, after: Profile): (keyof Profile)[] {
  const names = Object.keys(before) as (keyof Profile)[];
  return names.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
}
