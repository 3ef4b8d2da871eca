import type { Guard } from '@rxfid/codec';

/** What a command behind each guard does, to follow the command in a sentence. */
export const GUARD_RISKS: Readonly<Record<Guard, string>> = {
  bootloader: 'may silence the reader until it is power-cycled',
  registers: "writes to the radio chip's registers, which may break radio regulations",
  frequency: 'changes the frequency, which may break radio regulations',
  attenuation: 'sets attenuation outside 8 to 19, which may break radio regulations',
  arm: 'arms a write, lock or kill that acts on every tag that answers',
};
