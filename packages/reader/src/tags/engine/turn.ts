import type { Backend } from '../../backend.js';
import { toError } from '../../error.js';
import type { SenderOptions } from '../../state/command-sender.js';
import { recover } from '../../state/recover.js';
import { TagOperations } from './operation.js';
import { PassRunner } from './pass-runner.js';
import { SavedSettings } from './saved-settings.js';

/** What some work gave, and why the reader is not yet back as it was, if it is not. */
export interface Finished<Value> {
  readonly value: Value;
  readonly cleanupError?: Error;
}

/** Gives work its turn on the reader: by itself as a lone call does, or within a hold. */
export type TakeTurn = <Value>(
  signal: AbortSignal | undefined,
  work: (operations: TagOperations) => Promise<Value>,
) => Promise<Finished<Value>>;

/**
 * Takes sole use of the reader, saves its settings, does the work, and restores the settings however that ends. The signal
 * that the work is given also aborts when the reader is closed.
 */
export function withSavedSettings<Value>(
  backend: Backend,
  options: Omit<SenderOptions, 'allow' | 'forUser'>,
  work: (operations: TagOperations, signal: AbortSignal | undefined) => Promise<Value>,
): Promise<Finished<Value>> {
  return backend.exclusive(
    async (sender) => {
      sender.device.readerState.markChanged();
      const restoreSettings = (): Promise<Error | undefined> =>
        recover(sender).then(() => undefined, toError);
      let value: Value;
      try {
        const passes = new PassRunner(sender, await SavedSettings.save(sender));
        value = await work(new TagOperations(passes), sender.options.signal);
      } catch (error) {
        await restoreSettings();
        throw error;
      }
      const cleanupError = await restoreSettings();
      return cleanupError ? { value, cleanupError } : { value };
    },
    { ...options, allow: ['arm'] },
  );
}
