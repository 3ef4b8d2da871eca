import { commands, type Mask, type Trigger } from '@rxfid/codec';
import {
  antennaType,
  BANKS,
  check,
  hex,
  integer,
  list,
  maskType,
  MAX_ADDRESS,
  MAX_DELAY_MS,
  object,
  oneOf,
  pick,
  refine,
  ruled,
} from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { ReaderError, unwrap } from '../error.js';
import { XdataPlan, type XdataRead } from './xdata-plan.js';

/**
 * The reader's inventory commands. A run that is given one uses it as it is, and does not fit itself to the field.
 *
 * | Mode | Masks | XDATA | Signal fields | Suits |
 * |---|---|---|---|---|
 * | `T1`, `T2` | no | no | `T2` | small populations |
 * | `T3`, `T4` | yes | no | `T4` | small populations |
 * | `T5`, `T6` | yes | yes | `T6` | small populations |
 * | `T` | yes | yes | no | large populations: it adapts Q, and each tag goes quiet once read |
 */
export type InventoryMode = 'T' | 'T1' | 'T2' | 'T3' | 'T4' | 'T5' | 'T6';

/** What an inventory looks for, and for how long. */
export interface RunOptions {
  /** The inventory command. Default: `T4`, or `T6` when there is `xdata`, fitted to the field. */
  readonly mode?: InventoryMode;
  /**
   * A round has 2^q slots, and two tags that pick the same slot are not read. A number from 0 to 8 fixes Q. With `auto` the
   * run fits itself to the field, however many tags there are. Either way the reader's own Q is put back afterwards.
   * Default: `auto`, unless there is a `mode` or a `trigger`, or Q was set on this connection.
   */
  readonly q?: number | 'auto';
  /**
   * Ends the run after this many rounds on each antenna. A round that a gap interrupts is repeated. Where the run fits itself
   * to the field, a round is one turn for every tag, which takes seconds in a crowd.
   */
  readonly rounds?: number;
  /** Ends the run after this long. */
  readonly durationMs?: number;
  /** Reads only tags whose EPC starts with this hex, or with any of up to four. The reader's masks do the filtering. */
  readonly prefix?: string | readonly string[];
  /** Up to four masks, for a filter that `prefix` cannot express. The run then adds none of its own, so it suits up to about 300 matching tags. */
  readonly masks?: readonly Mask[];
  /**
   * Memory to read from every tag, by the name under which it appears in `read.xdata`. The reader has four descriptors.
   * Each 8 words take one, and a TID of unknown length takes three.
   */
  readonly xdata?: Readonly<Record<string, XdataRead>>;
  /** The antennas to use, each 1 to 4. Every read is then labelled. Default: whatever the reader is set to. */
  readonly antennas?: readonly number[];
  /**
   * Who moves between antennas. With `auto` the reader's multiplexer does, and the host takes over if the reader's
   * antenna numbers cannot be used. Default: `auto`.
   */
  readonly rotation?: 'auto' | 'host';
  /** Leaves it to an input to start each run. It does not go with `mode`, `rounds`, `xdata` or `antennas`. */
  readonly trigger?: Trigger;
}

/** Options that have been checked, with their defaults filled in. */
export interface RunPlan extends Omit<RunOptions, 'prefix' | 'xdata' | 'mode'> {
  readonly mode: InventoryMode;
  readonly prefixes: readonly string[];
  readonly masks: readonly Mask[];
  /** Whether the masks were given as such, and not made from the prefixes. */
  readonly hasOwnMasks: boolean;
  /** Whether the options leave it to the run to fit itself to the field. */
  readonly mayFit: boolean;
  readonly xdata: XdataPlan;
}

export const EPC_BIT_ADDRESS = 32;

const prefix = hex('1 to 63 hex digits', (digits) => digits >= 1 && digits <= 63);
const xdataRead = ruled(
  object({ bank: oneOf(...BANKS) }, { wordAddress: integer(0, MAX_ADDRESS - 32), words: integer(1, 32) }),
  ({ bank, wordAddress = 0, words }) =>
    words === undefined && (bank !== 'tid' || wordAddress !== 0)
      ? 'needs words, unless it reads the whole TID'
      : undefined,
);

const runOptions = object(
  {},
  {
    mode: oneOf('T', 'T1', 'T2', 'T3', 'T4', 'T5', 'T6'),
    q: pick<number | 'auto'>('a Q', (value) => (typeof value === 'string' ? oneOf('auto') : integer(0, 8))),
    rounds: integer(1, Number.MAX_SAFE_INTEGER),
    durationMs: refine(
      `a number above 0 and up to ${MAX_DELAY_MS}`,
      (value): value is number => typeof value === 'number' && value > 0 && value <= MAX_DELAY_MS,
    ),
    prefix: pick<string | readonly string[]>('hex', (value) =>
      Array.isArray(value) ? list(prefix, 1, 4) : prefix,
    ),
    masks: list(maskType, 0, 4),
    xdata: ruled(t.record(t.string, xdataRead, 'an object of named reads'), (reads) =>
      Object.hasOwn(reads, '__proto__') ? 'cannot use the name __proto__' : undefined,
    ),
    antennas: list(antennaType, 1, 4),
    rotation: oneOf('auto', 'host'),
    trigger: commands.armTrigger.params,
  },
);

export function usesMasks(mode: InventoryMode): boolean {
  return mode !== 'T1' && mode !== 'T2';
}

export function usesDescriptors(mode: InventoryMode): boolean {
  return mode === 'T' || mode === 'T5' || mode === 'T6';
}

export function planRun(given: RunOptions): RunPlan {
  const options: RunOptions = unwrap(check(runOptions, given, "The inventory's options object"));
  const xdata = new XdataPlan(options.xdata ?? {});
  const mode = options.mode ?? (xdata.isEmpty ? 'T4' : 'T6');
  const conflict = findConflict(options, mode, xdata);
  if (conflict !== undefined) throw new ReaderError('invalid-argument', conflict);

  const prefixes = [options.prefix ?? []].flat();
  const { q, trigger, masks = prefixMasks(prefixes) } = options;
  const antennas = options.antennas && [...new Set(options.antennas)].sort();
  // Mode T adapts Q by itself.
  const mayFit = q === 'auto' ? mode !== 'T' : q === undefined && options.mode === undefined && !trigger;
  const hasOwnMasks = (options.masks?.length ?? 0) > 0;
  return { ...options, mode, prefixes, masks, hasOwnMasks, mayFit, xdata, antennas };
}

/** Masks that pick the tags whose EPC starts with any of the prefixes. */
export function prefixMasks(prefixes: readonly string[]): Mask[] {
  return prefixes.map((data, index) => ({
    bank: 'epc',
    bitAddress: EPC_BIT_ADDRESS,
    data,
    action: index === 0 ? 'only' : 'add',
  }));
}

function findConflict(options: RunOptions, mode: InventoryMode, xdata: XdataPlan): string | undefined {
  if (options.prefix !== undefined && options.masks)
    return 'Give prefix or masks, not both: they share the four masks.';
  if ((options.prefix !== undefined || options.masks) && !usesMasks(mode)) {
    return `Mode ${mode} ignores masks, so it cannot filter. Use T, or T3 to T6.`;
  }
  if (!xdata.isEmpty && !usesDescriptors(mode)) return `Mode ${mode} reads no XDATA. Use T, T5 or T6.`;
  if (options.trigger && options.q === 'auto')
    return 'The reader runs a triggered inventory its own way, so its q must be a number.';
  const unfit = (['mode', 'rounds', 'xdata', 'antennas'] as const).find((key) => options[key] !== undefined);
  return options.trigger && unfit
    ? `The reader runs a triggered inventory its own way, so it takes no ${unfit}.`
    : undefined;
}
