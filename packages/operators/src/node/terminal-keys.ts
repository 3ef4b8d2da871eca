import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import { PassThrough } from 'node:stream';
import { isatty, type ReadStream } from 'node:tty';
import { Observable } from 'rxjs';
import { isForeground } from './foreground.js';

/** How long a lone ESC waits for the rest of an escape sequence. */
const ESCAPE_WAIT_MS = 50;

/** The keys of the terminal on standard input, which is in raw mode for as long as this is subscribed. */
export function terminalKeys(): Observable<string> {
  return new Observable((subscriber) => {
    // Even a look at process.stdin would make a pipe non-blocking for the other processes that share it.
    if (!isatty(0)) return undefined;

    // Decoding a copy leaves no listener of readline's behind on the real input.
    const decoder = new PassThrough();
    emitKeypressEvents(decoder, { escapeCodeTimeout: ESCAPE_WAIT_MS } as unknown as Interface);
    decoder.on('keypress', (_text: unknown, key: Key) => subscriber.next(nameOf(key)));
    return listenInRawMode(process.stdin, (chunk) => decoder.write(chunk));
  });
}

function nameOf({ name, sequence = '' }: Key): string {
  // Raw mode turns Ctrl-C from a signal into a byte.
  if (sequence.endsWith('\x03')) return 'SIGINT';
  return name ?? sequence;
}

/** Reads the terminal key by key whenever the process is in the foreground. Returns how to give it back. */
function listenInRawMode(input: ReadStream, onData: (chunk: Buffer | string) => void): () => void {
  const wasRaw = input.isRaw;
  const wasFlowing = input.readableFlowing === true;
  let isReading = false;

  function startReading(): void {
    if (!isForeground()) return;
    isReading = true;
    input.setRawMode(true);
    input.on('data', onData).resume();
  }

  function stopReading(): void {
    if (!isReading) return;
    isReading = false;
    input.off('data', onData);
    if (!wasFlowing) input.pause();
    if (isForeground()) input.setRawMode(wasRaw);
  }

  // While the job was suspended the shell reset the terminal, and may have moved the job to the background.
  function onContinue(): void {
    stopReading();
    // libuv skips a change to the mode that it believes the terminal is in.
    if (input.isRaw && isForeground()) input.setRawMode(false);
    startReading();
  }

  // Node restores the terminal on exit, but not when a signal's default action ends the process.
  function onQuit(): void {
    if (process.listenerCount('SIGQUIT') > 1) return;
    giveBack();
    process.kill(process.pid, 'SIGQUIT');
  }

  // A terminal that has hung up fails every call. SIGHUP tells the subscribers.
  function ignoreError(): void {}

  function giveBack(): void {
    stopReading();
    input.off('error', ignoreError);
    process.off('exit', stopReading).off('SIGCONT', onContinue).off('SIGQUIT', onQuit);
  }

  input.on('error', ignoreError);
  process.on('exit', stopReading).on('SIGCONT', onContinue).on('SIGQUIT', onQuit);
  startReading();
  return giveBack;
}
