import { Gs1Error } from '@rxfid/gs1';
import { FileError } from '../error.js';

const MAX_SHOWN = 10;

/** What is wrong with one row. {@link RowProblems} adds the row's number. */
export class CellError extends Error {}

/** Gathers what is wrong with the rows of a file, so that they can be mended in one go. */
export class RowProblems {
  private readonly shown: string[] = [];
  private count = 0;

  /** Does the work for one row, and notes the problem if it throws one. */
  check(row: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof CellError || error instanceof Gs1Error)) throw error;
      if (++this.count <= MAX_SHOWN) this.shown.push(`  Row ${row}: ${error.message}`);
    }
  }

  throwIfAny(heading: string): void {
    if (this.count === 0) return;
    const more = this.count > MAX_SHOWN ? [`  and ${this.count - MAX_SHOWN} more.`] : [];
    throw new FileError('bad-rows', [heading, ...this.shown, ...more].join('\n'));
  }
}
