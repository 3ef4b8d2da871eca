import type { RunEvent } from '@rxfid/codec';
import { positive } from '@rxfid/codec/internal';
import type { OperatorFunction } from 'rxjs';
import { checkOptions } from '../check-options.js';
import { timedOptionTypes, type TimedOptions } from '../keyed/options.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { PlaceOf } from '../keyed/tag-ref.js';
import { timed } from '../time/timed.js';
import type { PresenceEvent } from './events.js';
import { knownTagsType, type PresentTag } from './known-tags.js';

/** The options of {@link presentTags}. */
export interface PresentTagsOptions extends TimedOptions {
  /** For how long changes are gathered into one report, since each report lists every tag. Default: 100. */
  readonly windowMs?: number;
  /** The tags that `presence` was given as present. They are reported after the first event, such as `started`. Default: none. */
  readonly present?: readonly PresentTag[];
}

/** The tags that are in the field. */
export interface PresentEvent<Tag extends PresentTag = PresentTag> {
  /** Tells this event from the others. */
  readonly type: 'present';
  /** The end of the window whose changes it holds, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The tags, in order of arrival. The list is new each time, and safe to keep. */
  readonly tags: readonly Tag[];
}

/**
 * Turns the events of {@link presence} into the set of tags that are present, shortly after each change.
 *
 * ```text
 * presence events                Aa-Ab----Da-----|
 * presentTags({ windowMs: 5 })   -----[ab]-----[b]|
 * ```
 *
 * On completion or an error, a change that is still unreported is emitted first. Other events pass through.
 * The set is bounded by the `maxTags` of `presence`.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { presence, presentTags } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(presence(), presentTags()).subscribe(({ tags }) => console.log(`${tags.length} on the shelf`));
 * ```
 */
export function presentTags<Event extends PresenceEvent | RunEvent>(
  options: PresentTagsOptions = {},
): OperatorFunction<
  Event,
  PresentEvent<PresentTag & PlaceOf<Extract<Event, PresenceEvent>>> | Exclude<Event, PresenceEvent>
> {
  type Tag = PresentTag & PlaceOf<Extract<Event, PresenceEvent>>;
  checkOptions('presentTags', options, {
    windowMs: positive(),
    present: knownTagsType(),
    ...timedOptionTypes(),
  });
  const { windowMs = 100, present = [] } = options;

  return timed(options, (clock, emit) => {
    const tags = new Map<string, PresentTag>();
    for (const tag of present) {
      const { epc, pc, since, key = epc } = tag;
      tags.set(key, withIdentity({ epc, pc, since }, key, tag));
    }
    let reportAt = Infinity;
    let isFirstEvent = true;

    function apply(event: PresenceEvent): void {
      const { epc, pc, key = epc } = event;
      const since = tags.get(key)?.since ?? event.time;
      if (event.type === 'departed') tags.delete(key);
      else tags.set(key, withIdentity({ epc, pc, since }, key, event));
      reportAt = Math.min(reportAt, clock.now + windowMs);
    }

    function report(): void {
      if (reportAt === Infinity) return;
      clock.now = reportAt;
      reportAt = Infinity;
      emit({ type: 'present', time: clock.stamp(), tags: [...tags.values()] as Tag[] });
    }

    return {
      handle(event) {
        if (isFirstEvent && tags.size > 0) reportAt = clock.now + windowMs;
        isFirstEvent = false;
        if (event.type === 'arrived' || event.type === 'moved' || event.type === 'departed') apply(event);
        else emit(event as Exclude<Event, PresenceEvent>);
      },
      dueAt: () => reportAt,
      fire: report,
      flush: report,
    };
  });
}
