import type { RunEvent } from '@rxfid/codec';
import type { OperatorFunction } from 'rxjs';
import { checkOptions, positive } from '../keyed/option-check.js';
import type { TimedOptions } from '../keyed/options.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { TagRef } from '../keyed/tag-ref.js';
import { timed, timedRules } from '../keyed/timed.js';
import type { PresenceEvent } from './events.js';

/** The options of {@link presentTags}. */
export interface PresentTagsOptions extends TimedOptions {
  /** For how long changes are gathered into one report, since each report lists every tag. Default: 100. */
  readonly windowMs?: number;
}

/** A tag that is in the field, at its current place. */
export interface PresentTag extends TagRef {
  /** When it arrived, in milliseconds since the Unix epoch. */
  readonly since: number;
}

/** The tags that are in the field. */
export interface PresentEvent {
  /** Tells this event from the others. */
  readonly type: 'present';
  /** The end of the window whose changes it holds, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** The tags, in order of arrival. The list is new each time, and safe to keep. */
  readonly tags: readonly PresentTag[];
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
): OperatorFunction<Event, PresentEvent | Exclude<Event, PresenceEvent>> {
  checkOptions('presentTags', options, { windowMs: positive, ...timedRules });
  const { windowMs = 100 } = options;

  return timed(options, (clock, emit) => {
    const tags = new Map<string, PresentTag>();
    let reportAt = Infinity;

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
      emit({ type: 'present', time: clock.stamp(), tags: [...tags.values()] });
    }

    return {
      handle(event) {
        if (event.type === 'arrived' || event.type === 'moved' || event.type === 'departed') apply(event);
        else emit(event as Exclude<Event, PresenceEvent>);
      },
      dueAt: () => reportAt,
      fire: report,
      flush: report,
    };
  });
}
