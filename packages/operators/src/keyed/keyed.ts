import type { InventoryEvent, TagRead } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import type { StreamClock } from '../time/stream-clock.js';
import { timed, type TimedLogic } from '../time/timed.js';
import { keyFunction, type TagKey } from './key.js';
import { DEFAULT_MAX_TAGS, type KeyedOptions } from './options.js';
import { TagTable, type Entry, type Release } from './tag-table.js';

/** What a keyed operator works with, for one subscription. */
export interface Context<State, Out> {
  readonly table: TagTable<State>;
  readonly clock: StreamClock;
  readonly emit: (value: Out) => void;
}

/** What is particular to one keyed operator. */
export interface Tracker<Read, State> {
  read(read: Read, key: string): void;
  /** Is told of each entry that leaves the table. */
  release?(entry: Entry<State>, why: Release): void;
  /** Is told of each event, read or not, before it is handled. */
  onEvent?(event: InventoryEvent): void;
  /** For how long a tag has been waiting for its turn in a crowd, if that is not the time since it was renewed. */
  waitedMs?(entry: Entry<State>): number;
  /** Takes the place of the table's expiry, for an operator whose tags share one deadline. */
  readonly deadline?: Pick<TimedLogic<never>, 'dueAt' | 'fire' | 'flush'>;
}

export interface KeyedDefinition<Read, State, Out> {
  readonly name: string;
  /** Whether a tag's state stops ageing while its reader cannot see tags. */
  readonly skipsGaps?: boolean;
  /** Whether the entries that remain when the source ends are released. */
  readonly drains?: boolean;
  /** The most that a tag's life is stretched to while it waits for its turn in a crowd. Default: it is not. */
  readonly maxTurnMs?: number;
  /** How many numbers a fast path keeps in each tag's row of the table. */
  readonly ownColumns?: number;
  readonly track: (context: Context<State, Out>) => Tracker<Read, State>;
}

/** Makes an operator that gives reads to a tracker, with their keys, and passes other events through. */
export function keyed<Event extends InventoryEvent, State, Out>(
  options: KeyedOptions<never>,
  definition: KeyedDefinition<Extract<Event, TagRead>, State, Out>,
): OperatorFunction<Event, Out | Exclude<Event, TagRead>> {
  const { name: operator, skipsGaps = false, drains = false, maxTurnMs = 0, ownColumns = 0 } = definition;
  const { maxTags = DEFAULT_MAX_TAGS, onEvict } = options;
  const keyOf = keyFunction(options.key as TagKey | undefined);

  return timed(options, (clock, emit) => {
    const table: TagTable<State> = new TagTable<State>(clock, {
      maxTags,
      skipsGaps,
      maxTurnMs,
      ownColumns,
      waitedMs: (entry) => tracker.waitedMs?.(entry),
      release(entry, why) {
        if (why === 'evicted') onEvict?.({ operator, key: entry.key, time: clock.stamp() });
        tracker.release?.(entry, why);
      },
    });
    const tracker = definition.track({ table, clock, emit });

    return {
      handle(event) {
        if (skipsGaps && clock.reader.follow(event, clock.now)) table.resume(clock.reader);
        tracker.onEvent?.(event);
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
