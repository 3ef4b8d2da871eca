import type { Bank, Mask, MaskAction } from '@rxfid/codec';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { antennaList, choice, listItems, repeated, wholeNumber } from '../../arguments.js';
import { MAX_BIT_ADDRESS, prefixes, rssi } from './values.js';

const MAX_MASKS = 4;
const MASK = /^(reserved|epc|tid|user):(\w+):(?:0x)?([0-9a-f]{1,63})(?:\/(\w+))?(?::([a-z-]+))?$/i;
const ACTIONS: readonly MaskAction[] = [
  'only',
  'add',
  'require',
  'all-but',
  'remove',
  'add-others',
  'flip',
  'flip-others',
];

/** The flags that choose among reads, from a reader or a file. */
export interface FilterFlags {
  readonly prefix?: readonly string[];
  readonly antennas?: readonly number[];
  readonly minRssi?: number;
  readonly match?: readonly string[];
}

/** The flags that choose tags at a live reader. */
export interface RadioFlags {
  readonly attenuation?: number;
  readonly mask?: readonly Mask[];
}

export function addFilterFlags(command: Command): Command {
  return command
    .option('--prefix <hex>', 'only EPCs that start with this; up to four', prefixes)
    .option('--antennas <list>', 'only these antennas, such as 1,2 or 1-4', antennaList)
    .option('--min-rssi <dB>', 'only reads at least this strong, from 3 to 33', rssi)
    .option('--match <pattern>', 'only this GTIN or EPC pattern URI; may be repeated', repeated);
}

export function addRadioFlags(command: Command): Command {
  const mask = new Option(
    '--mask <mask>',
    'only tags with this in memory: BANK:BIT:HEX, such as tid:0:E280; up to four',
  );
  return command
    .option(
      '--attenuation <8-19>',
      'use less power, and so reach less far; 19 is the least',
      wholeNumber(8, 19),
    )
    .addOption(mask.argParser(masks).conflicts('prefix'));
}

/** As with prefixes, a tag takes part if it matches any of them, unless an action says otherwise. */
function masks(text: string, earlier: readonly Mask[] = []): Mask[] {
  const all = [...earlier];
  for (const item of listItems(text)) all.push(maskFrom(item, all.length === 0 ? 'only' : 'add'));
  if (all.length > MAX_MASKS) throw new InvalidArgumentError(`The reader has ${MAX_MASKS} masks.`);
  return all;
}

function maskFrom(text: string, usualAction: MaskAction): Mask {
  const [, bank, address, data, bits, action] = MASK.exec(text) ?? [];
  if (bank === undefined || address === undefined || data === undefined) {
    throw new InvalidArgumentError(
      'Give BANK:BIT:HEX[/BITS][:ACTION], such as tid:0:E280. The banks are epc, tid, user and reserved, and the EPC starts at bit 32.',
    );
  }
  return {
    bank: bank.toLowerCase() as Bank,
    bitAddress: wholeNumber(0, MAX_BIT_ADDRESS)(address),
    data: data.toUpperCase(),
    bits: bits === undefined ? 4 * data.length : wholeNumber(1, 4 * data.length)(bits),
    action: action === undefined ? usualAction : choice(ACTIONS)(action),
  };
}
