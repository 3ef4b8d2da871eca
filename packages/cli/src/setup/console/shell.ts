import { latin1 } from '@rxfid/codec/internal';
import type { Reader } from '@rxfid/reader';
import type { CaptureRecord } from '@rxfid/transport';
import { distinctUntilKeyChanged, NEVER, skip, type Observable } from 'rxjs';
import { UsageError } from '../../failure.js';
import { withReader } from '../../open-reader.js';
import { interruptibly } from '../../interruption.js';
import { print, printWrapped, tell } from '../../print.js';
import { refusalText } from '../../stream/report/wording.js';
import { StepRunner, type ConsoleOptions } from './step-runner.js';
import { pipedLines } from './piped-lines.js';
import { help } from './reference.js';
import { Script } from './script.js';
import { Terminal } from './terminal.js';

const NO_END = 'The macro was not stored, as it had no END.';

export async function shell(port: string, options: ConsoleOptions): Promise<void> {
  let runner: StepRunner | undefined;
  let terminal: Terminal | undefined;
  // A trigger starts runs that no command is waiting for.
  const trace = (record: CaptureRecord): void => {
    if (record.type !== 'received' || runner?.isBusy !== false) return;
    const lines = latin1(record.bytes).match(/(?:START|STOP)INVENTORY.*|(?:TAG|XRD\d|XWR\d)=.*/g) ?? [];
    for (const line of lines) aside(() => print(line));
  };
  const aside = (write: () => void): void => (terminal ? terminal.aside(write) : write());

  await interruptibly(({ signal }) =>
    withReader(port, { flags: options, signal, trace }, async (reader) => {
      runner = new StepRunner(reader, options, signal);
      const session = { runner, script: new Script(options.allow), signal };
      reportLink(reader, (message) => aside(() => tell(message)));
      try {
        if (!process.stdin.isTTY) return await runPiped(session);
        tell(`Connected to ${reader.name}. Type help for the commands, and exit to leave.`);
        terminal = new Terminal(signal);
        await runInteractive(session, terminal);
      } finally {
        terminal?.close();
        await runner.warnIfArmed();
      }
    }),
  );
}

interface Session {
  readonly runner: StepRunner;
  readonly script: Script;
  readonly signal: AbortSignal;
}

/** Acts on one line, and says whether the shell goes on. */
async function runLine(
  { runner, script }: Session,
  line: string,
  keys: Observable<unknown>,
): Promise<boolean> {
  const text = line.trim();
  if (text === '' || text.startsWith('#')) return true;
  if (/^(exit|quit)$/i.test(text)) return false;
  const asked = /^(?:help\b|\?)\s*(.*)$/i.exec(text);
  if (asked) {
    help(asked[1] ?? '').forEach(printWrapped);
    return true;
  }
  const step = script.take(text);
  if (step) await runner.perform(step, keys);
  return !runner.isGone;
}

async function runPiped(session: Session): Promise<void> {
  let number = 0;
  for await (const line of pipedLines(process.stdin, session.signal)) {
    number++;
    try {
      if (session.signal.aborted || !(await runLine(session, line, NEVER))) break;
    } catch (cause) {
      const Failure = cause instanceof UsageError ? UsageError : Error;
      throw new Failure(`Line ${number}: ${(cause as Error).message}`, { cause });
    }
  }
  if (session.script.isInMacro && !session.signal.aborted) throw new Error(NO_END);
}

async function runInteractive(session: Session, terminal: Terminal): Promise<void> {
  const { script } = session;
  for (;;) {
    const input = await terminal.read(script.isInMacro ? 'macro> ' : 'rxfid> ');
    if (input.kind === 'end') break;
    if (input.kind === 'cancel') {
      if (!script.isInMacro) break;
      script.abandonMacro();
      tell('The macro was not stored.');
      continue;
    }
    try {
      if (!(await runLine(session, input.text, terminal.keys))) break;
    } catch (error) {
      tell((error as Error).message);
      // What was pasted after a mask that failed must not go on to write to every tag.
      if (!script.isInMacro && (await terminal.dropPaste())) tell('The lines after it were not sent.');
    }
  }
  if (script.isInMacro) tell(NO_END);
}

function reportLink(reader: Reader, say: (message: string) => void): void {
  reader.link.subscribe((link) => link.state === 'connected' && link.refused?.map(refusalText).forEach(say));
  reader.link.pipe(distinctUntilKeyChanged('state'), skip(1)).subscribe((link) => {
    if (link.state === 'reconnecting') say(`Reconnecting. ${link.error.message}`);
    if (link.state === 'connected')
      say('Connected again, with your settings put back and descriptors disarmed.');
  });
}
