import { fromEbv } from '../gen2/ebv.js';
import { parseAddress } from './address.js';

const STARS = '********';
const DESCRIPTORS = 4;
const REMEMBERED_PASSWORDS = 8;
/** The kill and the access password fill the start of the reserved bank. Sensor tags keep their readings above them. */
const PASSWORD_BITS = 64;
const WORD_BITS = 16;
/** Most lines have none of these, and then hold no password and say nothing of where one may follow. */
const MAY_MATTER = /[0-9A-F]{4}|PASS|PWD|BANK=|PNTR=/i;

/** How many hex digits of data that starts at `bitAddress` of the reserved bank belong to the passwords. */
function passwordDigits(bitAddress: number | undefined): number {
  return bitAddress === undefined ? Infinity : Math.max(0, Math.ceil((PASSWORD_BITS - bitAddress) / 4));
}

/** Data from the reserved bank without its first `digits`. Text that is not plain hex may be damaged, so it all goes. */
function withoutPasswords(data: string, digits: number): string {
  if (digits === 0) return data;
  return digits < data.length && /^[0-9A-F]+$/i.test(data) ? '*'.repeat(digits) + data.slice(digits) : STARS;
}

/** The command with any password replaced. What is written over a password, or matched against one, counts as one. */
export function redactCommand(command: string): string {
  if (!/^(K|XW..0|M....0)/i.test(command)) return command;
  const hide = (unitBits: number) => (_all: string, head: string, ebv: string, data: string) => {
    const address = fromEbv(ebv.toUpperCase());
    return head + ebv + withoutPasswords(data, passwordDigits(address && address * unitBits));
  };
  return command
    .replace(/^(KA)(?!R$).+/i, `$1${STARS}`)
    .replace(/^(KK.).+/i, `$1${STARS}`)
    .replace(/^(XW..0.)((?:[89A-F].){0,3}?[0-7].|..)(.+)/i, hide(WORD_BITS))
    .replace(/^(M....0..)((?:[89A-F].){0,3}?[0-7].|..)(.+)/i, hide(1));
}

/** A stray line with nothing left that may be a password. A reset in mid-run prints the replies of its macro. */
export function redactStray(line: string): string {
  return line.replace(/((?:(?<!LOW|HIGH|BY)PASS\w*|PWD|WRITEDATA|\bBITS)=).*/i, `$1${STARS}`);
}

/**
 * Takes passwords out of a conversation, line by line. They show in the replies to K commands, in descriptors for the
 * first four words of the reserved bank, and in what such a descriptor reads. A line that is not understood may be any of these with its start
 * damaged, so it loses its long runs of hex, unless it is part of a run that reads no password.
 */
export class Redactor {
  /** For each read descriptor that is known, how many digits at the start of what it reads belong to the passwords. */
  private readonly secretDigits = new Map<string, number>();
  private passwords: string[] = [];
  /** Whether the last `BANK` that the reader printed was the reserved one. */
  private inReservedBank = true;
  /** The `PNTR` that followed that bank. */
  private address: number | undefined;
  /** Whether a reply that may hold a password can still arrive. */
  private awaitsSecret = true;
  private unanswered = 0;
  private inHarmlessRun = false;

  sent(text: string): string {
    const command = text.toUpperCase();
    const redacted = redactCommand(text);
    this.followDescriptors(command);
    if (redacted !== text) this.rememberPasswords(command, redacted);

    // A macro prints the replies of whatever it holds.
    this.awaitsSecret ||= redacted !== text || /^(K|XW|NM|BRS|END)/.test(command);
    this.inHarmlessRun = /^T[1-4]/.test(command) || (command.startsWith('T') && this.readsNoPassword);
    this.unanswered++;
    return redacted;
  }

  /** The reader is ready again. After a command that got no answer, a late reply may still follow. */
  prompt(): void {
    if (this.unanswered <= 1) this.awaitsSecret = false;
    this.unanswered = 0;
    this.inHarmlessRun = false;
  }

  received(line: string): string {
    if (line.startsWith('TAG=') || !MAY_MATTER.test(line)) return line;
    const descriptor = /^XRD([0-3])=/.exec(line)?.[1];
    if (descriptor !== undefined) {
      const digits = this.secretDigits.get(descriptor) ?? Infinity;
      return line.replace(/(?<==)[0-9A-F]{4}.*/i, (data) => withoutPasswords(data, digits));
    }

    const named = line.replace(/((?:(?<!LOW|HIGH|BY)PASS\w*|PWD)=).*/i, `$1${STARS}`);
    const described = this.withoutReservedData(named);
    if (/(WRITEDATA|\bBITS)=/.test(line)) return described;
    if (this.inHarmlessRun)
      return this.passwords.reduce((text, password) => text.replaceAll(password, STARS), named);
    return named.replace(this.awaitsSecret ? /[0-9A-F]{6,}/gi : /[0-9A-F]{8,}/gi, STARS);
  }

  private get readsNoPassword(): boolean {
    return [...this.secretDigits.values()].filter((digits) => digits === 0).length === DESCRIPTORS;
  }

  private rememberPasswords(command: string, redacted: string): void {
    const keptDigits = redacted.length - 1 - redacted.lastIndexOf('*');
    const password = command.slice(0, command.length - keptDigits).slice(-8);
    // A password of all zeros is none.
    if (password !== '00000000')
      this.passwords = [password, ...this.passwords].slice(0, REMEMBERED_PASSWORDS);
  }

  /** One line can describe several descriptors and masks, each with its own bank and address. */
  private withoutReservedData(line: string): string {
    const fields = /BANK=(\d+)|PNTR=(\w+)|(WRITEDATA=|\bBITS=)([0-9A-F]{4}(?:\S| (?!\w+=))*)/gi;
    return line.replace(fields, (field, bank?: string, pointer?: string, key?: string, data?: string) => {
      if (bank !== undefined) this.inReservedBank = Number(bank) === 0;
      const { address } = this;
      this.address = pointer === undefined ? undefined : parseAddress(pointer);
      if (key === undefined || data === undefined || !this.inReservedBank) return field;
      const unitBits = key.toUpperCase() === 'BITS=' ? 1 : WORD_BITS;
      return key + withoutPasswords(data, passwordDigits(address && address * unitBits));
    });
  }

  private followDescriptors(command: string): void {
    if (/^(BRS|NMP)/.test(command)) this.secretDigits.clear();
    const [, descriptor, active, bank, ebv = ''] = /^XR([0-3])(.)(.)?.?(.*)/.exec(command) ?? [];
    if (descriptor === undefined) return;
    const address = fromEbv(ebv);
    const isHarmless = active === '0' || (bank !== undefined && bank !== '0');
    this.secretDigits.set(descriptor, isHarmless ? 0 : passwordDigits(address && address * WORD_BITS));
  }
}
