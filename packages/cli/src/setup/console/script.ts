import type { Guard } from '@rxfid/codec';
import {
  checkMacroLine,
  guardOf,
  MAX_MACRO_LINES,
  normalizeCommand,
  redactCommand,
  riskOf,
} from '@rxfid/codec/internal';
import { UsageError } from '../../failure.js';

/** Something that has passed every check, and may be sent. */
export type Step =
  | { readonly kind: 'command'; readonly text: string }
  | { readonly kind: 'macro'; readonly lines: readonly string[]; readonly append: boolean };

/** Turns lines into steps. A macro is held back until its `END`, so the reader never has half of one. */
export class Script {
  private macro: { lines: string[]; append: boolean; hasRefusedLine: boolean } | undefined;

  constructor(private readonly allow: readonly Guard[] = []) {}

  get isInMacro(): boolean {
    return this.macro !== undefined;
  }

  /** Gives the step that this line completes, if any. Throws if the line is refused. */
  take(line: string): Step | undefined {
    const { macro } = this;
    if (macro === undefined) return this.begin(this.checked(line));
    if (line.trim().toUpperCase() === 'END') {
      this.macro = undefined;
      if (macro.hasRefusedLine) throw new Error('The macro was not stored, as a line of it was refused.');
      return { kind: 'macro', lines: macro.lines, append: macro.append };
    }
    try {
      macro.lines.push(this.checkedForMacro(line, macro.lines.length));
      return undefined;
    } catch (error) {
      // The lines that follow still belong to the macro, and must not be run in its place.
      macro.hasRefusedLine = true;
      throw error;
    }
  }

  abandonMacro(): void {
    this.macro = undefined;
  }

  private begin(text: string): Step | undefined {
    if (text === 'END') throw new Error('END closes a macro, and none was begun with NMW or NMA.');
    if (!/^NM[WA]/.test(text)) return { kind: 'command', text };
    if (text.length > 3) throw new Error(`${text.slice(0, 3)} stands alone. Its lines follow it, up to END.`);
    this.macro = { lines: [], append: text === 'NMA', hasRefusedLine: false };
    return undefined;
  }

  private checkedForMacro(line: string, linesBefore: number): string {
    const text = this.checked(line);
    const checked = checkMacroLine(text);
    if (checked._tag === 'Left') throw new Error(`A macro cannot hold that line. ${checked.left.message}`);
    if (linesBefore === MAX_MACRO_LINES) throw new Error(`A macro holds up to ${MAX_MACRO_LINES} commands.`);
    return text;
  }

  private checked(line: string): string {
    const command = normalizeCommand(line);
    if (command._tag === 'Left') throw new Error(command.left.message);
    const guard = guardOf(command.right);
    if (guard === undefined || this.allow.includes(guard)) return command.right;
    throw new UsageError(`${redactCommand(command.right)} ${riskOf(guard)}. It needs --allow ${guard}.`);
  }
}

export function entersBootloader(step: Step): boolean {
  return step.kind === 'command' && step.text === 'BOOTLOADER';
}
