import type { Device } from '../firmware/device.js';
import { FOR_EVER } from '../firmware/settings.js';
import { antennaCommands } from './antennas.js';
import { descriptorCommands } from './descriptors.js';
import { gpioCommands } from './gpio.js';
import { radioCommands } from './radio.js';
import { badParameter, unknownCommand, type Action, type Commands, type Reply } from './reply.js';
import { scalarCommands } from './scalars.js';
import { securityCommands } from './security.js';
import { systemCommands } from './system.js';

function inventory(parameters: string, device: Device): Reply | Action {
  const match = /^(?:([1-6])([\dA-F]{1,2})?)?$/.exec(parameters);
  if (!match) return badParameter(device);
  const [, mode = '0', digits = 'FF'] = match;
  const count = mode === '0' ? device.settings.outerLoops : roundCount(digits, device);
  if (count === undefined) return badParameter(device);
  return { action: 'inventory', mode: Number(mode), passes: count === FOR_EVER ? Infinity : count };
}

function roundCount(digits: string, { quirks }: Device): number | undefined {
  if (quirks.roundCountRadix === 'hex' || digits.length === 1 || digits === 'FF') return parseInt(digits, 16);
  return /^\d+$/.test(digits) ? Number(digits) : undefined;
}

const COMMANDS = new Map(
  Object.entries({
    T: inventory,
    ...antennaCommands,
    ...descriptorCommands,
    ...gpioCommands,
    ...radioCommands,
    ...scalarCommands,
    ...securityCommands,
    ...systemCommands,
  } satisfies Commands),
);

const LONGEST_NAME = 'BOOTLOADER'.length;
/** A word that merely starts with a command's letter, such as `TEST`, is not that command with a bad parameter. */
const STRAY_WORD = /^([TGM][A-Z]|P[A-QS-Z]|C[G-Z])/;

/** Runs one upper-case command line. The longest name that starts the line is the command. */
export function execute(line: string, device: Device): Reply | Action {
  if (line === '') return [];
  for (let length = Math.min(line.length, LONGEST_NAME); length > 0; length--) {
    const command = COMMANDS.get(line.slice(0, length));
    if (command && !(length === 1 && STRAY_WORD.test(line))) return command(line.slice(length), device);
  }
  return unknownCommand(device);
}
