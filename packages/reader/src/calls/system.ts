import { commands } from '@rxfid/codec';
import { hasCode, ReaderError, unwrap } from '../error.js';
import { enforceGuards } from '../state/guards.js';
import type { CommandSender } from '../state/command-sender.js';
import { checkMacro, playMacro, storeMacro } from '../settings/macro.js';
import type { Caller } from './caller.js';
import type { CallOptions, GuardedOptions } from './options.js';

/** Options of {@link SystemCalls.writeMacro}. */
export interface MacroOptions extends GuardedOptions {
  /** Adds the lines to the macro in place of replacing it. The command for this is assumed. Default: false. */
  readonly append?: boolean;
}

/** A reader's firmware, start-up macro and engineering commands. */
export interface SystemCalls {
  /** The firmware's version. The TR100's manual does not list the command, so it may reject as `unsupported`. */
  version(options?: CallOptions): Promise<string>;
  /** Resets the reader to its defaults and plays its macro. Earlier settings are no longer applied again. */
  reset(options?: CallOptions): Promise<void>;
  /** Stores commands that the reader plays on every reset. Each line has to pass the guards. */
  writeMacro(lines: readonly string[], options?: MacroOptions): Promise<void>;
  /** Erases the start-up macro. */
  clearMacro(options?: CallOptions): Promise<void>;
  /** Plays the start-up macro. Earlier settings are no longer applied again. */
  playMacro(options?: CallOptions): Promise<void>;
  /** The frequency, as the reader prints it. */
  getFrequency(options?: CallOptions): Promise<string>;
  /** Sets the frequency and gives what the reader then reports. The format is not documented. Needs `allow: ['frequency']`. */
  setFrequency(value: string, options?: GuardedOptions): Promise<string>;
  /** Writes a register of the radio chip. 0x14 to 0x17 hold three bytes, the others one. Needs `allow: ['registers']`. */
  setRegister(address: number, value: number, options?: GuardedOptions): Promise<void>;
  /** Makes the reader wait for firmware, and closes it. It is silent until power-cycled. Needs `allow: ['bootloader']`. */
  enterBootloader(options?: GuardedOptions): Promise<void>;
}

/** The reply's format need not be the command's, so a refusal shows only as a value that did not change. */
async function setFrequency(sender: CommandSender, value: string): Promise<string> {
  const before = await sender.call(commands.frequency, undefined);
  const after = await sender.call(commands.frequency, value);
  if (after !== before || after.replace(/\W/g, '').startsWith(value.toUpperCase())) return after;
  throw new ReaderError(
    'rejected',
    `${sender.device.name} did not take the frequency: it still reports ${after}.`,
  );
}

export function systemCalls(caller: Caller): SystemCalls {
  return {
    version: (options) => caller.command(commands.version, undefined, options),
    reset: (options) => caller.exclusive(options, (sender) => playMacro(sender, 'BRS')),
    async writeMacro(lines, options) {
      const checked = checkMacro(lines, options?.allow);
      await caller.exclusive(options, (sender) => storeMacro(sender, checked, options?.append ?? false));
    },
    clearMacro: (options) => caller.command(commands.clearMacro, undefined, options),
    playMacro: (options) => caller.exclusive(options, (sender) => playMacro(sender, 'NMP')),
    getFrequency: (options) => caller.command(commands.frequency, undefined, options),
    async setFrequency(value, options) {
      enforceGuards(unwrap(commands.frequency.request(value ?? '')).text, options?.allow);
      return caller.exclusive(options, (sender) => setFrequency(sender, value));
    },
    setRegister: (address, value, options) =>
      caller.command(commands.setRegister, { address, value }, options),
    async enterBootloader(options) {
      const request = unwrap(commands.bootloader.request());
      enforceGuards(request.text, options?.allow);
      await caller
        .exclusive(options, (sender) => sender.send(request, { promptOptional: true, timeoutMs: 500 }))
        .catch((error: unknown) => {
          // The USB port disappears, which is the sign that it worked.
          if (!hasCode(error, 'disconnected')) throw error;
        });
      await caller.backend.close();
    },
  };
}
