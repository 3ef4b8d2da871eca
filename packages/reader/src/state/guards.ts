import type { Guard } from '@rxfid/codec';
import { guardOf, redactCommand } from '@rxfid/codec/internal';
import { ReaderError } from '../error.js';

const RISKS: Record<Guard, string> = {
  bootloader: 'may start the bootloader, after which the reader answers nothing until it is power-cycled',
  registers: "writes to the radio chip's registers, which can take it outside radio regulations",
  frequency: 'changes the frequency, which is for regulatory tests and qualified installers only',
  attenuation: 'asks for attenuation outside 8 to 19, and so for more power than unlicensed use may allow',
  arm: 'arms a descriptor that changes every tag that answers, until it is switched off',
};

/** Refuses a command that needs an opt-in which the caller has not given. */
export function enforceGuards(command: string, allow: readonly Guard[] = []): void {
  const guard = guardOf(command);
  if (guard === undefined || (Array.isArray(allow) && allow.includes(guard))) return;
  throw new ReaderError(
    'guarded',
    `${redactCommand(command)} ${RISKS[guard]}. To send it, allow "${guard}".`,
    {
      cause: guard,
    },
  );
}
