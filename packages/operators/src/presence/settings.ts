import type { TagRead } from '@rxfid/codec';
import { finite, integer, positive } from '@rxfid/codec/internal';
import { checkArgument, checkOptions } from '../check-options.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { knownTagsType, type KnownTag } from './known-tags.js';

/** The options of {@link presence}. */
export interface PresenceOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** How many reads a tag needs to arrive. 2 keeps out an EPC that was garbled on the wire. Default: 1. */
  readonly arriveAfterReads?: number;
  /** How long it must have been read for to arrive, from its first read to its latest. Default: 0. */
  readonly arriveAfterMs?: number;
  /** The silence after which a tag that was read steadily departs. Default: 3000. */
  readonly departAfterMs?: number;
  /**
   * The most that the silence is stretched to for a tag that is read only now and then. Default: 12000 in a small
   * field, and in a crowd as long as the tag's turn may take. If only `departAfterMs` is given, it is not stretched.
   */
  readonly maxDepartAfterMs?: number;
  /** How many reads at a new place a move needs, 2 or more. Default: 2. */
  readonly moveAfterReads?: number;
  /** By how much the mean RSSI at the new place must exceed that at the old. Default: 1.5. */
  readonly moveMarginDb?: number;
  /** How long the old place must be silent before the margin starts to shrink. Default: 500. */
  readonly moveHoldMs?: number;
  /** How fast the margin then shrinks. It goes below zero, so a weaker place wins in the end. Default: 1. */
  readonly moveDecayDbPerSecond?: number;
  /**
   * The tags that were present when an earlier stream ended, such as the last list of {@link presentTags}. They do not
   * arrive again, and depart unless they are read. Each one's silence starts with the first event of its `reader`.
   * Default: none.
   */
  readonly present?: readonly KnownTag[];
}

export type PresenceSettings = Required<Omit<PresenceOptions, keyof KeyedOptions | 'present'>>;

/** Checks the options and fills in the defaults. */
export function presenceSettings(options: PresenceOptions<never>): PresenceSettings {
  checkOptions('presence', options, {
    arriveAfterReads: integer(1, 1_000_000),
    arriveAfterMs: finite(0),
    departAfterMs: positive(),
    maxDepartAfterMs: positive(),
    moveAfterReads: integer(2, 1_000_000),
    moveMarginDb: finite(0),
    moveHoldMs: finite(0),
    moveDecayDbPerSecond: finite(0),
    present: knownTagsType(),
    ...keyedOptionTypes(),
  });
  const {
    arriveAfterReads = 1,
    arriveAfterMs = 0,
    departAfterMs = 3000,
    maxDepartAfterMs = options.departAfterMs ?? 12_000,
    moveAfterReads = 2,
    moveMarginDb = 1.5,
    moveHoldMs = 500,
    moveDecayDbPerSecond = 1,
  } = options;
  checkArgument('presence', 'maxDepartAfterMs', maxDepartAfterMs, finite(departAfterMs));
  return {
    arriveAfterReads,
    arriveAfterMs,
    departAfterMs,
    maxDepartAfterMs,
    moveAfterReads,
    moveMarginDb,
    moveHoldMs,
    moveDecayDbPerSecond,
  };
}
