import type { Quirks } from '@rxfid/simulator';

/** Which way a reader goes on one of the simulator's switches, or why that is not known. */
export type Finding<Name extends keyof Quirks = keyof Quirks> =
  | { readonly value: Quirks[Name]; readonly seen: string }
  | { readonly value?: undefined; readonly reason: string };

export type Findings = { -readonly [Name in keyof Quirks]?: Finding<Name> };

export function found<const Value>(value: Value, seen: string): { value: Value; seen: string } {
  return { value, seen };
}

export function undetermined(reason: string): { reason: string } {
  return { reason };
}

const NEEDS_WRITE = undetermined('it takes a write to a tag');
const NEEDS_WRONG_PASSWORD = undetermined(
  'it takes a wrong password, after which some tags shut a reader out',
);
const RISKS_MACRO = undetermined('the start-up macro cannot be listed, so it could not be put back');
const NEEDS_TRIGGER = undetermined('a trigger cannot be read back, and it takes a signal on an input');

/** What cannot be tried safely, or in a few seconds, on any reader. */
export const NEVER_TRIED: Findings = {
  banner: undetermined('it takes a reset, which would lose settings and play the macro'),
  busyInput: undetermined('sending before the prompt could join two commands into a third'),
  durationWrap: undetermined('it takes a run of more than 65 s'),
  writeResultKey: NEEDS_WRITE,
  descriptorOrder: NEEDS_WRITE,
  writeArming: undetermined('trying it could arm a write'),
  lockWithoutPassword: undetermined('it takes a lock on a tag'),
  failureText: NEEDS_WRONG_PASSWORD,
  resultLines: NEEDS_WRONG_PASSWORD,
  afterWrongPassword: NEEDS_WRONG_PASSWORD,
  lowAttenuation: undetermined('it would raise the power beyond the documented range'),
  macroAppend: RISKS_MACRO,
  macroPrompt: RISKS_MACRO,
  macroReplies: undetermined('playing the start-up macro may change settings or tags'),
  triggerPrompt: NEEDS_TRIGGER,
  triggerMode: NEEDS_TRIGGER,
  xpc: undetermined('it takes a tag with XPC words whose EPC is known beforehand'),
};
