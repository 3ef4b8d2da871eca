import { plainText } from '../../plain-text.js';
import { tell } from '../../print.js';

const PER_MINUTE = 5;
const MAX_HELD = 50;
const NEWS_MS = 10_000;
/** Beyond this much, nobody is reading standard error, and more would only pile up. */
const MAX_UNREAD_BYTES = 1024 * 1024;

/** Messages on standard error. A fault that repeats for months must fill neither a disk nor memory. */
export class Notices {
  /** Lines that were not printed because standard error was blocked. */
  unprinted = 0;

  private last = { text: '', time: -Infinity };
  private held: string[] | undefined;
  private readonly recentByKind = new Map<string, { readonly since: number; count: number }>();

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** The latest message while it is still news, for a screen that holds the others back. */
  get recent(): string | undefined {
    return this.now() - this.last.time < NEWS_MS ? this.last.text : undefined;
  }

  say(message: string): void {
    const text = plainText(message);
    this.last = { text, time: this.now() };
    if (this.held) this.held = [...this.held, text].slice(-MAX_HELD);
    else if (process.stderr.writableLength > MAX_UNREAD_BYTES) this.unprinted++;
    else tell(text);
  }

  /** Says the first few messages of a kind in each minute. */
  sayOften(kind: string, message: () => string): void {
    let recent = this.recentByKind.get(kind);
    if (!recent || this.now() - recent.since >= 60_000) {
      recent = { since: this.now(), count: 0 };
      this.recentByKind.set(kind, recent);
    }
    if (++recent.count < PER_MINUTE) this.say(message());
    if (recent.count === PER_MINUTE) this.say(`${message()} For a minute, more like this are only counted.`);
  }

  sayOnce(kind: string, message: string): void {
    if (this.recentByKind.has(kind)) return;
    this.recentByKind.set(kind, { since: this.now(), count: 1 });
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
