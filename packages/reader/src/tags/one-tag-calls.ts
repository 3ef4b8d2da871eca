import type { Bank, LockAreas } from '@rxfid/codec';
import * as given from './arguments.js';
import { commission } from './commission.js';
import type { Outcome, Work } from './engine/operation.js';
import type { TakeTurn } from './engine/turn.js';
import { NO_PASSWORD } from './engine/words.js';
import { kill } from './kill.js';
import { lock } from './lock.js';
import type { AccessOptions, CommissionOptions, FindOptions, KillOptions, LockOptions } from './options.js';
import type { MemoryData, MemoryRange, TagContents, TagPasswords, WriteOptions } from './options.js';
import { present } from './password.js';
import { epcPatch, epcSpan, passwordPatch, warningAbout } from './patches.js';
import { inspect, readBank } from './read-bank.js';
import { read } from './read.js';
import type { TagData, TagFailure, TagInspection, TagResult } from './results.js';
import { antennaOf, checkEpc, checkTarget, type TagTarget } from './target.js';
import { write } from './write.js';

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
   * Gives a tag a new EPC of any length: hex, a tag URI, a raw URI, or another form that `resolveEpc` of `@rxfid/gs1` takes.
   * Hex leaves the PC word's ISO bit and AFI as they are, and the other forms set them.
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

/** Calls that take one tag as a whole. They make the same promises as {@link TagCalls}. */
export interface WholeTagCalls {
  /**
   * Gives a tag any of an EPC, user data, passwords and locks, in one verified call. A tag that cannot take all of it is left
   * as it was. To finish a tag after the status `unknown`, make the same call again.
   *
   * @example
   * ```ts
   * import type { Reader } from '@rxfid/reader';
   * declare const reader: Reader;
   * declare const access: string;
   *
   * const result = await reader.commissionTag(
   *   { nearestByDb: 6 },
   *   {
   *     epc: 'urn:epc:tag:sgtin-96:3.0614141.812345.6789',
   *     passwords: { access },
   *     lock: { epc: 'locked', accessPassword: 'locked' },
   *   },
   * );
   * console.log(result.status === 'verified' ? result.tag.tid : result.message);
   * ```
   */
  commissionTag(target: TagTarget, contents: TagContents, options?: CommissionOptions): Promise<TagResult>;
  /** Reads a bank from its first word to its last. The data is empty if the chip lacks the bank. */
  readTagBank(target: TagTarget, bank: Bank, options?: AccessOptions): Promise<TagData | TagFailure>;
  /** Reads every bank whole, and the state of the passwords. It changes nothing. */
  inspectTag(target: TagTarget, options?: AccessOptions): Promise<TagInspection | TagFailure>;
}

export function oneTagCalls(takeTurn: TakeTurn, defaultAntenna?: number): TagCalls & WholeTagCalls {
  const operate = async <Extra>(
    target: TagTarget,
    options: FindOptions,
    work?: Work<Extra>,
  ): Promise<Outcome<Extra>> => {
    const { signal, antenna = antennaOf(target) ?? defaultAntenna } = options;
    const checked = checkTarget(target);
    const { value, cleanupError } = await takeTurn(signal, (operations) =>
      operations.run(checked, antenna, work),
    );
    return cleanupError ? { ...value, cleanupError } : value;
  };
  const access = <Extra>(
    target: TagTarget,
    options: AccessOptions,
    work: Work<Extra>,
  ): Promise<Outcome<Extra>> =>
    operate(target, options, async (selected) => {
      const { password = NO_PASSWORD } = options;
      if (password !== NO_PASSWORD) await present(selected, password);
      return work(selected);
    });

  return {
    async findTag(target, options = {}) {
      return operate<object>(target, given.checkFindOptions(options));
    },
    async readTag(target, range, options = {}) {
      const span = given.checkRange(range);
      return access(target, given.checkAccessOptions(options), async (selected) => ({
        data: await read(selected, span),
      }));
    },
    async readTagBank(target, bank, options = {}) {
      const checked = given.checkBank(bank);
      return access(target, given.checkAccessOptions(options), async (selected) => ({
        data: await readBank(selected, checked),
      }));
    },
    async inspectTag(target, options = {}) {
      return access(target, given.checkAccessOptions(options), inspect);
    },
    async writeTag(target, memory, options = {}) {
      const patch = given.checkData(memory);
      return access(target, given.checkWriteOptions(options), (selected) =>
        write(selected, [patch], options.blockWrite),
      );
    },
    async writeEpc(target, epc, options = {}) {
      const newEpc = checkEpc(epc);
      return access(target, given.checkWriteOptions(options), async (selected) => {
        const held = await read(selected, epcSpan(newEpc));
        await write(selected, [epcPatch(newEpc, held)], options.blockWrite);
        return warningAbout(newEpc, held);
      });
    },
    async setTagPasswords(target, passwords, options = {}) {
      const patch = passwordPatch(given.checkPasswords(passwords));
      return access(target, given.checkAccessOptions(options), (selected) => write(selected, [patch]));
    },
    async lockTag(target, areas, options) {
      const checked = given.checkAreas(areas);
      const { password, confirm } = given.checkLockOptions(options);
      given.checkLockAllowed(checked, password, confirm);
      return operate(target, options, (selected) => lock(selected, checked, password));
    },
    async killTag(target, killPassword, options) {
      const password = given.checkKillPassword(killPassword);
      given.checkConfirmed('A kill', given.checkKillOptions(options ?? {}).confirm);
      return operate(target, options, (selected) => kill(selected, password));
    },
    async commissionTag(target, contents, options = {}) {
      const { epc, user, passwords, lock } = given.checkContents(contents);
      const checked = given.checkCommissionOptions(options);
      if (lock)
        given.checkLockAllowed(lock, passwords?.access ?? checked.password ?? NO_PASSWORD, checked.confirm);
      const wanted = {
        epc: epc === undefined ? undefined : checkEpc(epc),
        user: user === undefined ? undefined : given.checkData({ bank: 'user', data: user }),
        passwords,
        lock,
      };
      return operate(target, checked, (selected) => commission(selected, wanted, checked));
    },
  };
}
