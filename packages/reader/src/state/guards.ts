import type { Guard } from '@rxfid/codec';
import { guardOf, redactCommand, riskOf } from '@rxfid/codec/internal';
import { ReaderError } from '../error.js';

/** Refuses a command that needs an opt-in which the caller has not given. */
export function enforceGuards(command: string, allow: readonly Guard[] = []): void {
  const guard = guardOf(command);
  if (guard === undefined || (Array.isArray(allow) && allow.includes(guard))) return;
  const message = `${redactCommand(command)} ${riskOf(guard)}. To send it, allow "${guard}".`;
  throw new ReaderError('guarded', message, { cause: guard });
}
