import { Recent } from './recent.js';

export const MAX_WIRE_LINES = 200;
export const MAX_LINE_LENGTH = 200;

export interface WireLine {
  readonly type: 'sent' | 'received';
  readonly text: string;
}

/** The last lines that crossed the wire, however their bytes were cut. */
export class WireLog {
  /** Goes up with every change. */
  version = 0;
  private readonly finished = new Recent<WireLine>(MAX_WIRE_LINES);
  private type: WireLine['type'] = 'received';
  private unfinished = '';

  add(type: WireLine['type'], bytes: Uint8Array): void {
    this.version++;
    if (type !== this.type) this.endLine();
    this.type = type;
    for (const byte of bytes) {
      // A bare carriage return is what stops a run, so it is worth a line.
      if (byte === 0x0d && type === 'sent') this.unfinished ||= '\r';
      if (byte === 0x0d || byte === 0x0a) this.endLine();
      else if (this.unfinished.length <= MAX_LINE_LENGTH) this.unfinished += String.fromCharCode(byte);
    }
  }

  /** The lines in printable ASCII, so that no byte can hide or reorder its neighbours. */
  lines(): WireLine[] {
    const lines = this.finished.list();
    if (this.unfinished !== '') lines.push({ type: this.type, text: this.unfinished });
    return lines.map(({ type, text }) => ({ type, text: printable(text) }));
  }

  private endLine(): void {
    if (this.unfinished !== '') this.finished.add({ type: this.type, text: this.unfinished });
    this.unfinished = '';
  }
}

function printable(line: string): string {
  const shown = line.slice(0, MAX_LINE_LENGTH).replace(/[^ -~]/g, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
    return character === '\r' ? '\\r' : `\\x${hex}`;
  });
  return line.length > MAX_LINE_LENGTH ? `${shown}…` : shown;
}
