import { either } from 'fp-ts';
import { fail, type Result } from '../error.js';
import { guardOf } from '../guards/index.js';
import { normalizeCommand } from './wire-text.js';

export const MAX_MACRO_LINES = 256;

/** A line as the start-up macro stores it, unless no macro may hold it. The guards are for the caller to apply. */
export function checkMacroLine(line: string): Result<string> {
  return either.flatMap(normalizeCommand(line), (command) => {
    if (/^(END|NM|BRS)/.test(command))
      return fail('invalid-argument', 'It would end, change or restart the macro itself.');
    if (guardOf(command) === 'bootloader') {
      return fail(
        'invalid-argument',
        'It would silence the reader at every start, so the macro could never be erased.',
      );
    }
    return either.right(command);
  });
}
