import { callback, check } from '@rxfid/codec/internal';
import type { Backend } from '../backend.js';
import { unwrap } from '../error.js';
import * as given from './arguments.js';
import { ReaderHold } from './engine/reader-hold.js';
import { checkSelection } from './engine/selection.js';
import { withSavedSettings, type TakeTurn } from './engine/turn.js';
import { heldReader, rejectRefusal, type HeldReader } from './held-reader.js';
import { oneTagCalls, type TagCalls, type WholeTagCalls } from './one-tag-calls.js';
import type { FindOptions, HoldOptions } from './options.js';
import type { SelectionCheck } from './results.js';

/** Every call of a reader that concerns single tags. */
export interface ReaderTagCalls extends TagCalls, WholeTagCalls {
  /**
   * Sets the reader up once for all the tag calls that `work` makes on its argument, and puts it back when `work` ends. A running
   * inventory is suspended meanwhile. The hold makes way for a call on the reader itself, and outlasts a lost link: its next
   * call then sets the reader up again.
   *
   * @example
   * ```ts
   * import type { Reader } from '@rxfid/reader';
   * declare const reader: Reader;
   *
   * await reader.hold(async (held) => {
   *   for (const tag of await held.listTags()) console.log(await held.readTagBank(tag, 'user'));
   * });
   * ```
   */
  hold<Value>(work: (held: HeldReader) => Promise<Value>, options?: HoldOptions): Promise<Value>;
  /** Tests which way of selecting a tag works on this reader. It needs a tag in the field, and changes none. */
  checkSelection(options?: FindOptions): Promise<SelectionCheck>;
}

export function tagCalls(backend: Backend): ReaderTagCalls {
  const alone: TakeTurn = (signal, work) => withSavedSettings(backend, { signal }, work);
  return {
    ...oneTagCalls(alone),
    async hold(work, options = {}) {
      unwrap(check(callback(), work, 'The work'));
      const { signal, antenna } = given.checkHoldOptions(options);
      const hold = new ReaderHold(backend, signal);
      try {
        return await work(heldReader(hold.takeTurn, backend.scheduler, antenna));
      } finally {
        const cleanupError = await hold.end();
        if (cleanupError) options.onCleanupError?.(cleanupError);
      }
    },
    async checkSelection(options = {}) {
      const { signal, antenna } = given.checkFindOptions(options);
      const { value, cleanupError } = await alone(signal, ({ passes }) =>
        checkSelection(passes, antenna),
      ).catch(rejectRefusal);
      return cleanupError ? { ...value, cleanupError } : value;
    },
  };
}
