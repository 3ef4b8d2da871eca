import { UsageError } from '../failure.js';
import type { WriteFlags } from './flags.js';
import { onOneTag, type Action } from './one-tag.js';
import { epcFrom, passwordFrom, wordsFrom } from './values.js';

export function write(port: string, flags: WriteFlags): Promise<void> {
  const password = passwordFrom('--password', flags.password, 'RXFID_PASSWORD');
  const [action, ...others] = [epcAction, memoryAction, passwordAction].flatMap(
    (read) => read(flags, password) ?? [],
  );
  if (action === undefined || others.length > 0) {
    throw new UsageError(
      'Write one thing: --epc, or --bank with --address and --data, or --set-password and --set-kill-password.',
    );
  }
  return onOneTag(port, flags, action);
}

function epcAction({ epc: text, blockWrite }: WriteFlags, password?: string): Action | undefined {
  if (text === undefined) return undefined;
  const epc = epcFrom('--epc', text);
  return {
    summary: `write the EPC ${epc} to`,
    run: (reader, target, options) => reader.writeEpc(target, epc, { ...options, password, blockWrite }),
  };
}

function memoryAction(
  { bank, address, data, blockWrite }: WriteFlags,
  password?: string,
): Action | undefined {
  if ((bank ?? address ?? data) === undefined) return undefined;
  if (bank === undefined || address === undefined || data === undefined)
    throw new UsageError('Give --bank, --address and --data together.');
  if (bank === 'epc' && address === 0)
    throw new UsageError(
      'Word 0 of the EPC bank is a checksum. The EPC starts at --address 2, or use --epc.',
    );

  const memory = { bank, wordAddress: address, data: wordsFrom('--data', data, 1, 65_536) };
  return {
    summary: `write ${bank === 'reserved' ? 'password data' : memory.data} at word ${address} of the ${bank} bank of`,
    run: (reader, target, options) => reader.writeTag(target, memory, { ...options, password, blockWrite }),
  };
}

function passwordAction({ setPassword, setKillPassword }: WriteFlags, password?: string): Action | undefined {
  const access = newPassword('--set-password', setPassword, 'RXFID_NEW_PASSWORD');
  const kill = newPassword('--set-kill-password', setKillPassword, 'RXFID_KILL_PASSWORD');
  if ((access ?? kill) === undefined) return undefined;
  return {
    summary: `set the ${[access && 'access password', kill && 'kill password'].filter(Boolean).join(' and ')} of`,
    run: (reader, target, options) =>
      reader.setTagPasswords(target, { access, kill }, { ...options, password }),
  };
}

function newPassword(flag: string, given: string | true | undefined, variable: string): string | undefined {
  if (given === undefined) return undefined;
  const password = passwordFrom(flag, given === true ? undefined : given, variable);
  if (password === undefined) throw new UsageError(`Give ${flag} a value, or set ${variable}.`);
  return password;
}
