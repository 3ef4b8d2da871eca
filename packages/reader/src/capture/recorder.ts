import { latin1, latin1Bytes, MAX_LINE_BYTES, Redactor } from '@rxfid/codec/internal';
import type { CaptureRecord, CaptureSink } from '@rxfid/transport';
import { toError } from '../error.js';
import type { Mark, Note } from './notes.js';

const PROMPT = 'READY>';
const SLICE_BYTES = 16 * 1024;

/** What a line that a lost link cut off was going to be is unknown, so none of its value is kept unless it is a tag's. */
export function withoutValue(cutLine: string): string {
  return cutLine.replace(/(?<!TAG)=.*/s, '=');
}

/**
 * Writes the conversation to capture sinks, with passwords removed. A password can straddle two chunks, so the unfinished
 * end of a chunk waits for the rest of its line. Each line keeps the time of its last byte, as its frame does.
 */
export class CaptureRecorder {
  private redactor = new Redactor();
  private unfinished = '';

  constructor(
    private sinks: readonly CaptureSink[],
    private readonly onFailure: (error: Error) => void,
  ) {}

  sent(command: string, time: number): void {
    const text = command === '' ? '' : this.redactor.sent(command);
    this.write({ type: 'sent', time, bytes: latin1Bytes(`${text}\r`) });
  }

  received(chunk: Uint8Array, time: number): void {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      const text = this.unfinished + latin1(chunk.subarray(at, at + SLICE_BYTES));
      const prompt = text.lastIndexOf(PROMPT);
      const lineEnd = Math.max(text.lastIndexOf('\r'), text.lastIndexOf('\n')) + 1;
      const whole = prompt < 0 ? lineEnd : Math.max(lineEnd, prompt + PROMPT.length);
      const end = text.length - whole > MAX_LINE_BYTES ? text.length : whole;
      this.unfinished = text.slice(end);
      this.writeReceived(text.slice(0, end), time);
    }
  }

  note(note: Note | Mark, time: number): void {
    this.write({ type: 'note', time, note: { ...note } });
  }

  /** Says that the next command only confirms the reply before it. The note has no kind, so that any rxfid can replay it. */
  repeating(time: number): void {
    this.write({ type: 'note', time, note: { repeat: true } });
  }

  disconnected(time: number): void {
    this.writeReceived(withoutValue(this.unfinished), time);
    this.unfinished = '';
    this.redactor = new Redactor();
    this.note({ kind: 'disconnected' }, time);
  }

  async close(): Promise<void> {
    const sinks = this.sinks;
    this.sinks = [];
    await Promise.all(sinks.map(async (sink) => sink.close?.()));
  }

  private writeReceived(text: string, time: number): void {
    if (text === '') return;
    const redacted = text.replace(/READY>|(?:(?!READY>)[^\r\n])+/g, (part) => {
      if (part !== PROMPT) return this.redactor.received(part);
      this.redactor.prompt();
      return part;
    });
    this.write({ type: 'received', time, bytes: latin1Bytes(redacted) });
  }

  private write(record: CaptureRecord): void {
    for (const sink of this.sinks) {
      try {
        sink.write(record);
      } catch (error) {
        this.sinks = this.sinks.filter((other) => other !== sink);
        Promise.resolve(sink)
          .then((failed) => failed.close?.())
          .catch(() => undefined);
        this.onFailure(toError(error));
      }
    }
  }
}
