import type { ReadFlags } from './flags.js';
import { onOneTag } from './one-tag.js';
import { passwordFrom } from './values.js';

export function read(port: string, flags: ReadFlags): Promise<void> {
  const password = passwordFrom('--password', flags.password, 'RXFID_PASSWORD');
  const range = { bank: flags.bank, wordAddress: flags.address, words: flags.words };
  return onOneTag(port, flags, {
    summary: 'read',
    run: (reader, target, options) => reader.readTag(target, range, { ...options, password }),
  });
}
