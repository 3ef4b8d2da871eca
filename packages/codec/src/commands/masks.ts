import { either } from 'fp-ts';
import type * as t from 'io-ts';
import type { Result } from '../error.js';
import { BANKS, type Bank } from '../gen2/banks.js';
import { MAX_ADDRESS, toEbv } from '../gen2/ebv.js';
import { toHex } from '../gen2/hex.js';
import { object, ruled } from '../schema/structures.js';
import { flag, hex, integer, oneOf } from '../schema/values.js';
import { parseAddress } from './address.js';
import { accepted, bit, define, plain, type Command } from './command.js';
import { readEach, taken, whole, type Reply } from './reply.js';

/**
 * What a mask does, given that tags in state A take part. In the order of Gen2's actions 0 to 7:
 *
 * | Action | Matching tags | Other tags |
 * |---|---|---|
 * | `only` | take part | stay out |
 * | `add` | take part | |
 * | `require` | | stay out |
 * | `flip` | change sides | |
 * | `all-but` | stay out | take part |
 * | `remove` | stay out | |
 * | `add-others` | | take part |
 * | `flip-others` | | change sides |
 */
export type MaskAction =
  'only' | 'add' | 'require' | 'flip' | 'all-but' | 'remove' | 'add-others' | 'flip-others';

/** A Gen2 Select, which picks the tags that take part in an inventory by their memory. */
export interface Mask {
  /** The bank to compare. */
  readonly bank: Bank;
  /** Where the comparison starts, in bits. In the EPC bank, the PC word is at 16 and the EPC at 32. */
  readonly bitAddress: number;
  /** What to compare with, in hex, left-justified. Empty matches every tag. */
  readonly data: string;
  /** How many bits of `data` count, up to 255. Default: all of them. */
  readonly bits?: number;
  /** What happens to the tags. Default: `only`. */
  readonly action?: MaskAction;
  /** The flag that the action changes: the current session's, or the SL flag. Default: `session`. */
  readonly target?: 'session' | 'selected';
  /** Whether the mask is sent. Default: true. */
  readonly active?: boolean;
}

/** A mask, and which of the four it is. */
export interface MaskSlot {
  /** 0 to 3. */
  readonly index: number;
  /** The mask. */
  readonly mask: Mask;
}

/** The rows of the command table for masks. Each reports `target` as printed, which need not be what was sent. */
export interface MaskRows {
  /** `M`: all four masks. */
  readonly getMasks: Command<void, Required<Mask>[]>;
  /** `M<n>`: one mask. */
  readonly getMask: Command<number, Required<Mask>>;
  /** Sets one mask. */
  readonly setMask: Command<MaskSlot, Required<Mask>>;
  /** `MR`: back to one mask that matches every tag. */
  readonly resetMasks: Command<void, void>;
}

const ACTIONS = ['only', 'add', 'require', 'flip', 'all-but', 'remove', 'add-others', 'flip-others'] as const;
const TARGETS = ['session', 'selected'] as const;
const MAX_BITS = 255;

export const maskType: t.Type<Mask> = ruled(
  object(
    {
      bank: oneOf(...BANKS),
      bitAddress: integer(0, MAX_ADDRESS),
      data: hex('up to 64 hex digits', (digits) => digits <= 64),
    },
    { bits: integer(0, MAX_BITS), action: oneOf(...ACTIONS), target: oneOf(...TARGETS), active: flag() },
  ),
  ({ data, bits = data.length * 4 }) => {
    if (bits > MAX_BITS) return `compares ${bits} bits, and a mask holds up to ${MAX_BITS}`;
    return bits > data.length * 4
      ? `has ${data.length * 4} bits of data, too few for its ${bits} bits`
      : undefined;
  },
);

/** The whole bytes that cover `bits`. The rest of the last is zero, since a reader need not keep bits that do not count. */
function covering(data: string, bits: number): string {
  const bytes = Array.from({ length: Math.ceil(bits / 8) }, (_, index) => {
    const byte = parseInt(data.slice(2 * index, 2 * index + 2).padEnd(2, '0'), 16);
    const spareBits = Math.max(0, 8 * (index + 1) - bits);
    return toHex((byte >> spareBits) << spareBits, 2);
  });
  return bytes.join('');
}

/** Fills in the defaults, and pads or cuts the data to its length. */
function complete(mask: Mask): Required<Mask> {
  const {
    bank,
    bitAddress,
    bits = mask.data.length * 4,
    action = 'only',
    target = 'session',
    active = true,
  } = mask;
  return { bank, bitAddress, data: covering(mask.data, bits), bits, action, target, active };
}

function encodeMask(index: number, mask: Mask): string {
  const { active, target, action, bank, bits, bitAddress, data } = complete(mask);
  const codes = `${bit(active)}${TARGETS.indexOf(target)}${ACTIONS.indexOf(action)}${BANKS.indexOf(bank)}`;
  return `M${index}${codes}${toHex(bits, 2)}${toEbv(bitAddress)}${data}`;
}

function readMask(reply: Reply, index: number, expectedAddress?: number): Result<Required<Mask>> {
  const printed = reply.text('BITS')?.toUpperCase().replace('ZEROLENGTH', '').replaceAll(' ', '');
  const bits = reply.hex('LEN');
  const parts = whole({
    MASK: reply.hex('MASK') === index ? index : undefined,
    bank: BANKS[reply.hex('BANK') ?? -1],
    bitAddress: parseAddress(reply.text('PNTR'), expectedAddress),
    data: /^[0-9A-F]*$/.test(printed ?? '?') ? printed : undefined,
    bits: bits !== undefined && bits <= MAX_BITS ? bits : undefined,
    action: ACTIONS[reply.hex('ACTION') ?? -1],
    // What the reader prints here is not understood, so no value of it is a failure.
    target: TARGETS[reply.hex('TARGET') ?? 0] ?? 'selected',
    active: reply.flag('ACTIVE'),
  });
  return either.map(complete)(parts);
}

const maskIndex = integer(0, 3);

export const maskRows: MaskRows = {
  getMasks: plain({ syntax: 'M', summary: 'Report all four masks', evidence: 'manual' }, (reply) =>
    readEach(reply, 'MASK', readMask),
  ),
  getMask: define({
    syntax: 'M<n>',
    summary: 'Report one mask',
    evidence: 'manual',
    subject: 'index',
    params: maskIndex,
    encode: (index) => `M${index}`,
    decode: (reply, index) => readMask(reply, index),
  }),
  setMask: define({
    syntax: 'M<n><active><target><action><bank><bits><ebv><data>',
    summary: 'Set a mask; the address counts bits',
    evidence: 'manual',
    params: object({ index: maskIndex, mask: maskType }),
    encode: ({ index, mask }) => encodeMask(index, mask),
    // The manual's own example sends target 0 and gets 1 back, so that field proves nothing.
    decode: (reply, { index, mask }) =>
      taken(readMask(reply, index, mask.bitAddress), { ...complete(mask), target: undefined }),
  }),
  resetMasks: plain(
    { syntax: 'MR', summary: 'Reset the masks, so that every tag answers', evidence: 'manual' },
    accepted,
  ),
};
