import type { Device } from '../firmware/device.js';
import { defaultSettings, type ReadDescriptor } from '../firmware/settings.js';
import { EBV, parseEbv, printEbv } from '../gen2/ebv.js';
import { hex } from '../hex.js';
import { bare, fields, numbered, switchActive, type Commands, type Reply } from './reply.js';

const MASK = new RegExp(`^([01])([01])([0-7])([0-3])([\\dA-F]{2})(${EBV})((?:[\\dA-F]{2}){0,32})$`);
const READ = new RegExp(`^([01])([0-3])([1-8])(${EBV})$`);
const WRITE = new RegExp(`^([\\dA-F])([0-3])([1-8])(${EBV})([\\dA-F]+)$`);
const WRITE_FLAG = { active: 1, updatePc: 2, blockWrite: 4, increment: 8 };

function setMask(n: number, parameters: string, { settings }: Device): boolean {
  const match = MASK.exec(parameters);
  if (!match) return false;
  const [, active, target, action, bank, bits = '', ebv = '', data = ''] = match;
  const bitLength = parseInt(bits, 16);
  if (data.length * 4 < bitLength) return false;
  settings.masks[n] = {
    active: active === '1',
    target: Number(target),
    action: Number(action),
    bank: Number(bank),
    bitAddress: parseEbv(ebv),
    bitLength,
    data: data.slice(0, 2 * Math.ceil(bitLength / 8)),
  };
  return true;
}

function reportMask(n: number, device: Device): Reply {
  const mask = device.settings.masks[n]!;
  return fields(device, {
    MASK: n,
    ACTIVE: mask.active,
    TARGET: device.quirks.maskTargetEcho === 'as-sent' ? mask.target : 1,
    ACTION: mask.action,
    BANK: mask.bank,
    PNTR: printEbv(mask.bitAddress),
    LEN: hex(mask.bitLength, 2),
    BITS: mask.data || 'ZEROLENGTH',
  });
}

function span([, , bank, words, ebv = '']: RegExpExecArray): Omit<ReadDescriptor, 'active'> {
  return { bank: Number(bank), words: Number(words), wordAddress: parseEbv(ebv) };
}

function setRead(n: number, parameters: string, { settings }: Device): boolean {
  const match = READ.exec(parameters);
  if (!match) return switchActive(settings.readDescriptors[n]!, parameters);
  settings.readDescriptors[n] = { active: match[1] === '1', ...span(match) };
  return true;
}

function setWrite(n: number, parameters: string, { settings, quirks }: Device): boolean {
  const match = WRITE.exec(parameters);
  if (!match) return switchActive(settings.writeDescriptors[n]!, parameters);
  const [, flags = '', , words, , data = ''] = match;
  if (data.length !== Number(words) * 4) return false;
  const has = (flag: keyof typeof WRITE_FLAG): boolean => (parseInt(flags, 16) & WRITE_FLAG[flag]) !== 0;
  settings.writeDescriptors[n] = {
    active: has('active') || (quirks.writeArming === 'flag-1-or-2' && has('updatePc')),
    ...span(match),
    updatePc: has('updatePc'),
    blockWrite: has('blockWrite'),
    increment: has('increment'),
    data,
  };
  return true;
}

function descriptorFields({
  active,
  bank,
  words,
  wordAddress,
}: ReadDescriptor): Record<string, string | number> {
  return { ACTIVE: Number(active), BANK: bank, LEN: words, PNTR: printEbv(wordAddress) };
}

function reportRead(n: number, device: Device): Reply {
  return fields(device, { RDDESCRIPTOR: n, ...descriptorFields(device.settings.readDescriptors[n]!) });
}

function reportWrite(n: number, device: Device): Reply {
  const write = device.settings.writeDescriptors[n]!;
  return fields(device, { WRDESCRIPTOR: n, ...descriptorFields(write), WRITEDATA: write.data });
}

function family(
  name: string,
  list: 'masks' | 'readDescriptors' | 'writeDescriptors',
  command: Commands[string],
): Commands {
  const reset = bare((device) => {
    Object.assign(device.settings, { [list]: defaultSettings(device.quirks)[list] });
    return command('', device);
  });
  return { [name]: command, [`${name}R`]: reset };
}

export const descriptorCommands: Commands = {
  ...family('M', 'masks', numbered(4, setMask, reportMask)),
  ...family('XR', 'readDescriptors', numbered(4, setRead, reportRead)),
  ...family('XW', 'writeDescriptors', numbered(4, setWrite, reportWrite)),
};
