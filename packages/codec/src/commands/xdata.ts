import type * as t from 'io-ts';
import type { Result } from '../error.js';
import { BANKS, type Bank } from '../gen2/banks.js';
import { MAX_ADDRESS, toEbv } from '../gen2/ebv.js';
import { toHex } from '../gen2/hex.js';
import { object } from '../schema/structures.js';
import { flag, hex, integer, oneOf } from '../schema/values.js';
import { parseAddress } from './address.js';
import { accepted, bit, define, plain, type Command } from './command.js';
import { readEach, taken, whole, type Reply } from './reply.js';

/** What the reader reads from every tag that an XDATA inventory finds. */
export interface ReadDescriptor {
  /** The bank to read. */
  readonly bank: Bank;
  /** Where to start, in 16-bit words. */
  readonly wordAddress: number;
  /** How many words, 1 to 8. */
  readonly words: number;
  /** Whether it runs. Default: true. */
  readonly active?: boolean;
}

/** What the reader writes to every tag that an XDATA inventory finds. */
export interface WriteDescriptor {
  /** The bank to write. */
  readonly bank: Bank;
  /** Where to start, in 16-bit words. */
  readonly wordAddress: number;
  /** 1 to 8 words of hex. */
  readonly data: string;
  /** Whether it runs. Default: true. */
  readonly active?: boolean;
  /** Whether the PC word's length is updated to match. Default: false. */
  readonly updatePc?: boolean;
  /** Whether BlockWrite is used. Default: false. */
  readonly blockWrite?: boolean;
  /** Whether the data goes up by one after each success. Default: false. */
  readonly increment?: boolean;
}

/** A descriptor as the reader reports it. */
export interface DescriptorState extends Required<ReadDescriptor> {
  /** The data of a write descriptor. */
  readonly data?: string;
}

/** Switches a descriptor on or off, and leaves the rest of it alone. */
export interface DescriptorSwitch {
  /** Which descriptor, 0 to 3. */
  readonly index: number;
  /** Whether it runs. */
  readonly active: boolean;
}

/** A descriptor, and which of the four it is. */
export interface DescriptorSlot<Descriptor> {
  /** 0 to 3. */
  readonly index: number;
  /** The descriptor. */
  readonly descriptor: Descriptor;
}

/** The rows of the command table for XDATA descriptors. */
export interface XdataRows {
  /** `XR`: all four read descriptors. */
  readonly getReadDescriptors: Command<void, DescriptorState[]>;
  /** `XR<n>`: one read descriptor. */
  readonly getReadDescriptor: Command<number, DescriptorState>;
  /** Switches a read descriptor on or off. */
  readonly switchReadDescriptor: Command<DescriptorSwitch, DescriptorState>;
  /** Sets a read descriptor. */
  readonly setReadDescriptor: Command<DescriptorSlot<ReadDescriptor>, DescriptorState>;
  /** `XRR`: resets the read descriptors. */
  readonly resetReadDescriptors: Command<void, void>;
  /** `XW`: all four write descriptors. */
  readonly getWriteDescriptors: Command<void, DescriptorState[]>;
  /** `XW<n>`: one write descriptor. */
  readonly getWriteDescriptor: Command<number, DescriptorState>;
  /** Switches a write descriptor on or off. */
  readonly switchWriteDescriptor: Command<DescriptorSwitch, DescriptorState>;
  /** Sets a write descriptor. */
  readonly setWriteDescriptor: Command<DescriptorSlot<WriteDescriptor>, DescriptorState>;
  /** `XWR`: resets the write descriptors. */
  readonly resetWriteDescriptors: Command<void, void>;
}

export const MAX_DESCRIPTOR_WORDS = 8;

interface Kind {
  readonly prefix: 'XR' | 'XW';
  readonly key: 'RDDESCRIPTOR' | 'WRDESCRIPTOR';
  readonly noun: string;
}

const READ: Kind = { prefix: 'XR', key: 'RDDESCRIPTOR', noun: 'read descriptor' };
const WRITE: Kind = { prefix: 'XW', key: 'WRDESCRIPTOR', noun: 'write descriptor' };

const descriptorIndex = integer(0, 3);
const place = { bank: oneOf(...BANKS), wordAddress: integer(0, MAX_ADDRESS) };

const readDescriptor: t.Type<ReadDescriptor> = object(
  { ...place, words: integer(1, MAX_DESCRIPTOR_WORDS) },
  { active: flag() },
);

const writeDescriptor: t.Type<WriteDescriptor> = object(
  {
    ...place,
    data: hex('1 to 8 whole words of hex', (digits) => digits > 0 && digits <= 32 && digits % 4 === 0),
  },
  { active: flag(), updatePc: flag(), blockWrite: flag(), increment: flag() },
);

function readState(
  kind: Kind,
  reply: Reply,
  index: number,
  expectedAddress?: number,
): Result<DescriptorState> {
  if (reply.hex(kind.key) !== index) return whole({ [kind.key]: undefined }) as Result<never>;
  // A write descriptor may report all its flags here. The lowest is the one that arms it.
  const flags = reply.hex('ACTIVE');
  const data = reply.text('WRITEDATA')?.toUpperCase().replaceAll(' ', '');
  return whole({
    active: flags === undefined ? undefined : (flags & 1) === 1,
    bank: BANKS[reply.hex('BANK') ?? -1],
    wordAddress: parseAddress(reply.text('PNTR'), expectedAddress),
    words: reply.hex('LEN'),
    ...(data !== undefined && /^[0-9A-F]+$/.test(data) && { data }),
  });
}

function getAll(kind: Kind): Command<void, DescriptorState[]> {
  return plain(
    { syntax: kind.prefix, summary: `Report all four ${kind.noun}s`, evidence: 'manual' },
    (reply) => readEach(reply, kind.key, (part, index) => readState(kind, part, index)),
  );
}

function getOne(kind: Kind): Command<number, DescriptorState> {
  return define({
    syntax: `${kind.prefix}<n>`,
    summary: `Report one ${kind.noun}`,
    evidence: 'manual',
    subject: 'index',
    params: descriptorIndex,
    encode: (index) => `${kind.prefix}${index}`,
    decode: (reply, index) => readState(kind, reply, index),
  });
}

function switchOne(kind: Kind): Command<DescriptorSwitch, DescriptorState> {
  return define({
    syntax: `${kind.prefix}<n><active>`,
    summary: `Switch a ${kind.noun} on or off`,
    evidence: 'manual',
    params: object({ index: descriptorIndex, active: flag() }),
    encode: ({ index, active }) => `${kind.prefix}${index}${bit(active)}`,
    decode: (reply, { index, active }) => taken(readState(kind, reply, index), { active }),
  });
}

function resetAll(kind: Kind): Command<void, void> {
  return plain(
    { syntax: `${kind.prefix}R`, summary: `Reset the ${kind.noun}s`, evidence: 'manual' },
    accepted,
  );
}

function encodeWrite(index: number, descriptor: WriteDescriptor): string {
  const { active = true, updatePc, blockWrite, increment, bank, data, wordAddress } = descriptor;
  const flags = (active ? 1 : 0) | (updatePc ? 2 : 0) | (blockWrite ? 4 : 0) | (increment ? 8 : 0);
  return `XW${index}${toHex(flags)}${BANKS.indexOf(bank)}${data.length / 4}${toEbv(wordAddress)}${data}`;
}

export const xdataRows: XdataRows = {
  getReadDescriptors: getAll(READ),
  getReadDescriptor: getOne(READ),
  switchReadDescriptor: switchOne(READ),
  setReadDescriptor: define({
    syntax: 'XR<n><active><bank><words><ebv>',
    summary: 'Read 1 to 8 words from every tag; the address counts words',
    evidence: 'manual',
    params: object({ index: descriptorIndex, descriptor: readDescriptor }),
    encode: ({ index, descriptor: { active = true, bank, words, wordAddress } }) =>
      `XR${index}${bit(active)}${BANKS.indexOf(bank)}${words}${toEbv(wordAddress)}`,
    decode: (reply, { index, descriptor: { active = true, ...asked } }) =>
      taken(readState(READ, reply, index, asked.wordAddress), { ...asked, active }),
  }),
  resetReadDescriptors: resetAll(READ),
  getWriteDescriptors: getAll(WRITE),
  getWriteDescriptor: getOne(WRITE),
  switchWriteDescriptor: switchOne(WRITE),
  setWriteDescriptor: define({
    syntax: 'XW<n><flags><bank><words><ebv><data>',
    summary: 'Write 1 to 8 words to every tag; the address counts words',
    evidence: 'manual',
    params: object({ index: descriptorIndex, descriptor: writeDescriptor }),
    encode: ({ index, descriptor }) => encodeWrite(index, descriptor),
    decode: (reply, { index, descriptor: { active = true, bank, wordAddress, data } }) =>
      taken(readState(WRITE, reply, index, wordAddress), {
        active,
        bank,
        wordAddress,
        words: data.length / 4,
        data,
      }),
  }),
  resetWriteDescriptors: resetAll(WRITE),
};
