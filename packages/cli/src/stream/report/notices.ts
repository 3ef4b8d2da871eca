import { plainText } from '../../plain-text.js';

const PER_MINUTE = 5;
const MAX_HELD = 50;
/** Beyond this much, nobody is reading standard error, and more would only pile up. */
const MAX_UNREAD_BYTES = 1024 * 1024;

/** Messages on standard error. A fault that repeats for months must fill neither a disk nor memory. */
export class Notices {
  /** The latest message, for a screen that holds the others back. */
  latest: string | undefined;
  /** Lines that were not printed because standard error was blocked. */
  unprinted = 0;

  private held: string[] | undefined;
  private readonly spells = new Map<string, { readonly since: number; count: number }>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  say(message: string): void {
    this.latest = plainText(message);
    if (this.held) this.held = [...this.held, this.latest].slice(-MAX_HELD);
    else if (process.stderr.writableLength > MAX_UNREAD_BYTES) this.unprinted++;
    else process.stderr.write(`${this.latest}\n`);
  }

  /** Says the first few messages of a kind in each minute. */
  sayOften(kind: string, message: () => string): void {
    let spell = this.spells.get(kind);
    if (!spell || this.now() - spell.since >= 60_000) {
      spell = { since: this.now(), count: 0 };
      this.spells.set(kind, spell);
    }
    if (++spell.count < PER_MINUTE) this.say(message());
    if (spell.count === PER_MINUTE) this.say(`${message()} For a minute, more like this are only counted.`);
  }

  sayOnce(kind: string, message: string): void {
    if (this.spells.has(kind)) return;
    this.spells.set(kind, { since: this.now(), count: 1 });
    this.say(message);
  }

  /** Keeps the latest messages back until the returned function is called. */
  hold(): () => void {
    this.held = [];
    return () => {
      const held = this.held ?? [];
      this.held = undefined;
      held.forEach((message) => this.say(message));
    };
  }
}
