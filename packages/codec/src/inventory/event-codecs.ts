import * as t from 'io-ts';
import { finite, integer, matching, oneOf } from '../schema/values.js';
import type { InventoryEvent } from './events.js';
import { GAP_REASONS, STOP_REASONS } from './reasons.js';
import type { TagRead } from './tag-read.js';

function buildTagRead(): t.Type<TagRead> {
  const hex = matching(/^([0-9A-F]{4})*$/, 'whole words of upper-case hex');
  const counter = integer(0, 0xffff);
  const xdataResult = t.union([
    t.intersection([t.type({ ok: t.literal(true), data: hex }), t.partial({ written: t.literal(true) })]),
    t.intersection([
      t.type({
        ok: t.literal(false),
        reason: oneOf('tag-error', 'no-response', 'damaged', 'missing', 'refused'),
        message: t.string,
      }),
      t.partial({ code: integer(0, 0xff) }),
    ]),
  ]);
  return t.intersection(
    [
      t.type({
        type: t.literal('read'),
        epc: hex,
        pc: matching(/^[0-9A-F]{4}$/, 'four upper-case hex digits'),
        time: finite(),
      }),
      t.partial({
        skippedMs: finite(),
        readerClock: integer(0, 0xffff_ffff),
        xpc: hex,
        rssi: finite(),
        i: integer(0, 15),
        q: integer(0, 15),
        channel: oneOf('I', 'Q'),
        frequencyKhz: integer(0, 999_999),
        slot: counter,
        loop: t.type({ outer: counter, inner: counter, round: counter, q: counter }),
        antenna: integer(1, 4),
        reader: t.string,
        xdata: t.record(t.string, xdataResult),
      }),
    ],
    'TagRead',
  );
}

function buildInventoryEvent(): t.Type<InventoryEvent> {
  const event = <Props extends t.Props>(props: Props): t.Type<t.TypeOf<t.TypeC<Props>> & { time: number }> =>
    t.intersection([
      t.type({ ...props, time: finite() }),
      t.partial({ reader: t.string, skippedMs: finite() }),
    ]);
  const gapReason = oneOf(...GAP_REASONS);
  const discardReason = oneOf(
    'too-long',
    'not-text',
    'length-mismatch',
    'malformed',
    'bad-antenna',
    'truncated',
    'unexpected',
  );
  const summary = t.intersection([
    t.type({
      reads: finite(),
      filtered: finite(),
      discarded: finite(),
      emptyRounds: finite(),
      gaps: finite(),
      gapMs: finite(),
      durationMs: finite(),
      missing: finite(),
    }),
    t.partial({ readerCount: finite(), fieldSize: finite() }),
  ]);
  return t.union(
    [
      tagReadCodec,
      event({ type: t.literal('started') }),
      event({ type: t.literal('empty') }),
      t.intersection([
        event({ type: t.literal('discarded'), reason: discardReason, text: t.string }),
        t.partial({ lost: integer(0) }),
      ]),
      t.intersection([
        event({ type: t.literal('paused'), reason: gapReason }),
        t.partial({ silentMs: finite(), stalled: t.literal(true) }),
      ]),
      t.intersection([
        event({ type: t.literal('gap'), reason: gapReason, durationMs: finite() }),
        t.partial({ stalled: t.literal(true) }),
      ]),
      event({ type: t.literal('stopped'), reason: oneOf(...STOP_REASONS), summary }),
    ],
    'InventoryEvent',
  );
}

/** Checks that a value from outside, such as a line of NDJSON, is a read. Fields that it does not know are kept. */
export const tagReadCodec: t.Type<TagRead> = /* @__PURE__ */ buildTagRead();

/** Checks that a value from outside is a read or another event of an inventory. Fields that it does not know are kept. */
export const inventoryEventCodec: t.Type<InventoryEvent> = /* @__PURE__ */ buildInventoryEvent();
