import { readTextFile } from '@rxfid/files/node';
import { formatProfile, parseProfile, type Guard, type Profile } from '@rxfid/codec';
import type { Reader } from '@rxfid/reader';
import { withReader } from '../../open-reader.js';
import type { PortFlags } from '../../port-flags.js';

import { failedAs, interruptibly } from '../../interruption.js';
import { printWrapped, tell } from '../../print.js';
import { whileWaiting } from '../../status-line.js';
import { checkAttenuation } from '../check-attenuation.js';
import { parseAssignments } from './assignments.js';
import { describeProfile, unreported } from './profile-text.js';

export interface ConfigOptions extends PortFlags {
  readonly format: 'text' | 'json';
  readonly set?: readonly string[];
  readonly apply?: string;
  readonly persist?: boolean;
  readonly allow?: readonly Guard[];
}

const MAX_PROFILE_BYTES = 2 ** 20;

export async function config(port: string, options: ConfigOptions): Promise<void> {
  const assigned = options.set && parseAssignments(options.set);
  const profile =
    options.apply === undefined ? assigned : { ...(await loadProfile(options.apply)), ...assigned };
  checkAttenuation(profile?.attenuation, options.allow);

  await interruptibly(({ signal }) =>
    withReader(port, { flags: options, signal, reconnect: false }, async (reader) => {
      // A change takes no signal: it is brief, and half a profile is worse than either the old or the new one.
      if (profile) await apply(reader, profile, options);
      const snapshot = await whileWaiting('Reading the settings', reader.snapshot({ signal }));
      if (options.persist && !profile) {
        checkAttenuation(snapshot.attenuation, options.allow);
        await apply(reader, snapshot, options);
      }
      show(snapshot, options);
    }),
  );
}

async function loadProfile(path: string): Promise<Profile> {
  const profile = parseProfile(await readTextFile(path, MAX_PROFILE_BYTES));
  if (profile._tag === 'Right') return profile.right;
  throw new Error(`Cannot apply ${path}: ${profile.left.message}`, { cause: profile.left });
}

async function apply(reader: Reader, profile: Profile, options: ConfigOptions): Promise<void> {
  const { allow, persist, apply: path } = options;
  const count = Object.keys(profile).length;
  const settings = `${count} ${count === 1 ? 'setting' : 'settings'}`;
  const source = [path, ...(options.set ?? [])].filter(Boolean).join(', ') || 'the current settings';
  if (persist) tell(`Replacing the start-up macro of ${reader.name} with ${source}. The old macro is lost.`);
  try {
    const changing = persist ? reader.persist(profile, { allow }) : reader.configure(profile, { allow });
    await whileWaiting(persist ? 'Storing the start-up macro' : 'Applying the settings', changing);
  } catch (cause) {
    if (!failedAs(cause, 'rejected', 'unsupported')) throw cause;
    throw new Error(`${cause.message}\nThe settings before that one are in force.`, { cause });
  }
  tell(
    persist
      ? `Stored ${settings}, which the reader now applies at every start.`
      : `Applied ${settings} until the reader is reset. --persist keeps them.`,
  );
}

function show(snapshot: Profile, { format }: ConfigOptions): void {
  if (format === 'json') process.stdout.write(formatProfile(snapshot));
  else describeProfile(snapshot).forEach(printWrapped);

  const missing = unreported(snapshot);
  if (missing.length > 0)
    tell(
      `Left out, as this reader does not report them in a form that a profile holds: ${missing.join(', ')}.`,
    );
}
