import type { Frame, Guard, Profile } from '@rxfid/codec';
import { parseLine } from '@rxfid/codec/internal';
import type { Reader } from '@rxfid/reader';
import { failedAs } from '../error.js';
import type { Findings } from './finding.js';

/** A reply, whether the reader took the command or not. */
export interface Answer {
  readonly outcome: 'answered' | 'unknown' | 'error';
  readonly lines: readonly string[];
  readonly fields: ReadonlyMap<string, string>;
  /** The command and the start of its reply, to quote. */
  readonly seen: string;
}

/** What one inventory printed. */
export interface Sample {
  readonly tagLines: readonly string[];
  readonly stopLine: string;
  readonly frames: readonly Frame[];
  /** Whether the doctor stopped it before it ended by itself. */
  readonly wasStopped: boolean;
}

/** One or more questions about a reader. It records each answer as soon as it has it. */
export interface Check {
  /** What it looks at, for a person who is waiting. */
  readonly subject: string;
  readonly settles: readonly (keyof Findings)[];
  run(session: DoctorSession): Promise<void>;
}

/** A reader under examination, and what has been learnt of it. */
export class DoctorSession {
  readonly findings: Findings = {};
  /** The settings at the start. One that is not here cannot be put back, and so is never changed. */
  settings: Profile = {};
  /** How many tags the adaptive inventory found. */
  tagCount = 0;
  readonly warnings: string[] = [];
  /** What was changed and could not be put back. */
  readonly unrestored: string[] = [];

  constructor(
    readonly reader: Reader,
    readonly signal: AbortSignal,
    /** Everything on the wire so far, with each command that was sent in `«»`. */
    readonly wire: () => string,
  ) {}

  async ask(command: string, allow?: readonly Guard[]): Promise<Answer> {
    const lines: string[] = [];
    let outcome: Answer['outcome'] = 'answered';
    try {
      await this.reader.send(command, { allow, onLine: (line) => lines.push(line) });
    } catch (error) {
      if (!failedAs(error, 'unsupported', 'rejected')) throw error;
      outcome = error.code === 'unsupported' ? 'unknown' : 'error';
    }
    const frames = lines.map(parseLine);
    const fields = new Map(frames.flatMap((frame) => (frame?.type === 'fields' ? frame.fields : [])));
    const reply = lines.length === 0 ? 'nothing' : `"${lines[0]}"${lines.length > 1 ? ' and more' : ''}`;
    return { outcome, lines, fields, seen: `${command} gave ${reply}` };
  }

  /** Runs an inventory until it ends, has printed `reads` tag lines, or has had its time. */
  async sample(command: string, { reads = Infinity, limitMs = 1000 } = {}): Promise<Sample> {
    const enough = new AbortController();
    const lines: string[] = [];
    const tagLines: string[] = [];
    const { scheduler } = this.reader;
    const stop = (): void => enough.abort();
    // The time counts from the first line. Until then, this only bounds the wait for a reader that prints none.
    let timer = scheduler.schedule(stop, limitMs + 5000);
    const onLine = (line: string): void => {
      if (lines.push(line) === 1) {
        timer.unsubscribe();
        timer = scheduler.schedule(stop, limitMs);
      }
      if (line.startsWith('TAG=') && tagLines.push(line) >= reads) stop();
    };
    try {
      await this.reader.send(command, { onLine, signal: AbortSignal.any([enough.signal, this.signal]) });
    } finally {
      timer.unsubscribe();
    }
    // A run that was cut short proves nothing.
    this.signal.throwIfAborted();
    const stopLine = lines.find((line) => line.startsWith('STOPINVENTORY')) ?? '';
    const frames = lines.flatMap((line) => parseLine(line) ?? []);
    return { tagLines, stopLine, frames, wasStopped: enough.signal.aborted };
  }

  /** Runs an experiment, and `restore` however that ends. Neither is cut short by Ctrl-C. */
  async withRestore<Value>(
    what: string | readonly string[],
    experiment: () => Promise<Value>,
    restore: () => Promise<unknown>,
  ): Promise<Value> {
    try {
      return await experiment();
    } finally {
      await restore()
        .catch(restore)
        .catch(() => this.unrestored.push(...[what].flat()));
    }
  }

  /** Runs an experiment with these settings in force. Gives nothing if one of them could not be put back. */
  async withSettings<Value>(wanted: Profile, experiment: () => Promise<Value>): Promise<Value | undefined> {
    const names = Object.keys(wanted) as (keyof Profile)[];
    if (names.some((name) => this.settings[name] === undefined)) return undefined;
    const before = Object.fromEntries(names.map((name) => [name, this.settings[name]])) as Profile;
    const run = async (): Promise<Value> => {
      await this.reader.configure(wanted);
      this.settings = { ...this.settings, ...wanted };
      return experiment();
    };
    return this.withRestore(names, run, () => {
      this.settings = { ...this.settings, ...before };
      return this.reader.configure(before);
    });
  }

  /** An experiment that changes one setting of a profile. Gives nothing if the reader did not report that setting. */
  async withSettingRestored<Value>(
    name: keyof Profile,
    experiment: () => Promise<Value>,
  ): Promise<Value | undefined> {
    const before = this.settings[name];
    if (before === undefined) return undefined;
    return this.withRestore(name, experiment, () => this.reader.configure({ [name]: before }));
  }
}
