import { parseTid, type InventoryEvent, type TagRead, type Tid } from '@rxfid/codec';
import type { EpcDescription, EpcIdentity } from '@rxfid/gs1';
import { dedupe, filterEpc, identify, minRssi, passes, presence } from '@rxfid/operators';
import type { KeyedOptions, PassEvent, PresenceEvent, Scheduler } from '@rxfid/operators';
import { connect, filter, identity, map, merge, tap } from 'rxjs';
import type { MonoTypeOperatorFunction, Observable, OperatorFunction } from 'rxjs';
import { UsageError } from '../failure.js';
import type { FilterFlags } from './flags/selection-flags.js';
import type { StreamFlags } from './flags/stream-flags.js';
import type { Tally } from './report/tally.js';

/** What flags can add to an event about one tag. */
export interface Extras {
  readonly identity?: EpcIdentity;
  readonly description?: EpcDescription;
  readonly chip?: Tid;
}

export type StreamEvent = (InventoryEvent | PresenceEvent | PassEvent) & Extras;

/** An event about one tag. */
export type TagEvent = (TagRead | PresenceEvent | PassEvent) & Extras;

type Stage = MonoTypeOperatorFunction<InventoryEvent>;

/** Whether reads are among the events that the user gets. With `--presence` they are so only if `--dedupe` asks. */
export function givesReads(flags: StreamFlags): boolean {
  return !(flags.presence || flags.passes) || flags.dedupe !== undefined;
}

/** The operators that the flags ask for. A table counts reads even where the user gets none. */
export function pipeline(
  flags: StreamFlags,
  tally: Tally,
  scheduler: Scheduler,
): OperatorFunction<InventoryEvent, StreamEvent> {
  const keyed: KeyedOptions = {
    key: flags.key,
    maxTags: flags.maxTags,
    scheduler,
    onEvict: () => tally.evict(),
  };
  const stages = [tap<InventoryEvent>((event) => tally.hear(event)), ...filters(flags)];

  return (events) =>
    stages
      .reduce((stream, stage) => stream.pipe(stage), events)
      .pipe(
        tap((event) => event.type === 'read' && tally.keep(event)),
        reduction(flags, keyed),
        // Empty rounds have moved the operators' time on by now, and the summary counts them.
        flags.emptyRounds ? identity : filter((event) => event.type !== 'empty'),
        map(withChip),
        flags.gs1 ? identify() : identity,
      );
}

/** A live reader has applied the prefix and antennas already. A log has not. */
export function filters({
  prefix,
  antennas,
  minRssi: floor,
  match,
  key,
}: FilterFlags & Pick<StreamFlags, 'key'>): Stage[] {
  const stages: Stage[] = [];
  if (prefix) stages.push(keepReads(({ epc }) => prefix.some((start) => epc.startsWith(start))));
  if (antennas) {
    stages.push(requireField('--antennas', 'antenna number', ({ antenna }) => antenna));
    stages.push(keepReads(({ antenna = 0 }) => antennas.includes(antenna)));
  }
  if (floor !== undefined) {
    stages.push(requireField('--min-rssi', 'RSSI, which only modes T2, T4 and T6 give', ({ rssi }) => rssi));
    stages.push(minRssi<InventoryEvent>(floor));
  }
  if (match) stages.push(matching(match));
  if (key === 'tid') stages.push(requireField('--key tid', 'TID. Add --read tid', ({ xdata }) => xdata?.tid));
  return stages;
}

function keepReads(isWanted: (read: TagRead) => boolean): Stage {
  return filter((event) => event.type !== 'read' || isWanted(event));
}

/** Fails at a read that a flag cannot judge, rather than drop it in silence. */
function requireField(flag: string, what: string, valueOf: (read: TagRead) => unknown): Stage {
  return tap((event) => {
    if (event.type !== 'read' || valueOf(event) !== undefined) return;
    throw new Error(`${flag} cannot be used: the read of ${event.epc} has no ${what}.`);
  });
}

function matching(selectors: readonly string[]): Stage {
  try {
    return filterEpc(selectors);
  } catch (error) {
    const { cause = error } = error as Error;
    throw new UsageError(`--match: ${(cause as Error).message}`, { cause });
  }
}

function reduction(flags: StreamFlags, keyed: KeyedOptions): OperatorFunction<InventoryEvent, StreamEvent> {
  const deduped: Stage = flags.dedupe === undefined ? identity : dedupe({ ...keyed, windowMs: flags.dedupe });
  if (!flags.presence && !flags.passes) return deduped;

  const changes: OperatorFunction<InventoryEvent, StreamEvent> = flags.passes
    ? passes<InventoryEvent>({ ...keyed, quietMs: flags.passQuiet, minIntervalMs: flags.passInterval })
    : presence<InventoryEvent>({
        ...keyed,
        arriveAfterReads: flags.arriveAfter,
        departAfterMs: flags.departAfter,
      });
  if (!givesReads(flags) && flags.format !== 'table') return changes;

  // Presence must hear every read, or a long window would look like a departure.
  const reads = (events: Observable<InventoryEvent>): Observable<InventoryEvent> =>
    deduped(events).pipe(filter(({ type }) => type === 'read'));
  return connect((events) => merge(changes(events), reads(events)));
}

function withChip(event: StreamEvent): StreamEvent {
  const tid = event.type === 'read' ? event.xdata?.tid : undefined;
  const chip = tid?.ok ? parseTid(tid.data) : undefined;
  return chip ? { ...event, chip } : event;
}
