import { redactCommand } from '@rxfid/codec/internal';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { tell } from '../../print.js';

export const MAX_HISTORY_LINES = 500;
const HEADER = '# rxfid history, version 1';

/** Whether a line may hold a password. A mistyped one may too, so any long run of hex must be in a command known to be safe. */
export function mayHoldPassword(line: string): boolean {
  const command = line.replace(/[^0-9a-z]/gi, '').toUpperCase();
  if (redactCommand(command) !== command) return true;
  return (
    /[0-9A-F]{8}/.test(command) &&
    !/^(M[0-3][01][01][0-7][1-3]|XW[0-3].[1-3]|XR[0-3])[0-9A-F]+$/.test(command)
  );
}

function historyPath(): string {
  const { RXFID_HISTORY, XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const stateFolder = XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state');
  return RXFID_HISTORY ?? join(stateFolder, 'rxfid', 'history');
}

/** The lines typed in earlier shells, newest first. The shell works without them, so no failure here ends it. */
export class History {
  private path = historyPath();
  private lines: string[] = [];

  load(): string[] {
    if (this.path === '') return [];
    try {
      const [header, ...lines] = readFileSync(this.path, 'utf8').trim().split(/\r?\n/);
      if (header !== HEADER && header !== '') this.giveUp('it is of a newer version, or is no history file');
      else this.lines = lines.slice(-MAX_HISTORY_LINES).reverse();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') this.giveUp((error as Error).message);
    }
    return [...this.lines];
  }

  /** Takes the newest line out of the editor's own list if it may hold a password, so that no key brings it back. */
  censor(lines: string[]): void {
    if (mayHoldPassword(lines[0] ?? '')) lines.shift();
    this.lines = lines;
  }

  save(): void {
    if (this.path === '' || this.lines.length === 0) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(this.path, [HEADER, ...this.lines.toReversed(), ''].join('\n'), { mode: 0o600 });
    } catch (error) {
      this.giveUp((error as Error).message);
    }
  }

  private giveUp(reason: string): void {
    tell(`History is not kept in ${this.path}: ${reason}.`);
    this.path = '';
  }
}
