import { hexToText } from '@rxfid/gs1';
import type { MemoryData, Reader, TagPasswords, TagResult, TagTarget, WriteOptions } from '@rxfid/reader';
import { UsageError } from '../failure.js';
import type { WriteFlags } from './flags.js';
import { onOneTag } from './one-tag.js';
import { epcFrom, passwordFrom, textFrom, wordsFrom } from './values.js';

/** What the flags ask for. The EPC is as it was typed, since its form decides the PC's ISO bit. */
interface Wanted {
  readonly epc: string | undefined;
  readonly memory: Required<MemoryData> | undefined;
  readonly passwords: TagPasswords | undefined;
}

export function write(port: string, flags: WriteFlags): Promise<void> {
  const password = passwordFrom('--password', flags.password, 'RXFID_PASSWORD');
  const wanted = { epc: flags.epc, memory: memoryFrom(flags), passwords: passwordsFrom(flags) };
  const { epc, memory, passwords } = wanted;
  if (memory && (epc ?? passwords) && (memory.bank !== 'user' || memory.wordAddress !== 0))
    throw new UsageError(
      'With --epc or a new password, only user memory from word 0 can be written. Write the rest by itself.',
    );

  const parts = [
    epc !== undefined && `the EPC ${epcFrom('--epc', epc)}`,
    memory &&
      `${memory.bank === 'reserved' ? 'password data' : memory.data} at word ${memory.wordAddress} of the ${memory.bank} bank`,
    passwords?.access && 'a new access password',
    passwords?.kill && 'a new kill password',
  ];
  return onOneTag(port, flags, {
    summary: `write ${parts.filter(Boolean).join(' and ')} to`,
    run(reader, target, findOptions) {
      const options = { ...findOptions, password, blockWrite: flags.blockWrite };
      if (memory === undefined || flags.text === undefined)
        return writeWanted(reader, target, wanted, options);
      return reader.hold(async (held) => {
        const old = await held.readTagBank(target, memory.bank, { ...findOptions, password });
        if (old.status !== 'verified') return old;
        const data = memory.data.padEnd(textDigits(old.data.slice(4 * memory.wordAddress)), '0');
        return writeWanted(held, old.tag, { ...wanted, memory: { ...memory, data } }, options);
      });
    },
  });
}

function writeWanted(
  reader: Pick<Reader, 'writeEpc' | 'writeTag' | 'commissionTag'>,
  target: TagTarget,
  { epc, memory, passwords }: Wanted,
  options: WriteOptions,
): Promise<TagResult> {
  if (memory && !epc && !passwords) return reader.writeTag(target, memory, options);
  if (epc && !memory && !passwords) return reader.writeEpc(target, epc, options);
  return reader.commissionTag(target, { epc, user: memory?.data, passwords }, options);
}

/** How much of this memory is a text, which runs up to the first word of zeros. Shorter new text must cover all of it. */
function textDigits(hex: string): number {
  const [text = ''] = /^(?:(?!0000).{4})*/.exec(hex) ?? [];
  return hexToText(text) === undefined ? 0 : text.length;
}

function memoryFrom({ bank, address, data, text }: WriteFlags): Wanted['memory'] {
  const words = text === undefined ? data && wordsFrom('--data', data, 1, 65_536) : textFrom('--text', text);
  if (!words) {
    if ((bank ?? address ?? data) === undefined) return undefined;
    throw new UsageError('Give the words to write, with --data or --text.');
  }
  if (bank === 'epc' && text !== undefined)
    throw new UsageError('To make the EPC a text, use --epc text:<text>.');
  if (bank === 'epc' && !address)
    throw new UsageError(
      'Word 0 of the EPC bank is a checksum. The EPC starts at --address 2, or use --epc.',
    );
  return { bank: bank ?? 'user', wordAddress: address ?? 0, data: words };
}

function passwordsFrom({ setPassword, setKillPassword }: WriteFlags): TagPasswords | undefined {
  const access = newPassword('--set-password', setPassword, 'RXFID_NEW_PASSWORD');
  const kill = newPassword('--set-kill-password', setKillPassword, 'RXFID_KILL_PASSWORD');
  return (access ?? kill) === undefined ? undefined : { access, kill };
}

function newPassword(flag: string, given: string | true | undefined, variable: string): string | undefined {
  if (given === undefined) return undefined;
  const password = passwordFrom(flag, given === true ? undefined : given, variable);
  if (password === undefined) throw new UsageError(`Give ${flag} a value, or set ${variable}.`);
  return password;
}
