const STARS = '********';
const DESCRIPTORS = 4;
const REMEMBERED_PASSWORDS = 8;

/** The command with any password replaced. What is written to the reserved bank, or matched against it, counts as one. */
export function redactCommand(command: string): string {
  return command
    .replace(/^(KA)(?!R$).+/i, `$1${STARS}`)
    .replace(/^(KK.).+/i, `$1${STARS}`)
    .replace(/^(XW..0...).+/i, `$1${STARS}`)
    .replace(/^(M....0....).+/i, `$1${STARS}`);
}

/** A stray line with nothing left that may be a password. A reset in mid-run prints the replies of its macro. */
export function redactStray(line: string): string {
  return line.replace(/((?:PASS\w*|PWD|WRITEDATA|\bBITS)=).*/i, `$1${STARS}`);
}

/**
 * Takes passwords out of a conversation, line by line. They show in the replies to K commands, in descriptors for the
 * reserved bank, and in what such a descriptor reads. A line that is not understood may be any of these with its start
 * damaged, so it loses its long runs of hex, unless it is part of a run that reads no password.
 */
export class Redactor {
  /** Read descriptors that are known to be off, or to read another bank. */
  private readonly harmless = new Set<string>();
  private passwords: string[] = [];
  /** Whether the last `BANK` that the reader printed was the reserved one. */
  private inReservedBank = true;
  /** Whether a reply that may hold a password can still arrive. */
  private awaitsSecret = true;
  private unanswered = 0;
  private inHarmlessRun = false;

  sent(text: string): string {
    const command = text.toUpperCase();
    const redacted = redactCommand(text);
    this.followDescriptors(command);
    // A password of all zeros is none.
    if (redacted !== text && !command.endsWith('00000000'))
      this.passwords = [command.slice(-8), ...this.passwords].slice(0, REMEMBERED_PASSWORDS);

    // A macro prints the replies of whatever it holds.
    this.awaitsSecret ||= redacted !== text || /^(K|XW|NM|BRS|END)/.test(command);
    this.inHarmlessRun =
      /^T[1-4]/.test(command) || (command.startsWith('T') && this.harmless.size === DESCRIPTORS);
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
    if (line.startsWith('TAG=')) return line;
    const descriptor = /^XRD([0-3])=/.exec(line)?.[1];
    if (descriptor !== undefined) {
      return this.harmless.has(descriptor) ? line : line.replace(/=[0-9A-F]{4}.*/i, `=${STARS}`);
    }

    const named = line.replace(/((?:PASS\w*|PWD)=).*/i, `$1${STARS}`);
    const described = this.withoutReservedData(named);
    if (/(WRITEDATA|\bBITS)=/.test(line)) return described;
    if (this.inHarmlessRun)
      return this.passwords.reduce((text, password) => text.replaceAll(password, STARS), named);
    return named.replace(this.awaitsSecret ? /[0-9A-F]{6,}/gi : /[0-9A-F]{8,}/gi, STARS);
  }

  /** One line can describe several descriptors, each with its own bank. */
  private withoutReservedData(line: string): string {
    const fields = /BANK=(\d+)|(WRITEDATA=|\bBITS=)[0-9A-F]{4}(?:\S| (?!\w+=))*/gi;
    return line.replace(fields, (field, bank?: string, key?: string) => {
      if (bank !== undefined) this.inReservedBank = Number(bank) === 0;
      return key !== undefined && this.inReservedBank ? key + STARS : field;
    });
  }

  private followDescriptors(command: string): void {
    if (/^(BRS|NMP)/.test(command)) this.harmless.clear();
    const [, descriptor, active, bank] = /^XR([0-3])(.)(.)?/.exec(command) ?? [];
    if (descriptor === undefined) return;
    if (active === '0' || (bank !== undefined && bank !== '0')) this.harmless.add(descriptor);
    else this.harmless.delete(descriptor);
  }
}
