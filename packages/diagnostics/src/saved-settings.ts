import type { Settings } from '@rxfid/codec';
import type { GuardedOptions, Reader } from '@rxfid/reader';
import { failedAs } from './error.js';

/** A call waits for a link that is down, and work that has been stopped must not. */
const RESTORE_LIMIT_MS = 3000;

/** The values that some of a reader's settings had, and the way back to them. */
export interface SavedSettings {
  /** The values. A setting that the reader does not report is absent, and cannot be put back. */
  readonly values: Partial<Settings>;
  /** Puts them back. Gives the names of any that it could not, within 3 seconds. It never rejects. */
  restore(): Promise<(keyof Settings)[]>;
}

/**
 * Remembers some settings, so that they can be changed for a while.
 *
 * @example
 * ```ts
 * import { saveSettings } from '@rxfid/diagnostics';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * const saved = await saveSettings(reader, ['attenuation']);
 * try {
 *   await reader.configure({ attenuation: 17 });
 * } finally {
 *   await saved.restore();
 * }
 * ```
 */
export async function saveSettings(
  reader: Reader,
  names: readonly (keyof Settings)[],
  { signal }: Pick<GuardedOptions, 'signal'> = {},
): Promise<SavedSettings> {
  const values: Partial<Settings> = {};
  for (const name of names) {
    try {
      Object.assign(values, { [name]: await reader.get(name, { signal }) });
    } catch (error) {
      if (!failedAs(error, 'unsupported', 'rejected', 'bad-reply')) throw error;
    }
  }
  return { values, restore: () => restore(reader, values) };
}

async function restore(reader: Reader, values: Partial<Settings>): Promise<(keyof Settings)[]> {
  const limit = new AbortController();
  const timer = reader.scheduler.schedule(() => limit.abort(), RESTORE_LIMIT_MS);
  // The reader had this attenuation before, so going back to it needs no opt-in.
  const options: GuardedOptions = { signal: limit.signal, allow: ['attenuation'] };
  const unrestored: (keyof Settings)[] = [];
  for (const name of Object.keys(values) as (keyof Settings)[]) {
    const isUnchanged = async (): Promise<boolean> =>
      JSON.stringify(await reader.get(name, options)) === JSON.stringify(values[name]);
    // A reader that refuses a setting also refuses to have it put back, and has not changed.
    const isRestored = await reader
      .configure({ [name]: values[name] }, options)
      .then(() => true, isUnchanged)
      .catch(() => false);
    if (!isRestored) unrestored.push(name);
  }
  timer.unsubscribe();
  return unrestored;
}
