const STARS = '********';

/** The command with any password replaced. What is written to the reserved bank counts as one. */
export function redactCommand(command: string): string {
  return command
    .replace(/^(KA)(?!R$).+/i, `$1${STARS}`)
    .replace(/^(KK.).+/i, `$1${STARS}`)
    .replace(/^(XW..0...).+/i, `$1${STARS}`)
    .replace(/^(M....0....).+/i, `$1${STARS}`);
}

/**
 * Takes passwords out of a conversation, line by line. They show in the replies to K commands, in descriptors for the
 * reserved bank, and in what such a descriptor reads.
 */
export class Redactor {
  /** Whether a reply that may hold a password can still arrive. */
  private sensitive = true;
  /** Read descriptors that are known to read another bank. A run that was already going may read anything. */
  private readonly harmless = new Set<string>();
  /** Whether the last `BANK` that the reader printed was the reserved one. */
  private inReservedBank = true;
  private lastCommandIsSensitive = true;
  private outstanding = 0;

  sent(command: string): string {
    const upper = command.toUpperCase();
    const read = /^XR([0-3]).([0-3])/.exec(upper);
    if (read?.[2] === '0') this.harmless.delete(read[1] ?? '');
    else if (read) this.harmless.add(read[1] ?? '');
    if (/^(XRR|BRS|NMP)/.test(upper)) this.harmless.clear();

    // A macro prints the replies of whatever it holds.
    this.lastCommandIsSensitive = /^(K|XW|NM|BRS|END)/.test(upper) || redactCommand(command) !== command;
    this.sensitive ||= this.lastCommandIsSensitive;
    this.outstanding++;
    return redactCommand(command);
  }

  /** The reader is ready again. After a command that was never answered, a late reply may still follow. */
  prompt(): void {
    if (this.outstanding <= 1) this.sensitive = false;
    this.outstanding = 0;
  }

  received(line: string): string {
    if (line.startsWith('TAG=')) return line;
    const result = /^XRD([0-3])=/.exec(line);
    if (result)
      return this.harmless.has(result[1] ?? '') ? line : line.replace(/=[0-9A-F]{4}.*/i, `=${STARS}`);

    const bank = /BANK=(\d+)/.exec(line);
    if (bank) this.inReservedBank = Number(bank[1]) === 0;
    const named = line.replace(/((?:PASS\w*|PWD)=).*/i, `$1${STARS}`);
    if (/(WRITEDATA|\bBITS)=/.test(line)) {
      return this.inReservedBank
        ? named.replace(/((?:WRITEDATA|\bBITS)=)[0-9A-F]{4}.*/i, `$1${STARS}`)
        : named;
    }
    // Of a line that is not understood, such as a result whose start was lost, any long run of hex goes.
    return named.replace(this.sensitive ? /[0-9A-F]{6,}/gi : /[0-9A-F]{8,}(?!\S)/gi, STARS);
  }
}
