import { createInterface, type Interface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { Subject, type Observable } from 'rxjs';
import { History, MAX_HISTORY_LINES } from './history.js';
import { completions } from './reference.js';

/** A line, Ctrl-C on an empty line, or the end of the input. */
export type Input =
  { readonly kind: 'line'; readonly text: string } | { readonly kind: 'cancel' } | { readonly kind: 'end' };

/** A long paste comes in pieces, with less than this between them. */
const PASTE_GAP_MS = 50;

/** The line editor of the shell. Lines that are pasted or typed ahead wait their turn. */
export class Terminal {
  private readonly presses = new Subject<void>();
  /** While this is subscribed, what is typed goes here and not to the editor. */
  readonly keys: Observable<void> = this.presses.asObservable();

  private readonly history = new History();
  private readonly typed = Object.assign(new PassThrough(), {
    setRawMode: (isRaw: boolean) => process.stdin.setRawMode(isRaw),
  });
  private readonly editor: Interface;
  private pending: Input[] = [];
  private wake: (() => void) | undefined;
  private isClosed = false;

  constructor(private readonly signal: AbortSignal) {
    this.editor = createInterface({
      input: this.typed,
      // The prompt is no data, so `rxfid shell > replies.txt` still shows it.
      output: process.stderr,
      terminal: true,
      history: this.history.load(),
      historySize: MAX_HISTORY_LINES,
      completer: (line: string) => completions(line),
    });
    this.editor
      .on('history', (lines) => this.history.censor(lines))
      .on('line', (text) => this.offer({ kind: 'line', text }))
      .on('SIGINT', () => this.cancel())
      .on('SIGCONT', () => this.editor.prompt(true))
      .on('close', () => this.offer({ kind: 'end' }));
    process.stdin.on('data', this.route).on('end', this.hangUp).on('error', this.hangUp);
    signal.addEventListener('abort', this.hangUp);
  }

  async read(prompt: string): Promise<Input> {
    if (this.pending.length === 0 && !this.signal.aborted) {
      this.editor.setPrompt(prompt);
      this.editor.prompt(true);
      await new Promise<void>((resolve) => (this.wake = resolve));
      this.wake = undefined;
    }
    return (this.signal.aborted ? undefined : this.pending.shift()) ?? { kind: 'end' };
  }

  /** Forgets the lines that are waiting, and the rest of a paste that is still arriving. Says whether there were any. */
  async dropPaste(): Promise<boolean> {
    for (let waiting = -1; waiting !== this.pending.length; await setTimeout(PASTE_GAP_MS))
      waiting = this.pending.length;
    const hadLines = this.pending.some((input) => input.kind === 'line' && input.text.trim() !== '');
    this.dropPending();
    return hadLines;
  }

  /** Prints above the line that is being typed. */
  aside(write: () => void): void {
    if (this.wake === undefined) return write();
    process.stderr.write('\r\x1b[K');
    write();
    this.editor.prompt(true);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.signal.removeEventListener('abort', this.hangUp);
    this.editor.close();
    process.stdin.off('data', this.route).pause();
    process.stderr.write('\r\x1b[K');
    this.history.save();
  }

  private readonly route = (chunk: Buffer): void => {
    // The LF of the Enter that started a run is no request to stop it.
    if (!this.presses.observed || chunk.toString() === '\n') return void this.typed.write(chunk);
    if (chunk.includes('\x03')) this.dropPending();
    this.presses.next();
  };

  private readonly hangUp = (): void => {
    this.dropPending();
    this.offer({ kind: 'end' });
    this.presses.next();
  };

  private cancel(): void {
    const wasEmpty = this.editor.line === '';
    this.editor.write(null, { ctrl: true, name: 'e' });
    this.editor.write(null, { ctrl: true, name: 'u' });
    this.dropPending();
    if (wasEmpty) this.offer({ kind: 'cancel' });
  }

  private dropPending(): void {
    this.pending = this.pending.filter(({ kind }) => kind !== 'line');
  }

  private offer(input: Input): void {
    this.pending.push(input);
    this.wake?.();
  }
}
