import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { keyFunction, keyRule } from './key.js';
import { callback, wholeNumber } from './option-check.js';
import type { Rules } from './option-check.js';
import type { KeyedOptions, TagKey } from './options.js';
import type { StreamClock } from './stream-clock.js';
import { TagTable } from './tag-table.js';
import type { Entry, Release } from './tag-table.js';
import { timed, timedRules } from './timed.js';
import type { Machine } from './timed.js';

const DEFAULT_MAX_TAGS = 250_000;

export const keyedRules: Rules<KeyedOptions> = {
  ...timedRules,
  key: keyRule,
  maxTags: wholeNumber(1, 5_000_000),
  onEvict: callback,
};

/** What a keyed operator works with, for one subscription. */
export interface Context<State, Out> {
  readonly table: TagTable<State>;
  readonly clock: StreamClock;
  readonly emit: (value: Out) => void;
}

/** What is particular to one keyed operator. */
export interface Tracker<Read, State> {
  read(read: Read, key: string): void;
  /** Hears of each entry that leaves the table. */
  release?(entry: Entry<State>, why: Release): void;
  /** Hears of each event, read or not, before it is handled. */
  notice?(): void;
  /** Takes the place of the table's expiry, for an operator whose tags share one deadline. */
  readonly deadline?: Pick<Machine<never>, 'dueAt' | 'fire' | 'flush'>;
}

export interface KeyedDefinition<Read, State, Out> {
  readonly name: string;
  /** Whether a tag's state stops ageing while its reader cannot see tags. */
  readonly skipsGaps?: boolean;
  /** Whether the entries that remain when the source ends are released. */
  readonly drains?: boolean;
  /** For an operator that emits nothing on expiry: how often to clear out while no event comes. */
  readonly sweepMs?: number;
  /** How many numbers the operator keeps in each tag's row of the table. */
  readonly ownColumns?: number;
  readonly track: (context: Context<State, Out>) => Tracker<Read, State>;
}

/** Makes an operator that gives reads to a tracker, with their keys, and passes other events through. */
export function keyed<Event extends InventoryEvent, State, Out>(
  options: KeyedOptions<never>,
  definition: KeyedDefinition<Extract<Event, TagRead>, State, Out>,
): OperatorFunction<Event, Out | Exclude<Event, TagRead>> {
  const { name: operator, skipsGaps = false, drains = false, ownColumns = 0 } = definition;
  const { maxTags = DEFAULT_MAX_TAGS, onEvict } = options;
  const keyOf = keyFunction(options.key as TagKey | undefined);

  return timed(options, (clock, emit) => {
    const table = new TagTable<State>(clock, {
      maxTags,
      skipsGaps,
      ownColumns,
      release(entry, why) {
        if (why === 'evicted') onEvict?.({ operator, key: entry.key, time: clock.stamp() });
        tracker.release?.(entry, why);
      },
    });
    const tracker = definition.track({ table, clock, emit });

    return {
      sweepMs: definition.sweepMs,
      handle(event) {
        if (skipsGaps && clock.reader.follow(event, clock.now)) table.resume(clock.reader);
        tracker.notice?.();
        if (event.type === 'read') tracker.read(event as Extract<Event, TagRead>, keyOf(event));
        else emit(event as Exclude<Event, TagRead>);
      },
      dueAt: () => table.dueAt,
      fire: () => table.fire(),
      flush() {
        if (drains) table.drain();
      },
      ...tracker.deadline,
    };
  });
}
