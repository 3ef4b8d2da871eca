import type { KillFlags } from './flags.js';
import { onOneTag } from './one-tag.js';
import { realPasswordFrom } from './values.js';

export function kill(port: string, flags: KillFlags): Promise<void> {
  const password = realPasswordFrom('--kill-password', flags.killPassword, 'RXFID_KILL_PASSWORD');
  return onOneTag(port, flags, {
    summary: 'kill',
    isIrreversible: true,
    run: (reader, target, options) => reader.killTag(target, password, { ...options, confirm: true }),
  });
}
