import { describeEpc } from '../describe/describe.js';
import { Gs1Error } from '../error.js';
import type { EpcisAction, EpcisSource, EpcisTag, ObjectEvent } from './events.js';
import { locator } from './locations.js';
import { invalidOption, type EpcisOptions } from './options.js';
import { formatTime, offsetFinder } from './time.js';
import { checkBizStep, checkDisposition } from './vocabulary.js';

type Kind = EpcisSource['type'];
type Places = Pick<ObjectEvent, 'readPoint' | 'bizLocation'>;

const DEFAULT_STEPS: Readonly<Record<Kind, string>> = {
  arrived: 'arriving',
  moved: 'arriving',
  departed: 'departing',
  cycle: 'cycle_counting',
};
const KINDS = Object.keys(DEFAULT_STEPS);

/**
 * Makes the function that tells a presence event or a cycle as EPCIS ObjectEvents.
 *
 * A presence event gives one ObjectEvent. A cycle gives one for each read point that has tags, so an empty cycle
 * gives none. Times come from the events, never from a clock.
 *
 * @throws {@link Gs1Error} with the code `invalid-option`, at once. The function that it returns throws
 * `invalid-event` for an EPC that is not hex, or a time that is none.
 *
 * @example
 * ```ts
 * import { epcisMapper } from '@rxfid/gs1';
 *
 * const toObjectEvents = epcisMapper({ readPoint: 'urn:epc:id:sgln:0614141.00777.{antenna}' });
 * toObjectEvents({ type: 'arrived', epc: '3074257BF7194E4000001A85', pc: '3000', antenna: 2, time: Date.now() });
 * ```
 */
export function epcisMapper(options: EpcisOptions = {}): (event: EpcisSource) => ObjectEvent[] {
  const steps = { ...DEFAULT_STEPS, ...byKind('bizStep', options.bizStep, checkBizStep) };
  const dispositions = byKind('disposition', options.disposition, checkDisposition);
  const actions = byKind('action', options.action, checkAction);
  const readPointOf = locator('readPoint', options.readPoint);
  const bizLocationOf = locator('bizLocation', options.bizLocation);
  const offsetAt = offsetFinder(options.timeZone);
  const { cycles = 'current' } = options;
  if (!['current', 'changes'].includes(cycles)) throw invalidOption('cycles', cycles, 'current or changes');

  function placesOf(kind: Kind, tag: EpcisTag): Places {
    const readPoint = readPointOf(tag);
    // The business location is where an object is afterwards, which nobody knows of one that has left.
    const bizLocation = kind === 'departed' ? undefined : bizLocationOf(tag);
    return {
      ...(readPoint !== undefined && { readPoint: { id: readPoint } }),
      ...(bizLocation !== undefined && { bizLocation: { id: bizLocation } }),
    };
  }

  function tell(kind: Kind, time: number, tags: readonly EpcisTag[]): ObjectEvent[] {
    const disposition = dispositions[kind];
    return groupByPlaces(tags, (tag) => placesOf(kind, tag)).map(({ places, uris }) => ({
      type: 'ObjectEvent',
      eventTime: formatTime(time, 'invalid-event'),
      eventTimeZoneOffset: offsetAt(time),
      epcList: [...uris],
      action: actions[kind] ?? 'OBSERVE',
      bizStep: steps[kind],
      ...(disposition !== undefined && { disposition }),
      ...places,
    }));
  }

  return (event) => {
    if (event.type !== 'cycle') return event.evicted ? [] : tell(event.type, event.time, [event]);
    if (cycles === 'current') return tell('cycle', event.time, event.current);
    return [
      ...tell('departed', event.time, event.deletions),
      ...tell('arrived', event.time, event.additions),
    ];
  };
}

function byKind<Value>(
  option: string,
  value: unknown,
  check: (value: unknown) => Value,
): Partial<Record<Kind, Value>> {
  const isPerKind = typeof value === 'object' && value !== null;
  const entries = isPerKind ? Object.entries(value) : KINDS.map((kind) => [kind, value] as const);
  const stranger = entries.find(([kind]) => !KINDS.includes(kind));
  if (stranger) throw invalidOption(option, `{ ${stranger[0]} }`, `values for ${KINDS.join(', ')}`);
  const given = entries.filter(([, each]) => each !== undefined);
  return Object.fromEntries(given.map(([kind, each]) => [kind, check(each)]));
}

function checkAction(value: unknown): EpcisAction {
  if (value === 'ADD' || value === 'OBSERVE' || value === 'DELETE') return value;
  throw invalidOption('action', value, 'ADD, OBSERVE or DELETE');
}

interface Group {
  readonly places: Places;
  /** A set, since tags that differ only in their filter value or size are one object. */
  readonly uris: Set<string>;
}

function groupByPlaces(tags: readonly EpcisTag[], placesOf: (tag: EpcisTag) => Places): Group[] {
  const groups = new Map<string, Group>();
  for (const tag of tags) {
    const places = placesOf(tag);
    const key = JSON.stringify(places);
    const group = groups.get(key) ?? { places, uris: new Set() };
    group.uris.add(uriOf(tag));
    groups.set(key, group);
  }
  return [...groups.values()];
}

function uriOf({ epc, pc }: EpcisTag): string {
  const description = describeEpc(epc, pc);
  if (description.uri !== undefined) return description.uri;
  const cause = description.kind === 'unknown' ? description.message : '';
  throw new Gs1Error('invalid-event', `Cannot name a tag in EPCIS. ${cause}`);
}
