import type { Bank } from '@rxfid/codec';
import type { AccessOptions, Reader, TagData, TagFailure, TagTarget } from '@rxfid/reader';
import { UsageError } from '../failure.js';
import type { ReadFlags } from './flags.js';
import { onOneTag } from './one-tag.js';
import { passwordFrom } from './values.js';

export function read(port: string, flags: ReadFlags): Promise<void> {
  const { bank, address, words } = flags;
  const password = passwordFrom('--password', flags.password, 'RXFID_PASSWORD');
  if (bank === undefined && (address ?? words) !== undefined)
    throw new UsageError('--address and --words need --bank.');
  return onOneTag(port, flags, {
    summary: 'read',
    run(reader, target, findOptions) {
      const options = { ...findOptions, password };
      if (bank === undefined) return reader.inspectTag(target, options);
      if (words === undefined) return readToEnd(reader, target, bank, address ?? 0, options);
      return reader.readTag(target, { bank, wordAddress: address, words }, options);
    },
  });
}

async function readToEnd(
  reader: Reader,
  target: TagTarget,
  bank: Bank,
  wordAddress: number,
  options: AccessOptions,
): Promise<TagData | TagFailure> {
  const whole = await reader.readTagBank(target, bank, options);
  if (whole.status !== 'verified') return whole;
  const data = whole.data.slice(wordAddress * 4);
  // Some chips have a few words past a gap. Otherwise this gives the refusal that says how much there is.
  return data === ''
    ? reader.readTag(whole.tag, { bank, wordAddress, words: 1 }, options)
    : { ...whole, data };
}
