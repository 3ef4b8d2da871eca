import { either } from 'fp-ts';
import { fail, type Result } from '../error.js';
import type { Frame } from '../frames/frame.js';
import { fromHex } from '../gen2/hex.js';

/** The `KEY=VALUE` pairs of a reply, whether they came one a line or several. */
export class Reply {
  private constructor(
    readonly fields: readonly (readonly [string, string])[],
    /** Lines that hold no pair. */
    readonly lines: readonly string[],
  ) {}

  /** Fails if the reader refused the command, or if a line was damaged. */
  static of(frames: readonly Frame[]): Result<Reply> {
    for (const frame of frames) {
      if (frame.type === 'discarded')
        return fail('bad-reply', `A line of the reply was damaged (${frame.reason}).`);
      if (frame.type !== 'error') continue;
      if (frame.unknownCommand) return fail('unsupported', 'This reader does not have the command.');
      // A refusal may quote its parameter, which may be a password.
      return fail('rejected', `The reader answered "${frame.text.replace(/[0-9A-F]{7,}/gi, '********')}".`);
    }
    const fields = frames.flatMap((frame) => (frame.type === 'fields' ? frame.fields : []));
    const lines = frames.flatMap((frame) => (frame.type === 'text' ? [frame.text] : []));
    return either.right(new Reply(fields, lines));
  }

  text(key: string): string | undefined {
    return this.fields.find(([name]) => name === key)?.[1];
  }

  hex(key: string): number | undefined {
    return fromHex(this.text(key));
  }

  flag(key: string): boolean | undefined {
    return parseFlag(this.text(key) ?? '');
  }

  /** Every value, whatever its key. A reply with no key at all is its own value. */
  values(): readonly string[] {
    return this.fields.length > 0 ? this.fields.map(([, value]) => value) : this.lines;
  }

  /** The parts of a reply that reports several things, each of which starts with `key`. */
  split(key: string): Reply[] {
    const starts = this.fields.flatMap(([name], index) => (name === key ? [index] : []));
    return starts.map((start, index) => new Reply(this.fields.slice(start, starts[index + 1]), []));
  }

  /** Everything, for a report whose keys are unknown. A line with no key is its own key. */
  report(): Record<string, string> {
    return Object.fromEntries([...this.fields, ...this.lines.map((line) => [line, ''] as const)]);
  }
}

export function parseFlag(text: string): boolean | undefined {
  if (/^((0x)?0*1|ON|TRUE|YES|ENABLED?)$/i.test(text)) return true;
  return /^((0x)?0+|OFF|FALSE|NO|DISABLED?)$/i.test(text) ? false : undefined;
}

/** A decimal number with any unit after it, or hex that is marked as such. */
export function parseNumber(text: string): number | undefined {
  if (/^0x/i.test(text)) return fromHex(text);
  const match = /^([+-]?\d+(?:\.\d+)?) ?(?:dB|ms|us|kHz)?$/i.exec(text);
  return match ? Number(match[1]) + 0 : undefined;
}

type Whole<Parts> = { readonly [Key in keyof Parts]: Exclude<Parts[Key], undefined> };

/** The parts that were read from a reply, or a failure that names the first that could not be. */
export function whole<Parts extends object>(parts: Parts): Result<Whole<Parts>> {
  const absent = Object.entries(parts).find(([, value]) => value === undefined);
  return absent
    ? fail('bad-reply', `The reply does not give ${absent[0]}.`)
    : either.right(parts as Whole<Parts>);
}

/** Passes `answer` on if it has every value in `asked`. The reader may answer a bad parameter with its old value. */
export function taken<Answer extends object>(answer: Result<Answer>, asked: Partial<Answer>): Result<Answer> {
  if (either.isLeft(answer)) return answer;
  for (const [key, value] of Object.entries(asked)) {
    const kept = JSON.stringify(answer.right[key as keyof Answer]);
    if (value === undefined || kept === JSON.stringify(value)) continue;
    const isSecret = key === 'data' || key === 'password';
    const detail = isSecret ? `other ${key}` : `${key} ${kept}, not ${JSON.stringify(value)}`;
    return fail('rejected', `The reader did not take the value: it reports ${detail}.`);
  }
  return answer;
}

/** Reads a report of all four masks or descriptors, each of which starts with `key`. */
export function readEach<Item>(
  reply: Reply,
  key: string,
  read: (part: Reply, index: number) => Result<Item>,
): Result<Item[]> {
  const parts = reply.split(key);
  if (parts.length !== 4) return fail('bad-reply', `The reply gives ${key} ${parts.length} times, not 4.`);
  const items = either.sequenceArray(parts.map((part, index) => read(part, index)));
  return either.map((all: readonly Item[]) => [...all])(items);
}
