import { parseTid } from '@rxfid/codec';
import { describeEpc, hexToText } from '@rxfid/gs1';
import type { PasswordState, TagInspection } from '@rxfid/reader';
import { columns } from '../print.js';

const WORDS_A_LINE = 8;
const BANK_NAMES = { epc: 'EPC bank', tid: 'TID bank', user: 'User memory' } as const;
const PASSWORD_STATES: Record<PasswordState, string> = {
  zero: 'not set',
  readable: 'set; --bank reserved shows it',
  locked: 'locked',
  absent: 'the chip has none',
};

/** What `rxfid read` prints of a whole tag. */
export function tagReport({ tag, memory, passwords }: TagInspection): string[] {
  const facts = [
    ['EPC', tag.epc + (tag.hasChangingEpc ? ' (it changes)' : '')],
    ['Identity', describeEpc(tag.epc, tag.pc).label],
    ['PC', tag.pc],
    ['TID', tag.tid + (tag.hasSerial ? '' : ' (no serial)')],
    ['Chip', chipOf(tag.tid)],
    ['RSSI', tag.rssi?.toFixed(1) ?? ''],
    ['Antenna', String(tag.antenna ?? '')],
    ['User text', hexToText(memory.user ?? '') ?? ''],
    ['Access password', PASSWORD_STATES[passwords.access]],
    ['Kill password', PASSWORD_STATES[passwords.kill]],
  ];
  const banks = (['epc', 'tid', 'user'] as const).flatMap((bank) => [
    '',
    `${BANK_NAMES[bank]}: ${sizeOf(bank, memory[bank])}`,
    ...hexDump(memory[bank] ?? ''),
  ]);
  return [
    ...columns(
      facts.filter(([, value]) => value !== ''),
      '',
    ),
    ...banks,
  ];
}

function chipOf(tid: string): string {
  const chip = parseTid(tid);
  if (chip === undefined) return '';
  const inHex = (value: number): string => value.toString(16).toUpperCase().padStart(3, '0');
  return `${chip.makerName ?? `maker ${inHex(chip.maker)}`} ${chip.modelName ?? `model ${inHex(chip.model)}`}`;
}

function sizeOf(bank: keyof typeof BANK_NAMES, hex: string | undefined): string {
  if (hex === undefined) return 'locked against reading';
  if (hex === '') return 'none';
  const words = hex.length / 4;
  const size = `${words} word${words === 1 ? '' : 's'}`;
  return bank === 'epc'
    ? `${size} (CRC, PC and up to ${16 * (words - 2)} bits of EPC)`
    : `${size} (${16 * words} bits)`;
}

/** Each line has the address of its first word, the words, and those of their bytes that are printable ASCII. */
function hexDump(hex: string): string[] {
  return (hex.match(new RegExp(`.{1,${4 * WORDS_A_LINE}}`, 'g')) ?? []).map((line, index) => {
    const words = line.replace(/.{4}/g, '$& ').padEnd(5 * WORDS_A_LINE);
    const text = Buffer.from(line, 'hex')
      .toString('latin1')
      .replace(/[^ -~]/g, '.');
    return `${String(index * WORDS_A_LINE).padStart(5)}  ${words} ${text}`;
  });
}
