import type { LockAreas } from '@rxfid/codec';
import type { Backend } from '../backend.js';
import { ReaderError } from '../error.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { kill } from './kill.js';
import { lock } from './lock.js';
import { operate } from './engine/operation.js';
import * as given from './options.js';
import type { AccessOptions, FindOptions, KillOptions, LockOptions, WriteOptions } from './options.js';
import type { MemoryData, MemoryRange, TagPasswords } from './options.js';
import { present } from './password.js';
import { read } from './read.js';
import type { TagData, TagFailure, TagResult, TagVerified } from './results.js';
import { checkEpc, type TagTarget } from './target.js';
import { ACCESS_PASSWORD, KILL_PASSWORD, NO_PASSWORD } from './engine/words.js';
import { write, writeEpc } from './write.js';

/**
 * Calls that act on one tag, or on none. Each proves that only its target answers before it arms anything, checks the
 * effect on the tag, and puts the reader back as it was. What becomes of the tag is a result, not an exception. A call
 * that rejects has changed no tag: an abort or a lost link after the first armed pass gives the status `unknown`.
 */
export interface TagCalls {
  /** Finds the tag that a target means, and changes nothing. */
  findTag(target: TagTarget, options?: FindOptions): Promise<TagResult>;
  /** Reads memory of any length. */
  readTag(target: TagTarget, range: MemoryRange, options?: AccessOptions): Promise<TagData | TagFailure>;
  /** Writes memory of any length, and reads it back. Nothing is written if it does not fit. */
  writeTag(target: TagTarget, memory: MemoryData, options?: WriteOptions): Promise<TagResult>;
  /**
   * Gives a tag a new EPC of any length, as hex or a tag URI. The PC word's other bits are kept.
   *
   * @example
   * ```ts
   * import type { Reader } from '@rxfid/reader';
   * declare const reader: Reader;
   *
   * const result = await reader.writeEpc('E2003411B802011029356733', 'urn:epc:tag:sgtin-96:3.0614141.812345.6789');
   * console.log(result.status === 'verified' ? result.tag.epc : result.message);
   * ```
   */
  writeEpc(target: TagTarget, epc: string, options?: WriteOptions): Promise<TagResult>;
  /** Sets a tag's passwords. Anyone can read them until they are locked. */
  setTagPasswords(target: TagTarget, passwords: TagPasswords, options?: AccessOptions): Promise<TagResult>;
  /**
   * Locks and unlocks areas of a tag. A bank is checked by a test write of one word, which is put back if the tag takes
   * it. Rejects with `guarded` if a permanent state is not confirmed, and `unsupported` if the reader's echo differs.
   */
  lockTag(target: TagTarget, areas: LockAreas, options: LockOptions): Promise<TagResult>;
  /** Silences a tag for ever. Rejects with `guarded` unless confirmed, and `unsupported` if the reader's echo differs. */
  killTag(target: TagTarget, killPassword: string, options: KillOptions): Promise<TagResult>;
}

export function tagCalls(backend: Backend): TagCalls {
  const access = <Extra>(
    target: TagTarget,
    options: AccessOptions,
    work: (selected: SelectedTag) => Promise<Extra>,
  ): Promise<(TagVerified & Extra) | TagFailure> =>
    operate(backend, target, options, async (selected) => {
      const { password = NO_PASSWORD } = options;
      if (password !== NO_PASSWORD) await present(selected, password);
      return work(selected);
    });

  return {
    async findTag(target, options = {}) {
      return operate(backend, target, given.checkFindOptions(options), () => Promise.resolve());
    },
    async readTag(target, range, options = {}) {
      const span = given.checkRange(range);
      return access(target, given.checkAccessOptions(options), async (selected) => ({
        data: await read(selected, span),
      }));
    },
    async writeTag(target, memory, options = {}) {
      const patch = given.checkData(memory);
      return access(target, given.checkWriteOptions(options), (selected) =>
        write(selected, patch, options.blockWrite),
      );
    },
    async writeEpc(target, epc, options = {}) {
      const hex = checkEpc(epc);
      return access(target, given.checkWriteOptions(options), (selected) =>
        writeEpc(selected, hex, options.blockWrite),
      );
    },
    async setTagPasswords(target, passwords, options = {}) {
      const checked = given.checkPasswords(passwords);
      const { bank, wordAddress } = checked.kill === undefined ? ACCESS_PASSWORD : KILL_PASSWORD;
      const patch = { bank, wordAddress, data: (checked.kill ?? '') + (checked.access ?? '') };
      return access(target, given.checkAccessOptions(options), (selected) => write(selected, patch));
    },
    async lockTag(target, areas, options) {
      const checked = given.checkAreas(areas);
      const { password, confirm } = given.checkLockOptions(options);
      const isPermanent = Object.values(checked).some((state) => state?.startsWith('permanently'));
      if (isPermanent && !confirm) throw unconfirmed('A permanent lock or unlock');
      return operate(backend, target, options, (selected) => lock(selected, checked, password));
    },
    async killTag(target, killPassword, options) {
      const password = given.checkKillPassword(killPassword);
      if (!given.checkKillOptions(options ?? {}).confirm) throw unconfirmed('A kill');
      return operate(backend, target, options, (selected) => kill(selected, password));
    },
  };
}

function unconfirmed(action: string): ReaderError {
  return new ReaderError('guarded', `${action} cannot be undone. To go ahead, pass confirm: true.`);
}
