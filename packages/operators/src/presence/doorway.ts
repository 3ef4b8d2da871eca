import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { positive, refine } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import type { OperatorFunction } from 'rxjs';
import { checkOptions, invalidOption } from '../check-options.js';
import { StreamError } from '../error.js';
import { keyed } from '../keyed/keyed.js';
import { keyedOptionTypes, type KeyedOptions } from '../keyed/options.js';
import { withIdentity } from '../keyed/tag-ref.js';
import type { Place, PlaceOf, TagRef } from '../keyed/tag-ref.js';
import type { Entry } from '../keyed/tag-table.js';
import { INSIDE, OUTSIDE, Passage } from './passage.js';
import type { Side } from './passage.js';

/** An antenna number, a place, or a list of them. A place with only a `reader` means all of its antennas. */
export type DoorwaySide = number | Place | readonly (number | Place)[];

/**
 * The options of {@link doorway}. Unless `quietMs` or `forgetAfterMs` is given, both stretch in a crowd to as long as a
 * tag's turn may take.
 */
export interface DoorwayOptions<Read = TagRead> extends KeyedOptions<Read> {
  /** The antennas that face out. */
  readonly outside: DoorwaySide;
  /** The antennas that face in. */
  readonly inside: DoorwaySide;
  /** Once both sides have heard a tag, it is judged when one of them is silent for this long. Default: 1000. */
  readonly quietMs?: number;
  /** How long a tag may go unread between the two sides. Default: 5000. */
  readonly forgetAfterMs?: number;
}

/** A tag went through a doorway. `antenna` and `reader` are those of its latest read. */
export interface CrossedEvent extends TagRef {
  /** Tells this event from the others. */
  readonly type: 'crossed';
  /** When the passage was judged, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** `in` is from `outside` to `inside`. */
  readonly direction: 'in' | 'out';
}

/**
 * Tells which way each tag went through a doorway, from the order in which the two sides heard it.
 *
 * The sides' fields may overlap: reads are weighed by RSSI where they have one. A tag that only comes near, or
 * that turns back before the first side has lost it, gives nothing. Reads at other places are ignored.
 *
 * ```text
 * reads of a tag, by antenna                       1-1-212-2-2-2--|
 * doorway({ outside: 1, inside: 2, quietMs: 4 })   ---------I-----|     I: in
 * ```
 *
 * On completion or an error, passages under way are judged first, with the times at which they would have
 * been. Events that are not reads pass through, and gaps do not count as silence. A read that lacks the
 * `antenna` or `reader` needed to tell its side ends the stream with a `missing-field` error.
 *
 * @example
 * ```ts
 * import type { TagRead } from '@rxfid/codec';
 * import { doorway } from '@rxfid/operators';
 * import type { Observable } from 'rxjs';
 *
 * declare const reads: Observable<TagRead>;
 *
 * reads.pipe(doorway({ outside: 1, inside: 2 })).subscribe((tag) => console.log(tag.epc, tag.direction));
 * ```
 */
export function doorway<Event extends InventoryEvent>(
  options: DoorwayOptions<NoInfer<Extract<Event, TagRead>>>,
): OperatorFunction<Event, (CrossedEvent & PlaceOf<Extract<Event, TagRead>>) | Exclude<Event, TagRead>> {
  type Crossed = CrossedEvent & PlaceOf<Extract<Event, TagRead>>;
  const types = { outside: sideType(), inside: sideType(), quietMs: positive(), forgetAfterMs: positive() };
  checkOptions('doorway', options, { ...types, ...keyedOptionTypes() }, ['outside', 'inside']);
  if (options.key === 'epc-antenna') {
    throw invalidOption('doorway', 'key cannot be "epc-antenna", which makes each side see a different tag.');
  }
  const { quietMs = 1000, forgetAfterMs = 5000 } = options;
  const sideOf = sideFunction(placesOf(options.outside), placesOf(options.inside));

  return keyed<Event, Passage, Crossed>(options, {
    name: 'doorway',
    skipsGaps: true,
    drains: true,
    maxTurnMs: options.quietMs === undefined && options.forgetAfterMs === undefined ? Infinity : 0,
    track: ({ table, clock, emit }) => {
      function judge({ key, reader, state: { read, direction } }: Entry<Passage>): void {
        if (direction === undefined) return;
        const { epc, pc } = read;
        const event: CrossedEvent = withIdentity(
          { type: 'crossed', epc, pc, time: clock.stamp(reader), direction },
          key,
          read,
        );
        emit(event as Crossed);
      }

      return {
        read(read, key) {
          const side = sideOf(read);
          if (side === undefined) return;
          const entry = table.get(key) ?? table.add(key, new Passage(read), forgetAfterMs);
          const passage = entry.state;
          passage.addRead(read, side, table.ageMs(entry));
          table.renew(entry, passage.spansDoorway ? quietMs - passage.farSideSilenceMs : forgetAfterMs);
        },
        waitedMs: (entry) =>
          table.ageMs(entry) + (entry.state.spansDoorway ? entry.state.farSideSilenceMs : 0),
        release(entry, why) {
          if (!entry.state.spansDoorway) return;
          judge(entry);
          if (why === 'due') table.add(entry.key, entry.state.next(), forgetAfterMs, entry.reader);
        },
      };
    },
  });
}

function sideType(): t.Type<DoorwaySide> {
  const name = 'an antenna number, a place such as { reader, antenna }, or a list of them';
  return refine(name, (side): side is DoorwaySide => {
    const places = placesOf(side as DoorwaySide);
    return places.length > 0 && places.every(isPlace);
  });
}

function isPlace(place: Place | null): boolean {
  const { antenna, reader } = place ?? {};
  if (antenna === undefined) return typeof reader === 'string';
  return Number.isInteger(antenna) && antenna > 0 && (reader === undefined || typeof reader === 'string');
}

function placesOf(side: DoorwaySide): Place[] {
  return [side].flat().map((place) => (typeof place === 'number' ? { antenna: place } : place));
}

/** Whether nothing tells two places apart. A part that one leaves out matches anything. */
function overlaps(one: Place, other: Place): boolean {
  const agree = (part: keyof Place): boolean =>
    one[part] === undefined || other[part] === undefined || one[part] === other[part];
  return agree('antenna') && agree('reader');
}

function sideFunction(outside: Place[], inside: Place[]): (read: TagRead) => Side | undefined {
  const covers = (side: Place[], place: Place): boolean => side.some((own) => overlaps(own, place));
  if (inside.some((place) => covers(outside, place))) {
    throw invalidOption('doorway', 'outside and inside must not share an antenna.');
  }
  return (read) => {
    const isOutside = covers(outside, read);
    const isInside = covers(inside, read);
    if (isOutside !== isInside) return isOutside ? OUTSIDE : INSIDE;
    if (!isOutside) return undefined;
    throw new StreamError(
      'missing-field',
      `doorway() cannot tell on which side tag ${read.epc} was read. ` +
        'Label reads with inventory({ antennas }), and with mergeReaders() if the sides name readers.',
    );
  };
}
