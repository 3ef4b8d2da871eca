import { either } from 'fp-ts';
import * as t from 'io-ts';
import { antennaType, multiplexerType, type Multiplexer } from '../commands/antennas.js';
import { maskType, type Mask } from '../commands/masks.js';
import { settingRows, type Settings } from '../commands/settings.js';
import { fail, type Result } from '../error.js';
import { excerpt } from '../frames/printable.js';
import { check } from '../schema/check.js';
import { list, object, ruled } from '../schema/structures.js';
import { flag } from '../schema/values.js';

/** Settings to apply together. What is left out stays as it is. A profile has no place for a password or a descriptor. */
export interface Profile extends Partial<Settings> {
  /** The antenna in use while the multiplexer is off, 1 to 4. */
  readonly antenna?: number;
  /** How many antennas the multiplexer sequences, 1 to 4. */
  readonly antennaCount?: number;
  /** Whether each tag line ends with its antenna. */
  readonly antennaReporting?: boolean;
  /** How the reader moves between antennas. */
  readonly multiplexer?: Multiplexer;
  /** Up to four masks, which replace all those on the reader. An empty list restores the default. None may compare a password. */
  readonly masks?: readonly Mask[];
}

const PROFILE_VERSION = 1;

const profileMask = ruled(maskType, ({ bank, data }) =>
  bank === 'reserved' && data !== ''
    ? 'compares the reserved bank, and a profile holds no password'
    : undefined,
);

export const profileType = object(
  {},
  {
    ...Object.fromEntries(Object.entries(settingRows).map(([name, row]) => [name, row.params])),
    antenna: antennaType,
    antennaCount: antennaType,
    antennaReporting: flag(),
    multiplexer: multiplexerType,
    masks: list(profileMask, 0, 4),
  },
) as t.Type<Profile>;

/** Reads the text of a profile file. A misspelt key or a value out of range is a failure that names it. */
export function parseProfile(text: string): Result<Profile> {
  const json = either.tryCatch(
    (): unknown => JSON.parse(text.replace(/^\uFEFF/, '')),
    (error) => withLineNumber((error as Error).message, text),
  );
  if (either.isLeft(json)) return fail('invalid-argument', `The profile is not JSON: ${excerpt(json.left)}.`);
  if (!t.UnknownRecord.is(json.right)) return fail('invalid-argument', 'The profile must be a JSON object.');

  const { version, ...profile } = json.right;
  if (version === PROFILE_VERSION) return check(profileType, profile, 'The profile');
  return typeof version === 'number' && version > PROFILE_VERSION
    ? fail('invalid-argument', `The profile has version ${version}, which needs a newer release of rxfid.`)
    : fail('invalid-argument', `The profile needs "version": ${PROFILE_VERSION}, as a number.`);
}

/** A message of `JSON.parse` with a line for its position, and without the text that it quotes, which may be secret. */
export function withLineNumber(message: string, text: string): string {
  const lineAt = (position: string): number => text.slice(0, Number(position)).split('\n').length;
  return message
    .replace(/ in JSON at position (\d+).*/, (_, position: string) => ` on line ${lineAt(position)}`)
    .replace(/, (\.\.\.)?".*/s, '. Check that all text is in double quotes')
    .replace(/\s+/g, ' ');
}

/** The text of a profile file: JSON, with the format's version. */
export function formatProfile(profile: Profile): string {
  return `${JSON.stringify({ version: PROFILE_VERSION, ...profile }, null, 2)}\n`;
}
