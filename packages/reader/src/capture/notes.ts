// What the host knows of a run and the bytes do not show. Notes are stored in captures, so their shape must be kept.
import type { GapReason, StoppedEvent } from '@rxfid/codec';
import { BANKS, GAP_REASONS, integer, oneOf, STOP_REASONS } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import type { DescriptorRead } from '../inventory/xdata-plan.js';

export interface RunNote {
  readonly kind: 'run';
  readonly prefixes: readonly string[];
  readonly antennas?: readonly number[];
  readonly xdata: readonly string[];
  readonly durationMs?: number;
  readonly triggered: boolean;
}

/** The radio is about to be started. A run is one segment, or several with gaps or antenna changes between them. */
export interface SegmentNote {
  readonly kind: 'segment';
  readonly layout: readonly DescriptorRead[];
  /** The antenna, when the host has chosen it. */
  readonly antenna?: number;
}

export type Note =
  | { readonly kind: 'connect'; readonly name: string }
  | { readonly kind: 'disconnected' }
  | RunNote
  | SegmentNote
  | { readonly kind: 'pause'; readonly reason: GapReason }
  | { readonly kind: 'end'; readonly reason: StoppedEvent['reason'] };

const descriptorRead = t.type({
  name: t.string,
  bank: oneOf(...BANKS),
  wordAddress: t.number,
  words: integer(1, 8),
  wholeTid: t.boolean,
});

export const noteType: t.Type<Note> = t.union([
  t.type({ kind: t.literal('connect'), name: t.string }),
  t.type({ kind: t.literal('disconnected') }),
  t.intersection([
    t.type({
      kind: t.literal('run'),
      prefixes: t.readonlyArray(t.string),
      xdata: t.readonlyArray(t.string),
      triggered: t.boolean,
    }),
    t.partial({ antennas: t.readonlyArray(t.number), durationMs: t.number }),
  ]),
  t.intersection([
    t.type({ kind: t.literal('segment'), layout: t.readonlyArray(descriptorRead) }),
    t.partial({ antenna: integer(1, 4) }),
  ]),
  t.type({
    kind: t.literal('pause'),
    reason: oneOf(...GAP_REASONS),
  }),
  t.type({ kind: t.literal('end'), reason: oneOf(...STOP_REASONS) }),
]);
