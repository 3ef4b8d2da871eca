import { inventoryEventCodec, tagReadCodec, type DiscardReason, type InventoryEvent } from '@rxfid/codec';
import { finite as finiteNumber, integer, refine } from '@rxfid/codec/internal';
import type { PresenceEvent } from '@rxfid/operators';
import { either } from 'fp-ts';
import * as t from 'io-ts';
import { isName } from './topics.js';

export const VERSION = 1;
export const MAX_PAYLOAD_BYTES = 65_536;

/** A publisher that has sent events puts their totals in its status after at most this long. */
export const TOTALS_INTERVAL_MS = 2000;

export type WireEvent = InventoryEvent | PresenceEvent;

/** The retained message that says whether a publisher is there. `lost` is its last will. */
export type Status = (
  { status: 'online'; time: number; backlog: boolean } | { status: 'offline' | 'lost' }
) & {
  run?: string;
  sent?: Totals;
};

/** How many events of each type a publisher has sent since it started. */
export type Totals = Readonly<Record<string, number>>;

/** An event as it is published. `run` is new each time that the publisher starts, and `sequence` counts its events of this type. */
export interface Envelope<Event> {
  id: string;
  run?: string;
  sequence?: number;
  event: Event;
}

export type Message = Status | Envelope<WireEvent>;

/** Why a message was not used. */
export interface Refusal {
  readonly reason: DiscardReason;
  readonly problem: string;
}

const finite = finiteNumber();
const name = refine('a name', isName);
const hex = (form: RegExp): t.Type<string> =>
  refine('hex', (value): value is string => t.string.is(value) && form.test(value));

const presenceEvent: t.Type<PresenceEvent> = t.intersection([
  t.type({ epc: hex(/^([0-9A-F]{4})*$/), pc: hex(/^[0-9A-F]{4}$/), time: finite }),
  t.union([
    t.type({ type: t.keyof({ arrived: null, moved: null }) }),
    t.type({ type: t.literal('departed'), firstSeen: finite, lastSeen: finite, count: finite }),
  ]),
  t.partial({
    antenna: finite,
    key: t.string,
    rssi: finite,
    fromAntenna: finite,
    fromReader: name,
    evicted: t.literal(true),
  }),
]);

const status: t.Type<Status> = t.intersection([
  t.union([
    t.type({ status: t.literal('online'), time: finite, backlog: t.boolean }),
    t.type({ status: t.keyof({ offline: null, lost: null }) }),
  ]),
  t.partial({ run: name, sent: t.record(t.string, integer(0)) }),
]);

function envelope(type: string, event: t.Decoder<unknown, WireEvent>): t.Decoder<unknown, Message> {
  const addressed = t.intersection([t.type({ type: t.literal(type) }), t.partial({ reader: name })]);
  return t.intersection([
    t.type({ id: name, event: t.intersection([addressed, event as t.Type<WireEvent>]) }),
    t.partial({ run: name, sequence: integer(1) }),
  ]);
}

/** What a subscriber accepts, by the last level of the topic. Fields that a codec does not know are kept. */
export type Forms = ReadonlyMap<string, t.Decoder<unknown, Message>>;

function formsOf(types: readonly string[], codec: t.Decoder<unknown, WireEvent>): Forms {
  const runTypes = ['started', 'empty', 'discarded', 'paused', 'gap', 'stopped'];
  return new Map([
    ...types.map((type) => [type, envelope(type, codec)] as const),
    ...runTypes.map((type) => [type, envelope(type, inventoryEventCodec)] as const),
    ['status', status],
  ]);
}

export const readForms = (): Forms => formsOf(['read'], tagReadCodec);
export const presenceForms = (): Forms => formsOf(['arrived', 'moved', 'departed'], presenceEvent);

export function encode(message: Status | Envelope<object>): string {
  return JSON.stringify({ version: VERSION, ...message });
}

const versioned = t.type({ version: t.number });
const utf8 = new TextDecoder('utf-8', { fatal: true });

export function decode(
  payload: Uint8Array,
  form: t.Decoder<unknown, Message>,
): either.Either<Refusal, Message> {
  if (payload.length > MAX_PAYLOAD_BYTES) return refusal('too-long', `over ${MAX_PAYLOAD_BYTES} bytes`);
  let json: unknown;
  try {
    json = JSON.parse(utf8.decode(payload));
  } catch {
    return refusal('malformed', 'not JSON');
  }
  if (!versioned.is(json)) return refusal('unexpected', 'not an rxfid message');
  if (json.version !== VERSION) {
    const advice = json.version > VERSION ? '; upgrade @rxfid/mqtt' : '';
    return refusal('unexpected', `format version ${json.version}, and only ${VERSION} is known${advice}`);
  }
  const result = form.decode(json);
  return either.isRight(result) ? result : refusal('malformed', faultOf(result.left));
}

export function refusal(reason: DiscardReason, problem: string): either.Either<Refusal, never> {
  return either.left({ reason, problem });
}

/** Names the field at fault. A union reports one for each member, so there the guess would mislead. */
function faultOf(errors: t.Errors): string {
  const steps = errors[0]?.context ?? [];
  const union = steps.findIndex((step) => step.type instanceof t.UnionType);
  const known = union < 0 ? steps : steps.slice(0, union + 1);
  const path = known.map((step) => step.key).filter((key) => /\D/.test(key));
  return `${path.join('.') || 'a field'} is missing or wrong`;
}
