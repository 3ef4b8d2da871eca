// What the host knows of a run and the bytes do not show. Notes are stored in captures, so their shape must be kept.
import type { GapReason, StoppedEvent } from '@rxfid/codec';
import { BANKS, finite, GAP_REASONS, integer, oneOf, STOP_REASONS } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import type { DescriptorRead } from '../inventory/xdata-plan.js';

export interface RunNote {
  readonly kind: 'run';
  readonly prefixes: readonly string[];
  readonly antennas?: readonly number[];
  readonly xdata: readonly string[];
  readonly durationMs?: number;
  readonly triggered: boolean;
  /** How far the clock had jumped before the run. The first release wrote none, and its reads had no `readerClock`. */
  readonly skippedMs?: number;
}

/** The radio is about to be started. A run is one segment, or several with gaps or antenna changes between them. */
export interface SegmentNote {
  readonly kind: 'segment';
  readonly layout: readonly DescriptorRead[];
  /** The antenna, when the host has chosen it. */
  readonly antenna?: number;
  /** Present if masks pick only some of the wanted tags, so that an empty round says nothing of the field. */
  readonly partial?: true;
}

export interface EndNote {
  readonly kind: 'end';
  readonly reason: StoppedEvent['reason'];
  readonly fieldSize?: number;
}

/**
 * Something that happened to the run's time while the radio stayed on. These have no `kind`, so that the first release passes
 * over them and still plays the reads.
 */
export type Mark =
  /** The process was held up from here to the next `clock` mark. */
  | { readonly mark: 'stall' }
  /** The time has jumped by `skippedMs`, of which `steppedMs` is a setting of the clock and the rest a stall. */
  | { readonly mark: 'clock'; readonly skippedMs: number; readonly steppedMs: number }
  /** The reader has said nothing for `silentMs`, although it should have. */
  | { readonly mark: 'silent'; readonly silentMs: number }
  | { readonly mark: 'heard' };

export type Note =
  | { readonly kind: 'connect'; readonly name: string }
  | { readonly kind: 'disconnected' }
  | RunNote
  | SegmentNote
  | { readonly kind: 'pause'; readonly reason: GapReason }
  | EndNote;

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
    t.partial({ antennas: t.readonlyArray(t.number), durationMs: t.number, skippedMs: finite() }),
  ]),
  t.intersection([
    t.type({ kind: t.literal('segment'), layout: t.readonlyArray(descriptorRead) }),
    t.partial({ antenna: integer(1, 4), partial: t.literal(true) }),
  ]),
  t.type({
    kind: t.literal('pause'),
    reason: oneOf(...GAP_REASONS),
  }),
  t.intersection([
    t.type({ kind: t.literal('end'), reason: oneOf(...STOP_REASONS) }),
    t.partial({ fieldSize: finite() }),
  ]),
]);

export const markType: t.Type<Mark> = t.union([
  t.type({ mark: t.literal('stall') }),
  t.type({ mark: t.literal('clock'), skippedMs: finite(), steppedMs: finite() }),
  t.type({ mark: t.literal('silent'), silentMs: finite(0) }),
  t.type({ mark: t.literal('heard') }),
]);
