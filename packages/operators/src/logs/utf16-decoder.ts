/** How much of the start decides the encoding. */
const SNIFF_BYTES = 32;

const SPACE = 0x20;
/** Stands for a character that no reader prints. */
const FOREIGN = 0xff;
const INVISIBLE = new Set([0xfeff, 0x200b, 0x200e, 0x200f]);
const BLANKS = new Set([0x00a0, 0x2007, 0x202f, 0x3000]);

type Encoding = 'bytes' | 'utf-16le' | 'utf-16be';

/** Turns UTF-16 into one byte for each character. A reader prints only ASCII, so any other encoding can pass as it is. */
export class Utf16Decoder {
  private encoding: Encoding | undefined;
  /** The start of the file until the encoding is known, and after that any half of a character. */
  private held: Uint8Array = new Uint8Array();

  constructor(private readonly onBytes: (bytes: Uint8Array) => void) {}

  push(chunk: Uint8Array): void {
    const bytes = this.held.length === 0 ? chunk : concat(this.held, chunk);
    if (this.encoding === undefined && bytes.length < SNIFF_BYTES) this.held = Uint8Array.from(bytes);
    else this.pass(bytes);
  }

  end(): void {
    if (this.encoding === undefined) this.pass(this.held);
  }

  private pass(bytes: Uint8Array): void {
    this.encoding ??= encodingOf(bytes.subarray(0, SNIFF_BYTES));
    const whole = this.encoding === 'bytes' ? bytes.length : bytes.length - (bytes.length % 2);
    this.held = Uint8Array.from(bytes.subarray(whole));
    this.onBytes(this.encoding === 'bytes' ? bytes : narrow(bytes, this.encoding === 'utf-16le'));
  }
}

function encodingOf(start: Uint8Array): Encoding {
  const [first, second] = start;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';

  // A port that has just been opened may give zeros too, so it takes characters between the zeros to be sure.
  const characters = { little: 0, big: 0 };
  for (let at = 0; at + 1 < start.length; at += 2) {
    if (start[at] !== 0 && start[at + 1] === 0) characters.little++;
    if (start[at] === 0 && start[at + 1] !== 0) characters.big++;
  }
  if (characters.little > start.length / 4) return 'utf-16le';
  return characters.big > start.length / 4 ? 'utf-16be' : 'bytes';
}

function narrow(bytes: Uint8Array, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const narrowed = new Uint8Array(bytes.length >>> 1);
  let length = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const unit = view.getUint16(at, isLittleEndian);
    if (unit < 0x80) narrowed[length++] = unit;
    else if (!INVISIBLE.has(unit)) narrowed[length++] = BLANKS.has(unit) ? SPACE : FOREIGN;
  }
  return narrowed.subarray(0, length);
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
