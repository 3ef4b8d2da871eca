// The one table of guarded commands. It imports nothing, so that the command's help can list it without loading the codec.

/**
 * A kind of command that is sent only on request.
 *
 * - `bootloader`: the reader stops answering until it is power-cycled.
 * - `registers`: a write to the radio chip's registers.
 * - `frequency`: a change of frequency, which may break radio regulations.
 * - `attenuation`: a value outside the documented range, whose power may break radio regulations.
 * - `arm`: a write, lock or kill descriptor that acts on every tag that answers.
 */
export type Guard = 'bootloader' | 'registers' | 'frequency' | 'attenuation' | 'arm';

// Each pattern lets only the forms that are known to be safe through, since it is unknown how loosely the firmware parses.
const GUARDS: Readonly<Record<Guard, { readonly pattern: RegExp; readonly risk: string }>> = {
  bootloader: { pattern: /^B(?!RS$)/, risk: 'may silence the reader until it is power-cycled' },
  registers: {
    pattern: /^C(?![SR]?$)/,
    risk: "writes to the radio chip's registers, which may break radio regulations",
  },
  frequency: { pattern: /^RF./, risk: 'changes the frequency, which may break radio regulations' },
  attenuation: {
    pattern: /^RA(?!(0?[89]|1\d)?$)/,
    risk: 'sets attenuation outside 8 to 19, which may break radio regulations',
  },
  arm: {
    // Up to firmware 1.3.3, a write descriptor's flag 2 arms it as flag 1 does.
    pattern: /^XW(?!R?$|[0-3]($|[048C]))|^K[LK][^0]/,
    risk: 'arms a write, lock or kill that acts on every tag that answers',
  },
};

export const GUARD_NAMES = Object.keys(GUARDS) as readonly Guard[];

/** What a command behind the guard does, worded to follow the command in a sentence. */
export function riskOf(guard: Guard): string {
  return GUARDS[guard].risk;
}

/** The guard that holds back an upper-case command, if one does. */
export function guardOf(command: string): Guard | undefined {
  return GUARD_NAMES.find((guard) => GUARDS[guard].pattern.test(command));
}
