import type { Profile } from '@rxfid/codec';
import { check, profileType } from '@rxfid/codec/internal';
import { choice } from '../../arguments.js';
import { UsageError } from '../../failure.js';
import { SETTING_NAMES } from './profile-text.js';

const SWITCHES: Readonly<Record<string, boolean>> = { on: true, yes: true, off: false, no: false };

/** The profile that `--set name=value` flags stand for. One flag may hold several, between commas or spaces. */
export function parseAssignments(flags: readonly string[]): Profile {
  const assignments = flags.flatMap((text) => text.trim().split(/[,\s]+(?=[a-z][\w-]*\s*=)/i));
  return Object.assign({}, ...assignments.map(parseAssignment)) as Profile;
}

function parseAssignment(text: string): Profile {
  const [, typedName, value] = /^([\w-]+)\s*=\s*(.+)$/s.exec(text) ?? [];
  if (typedName === undefined || value === undefined) {
    throw new UsageError('--set takes name=value, such as attenuation=12.');
  }
  const name = settingNamed(typedName);
  // The profile's own check decides which reading of the text is meant, and words the complaint.
  const [first, ...others] = readingsOf(value).map((reading) =>
    check(profileType, { [name]: reading }, 'The profile'),
  );
  const result = others.find(({ _tag }) => _tag === 'Right') ?? first!;
  if (result._tag === 'Right') return result.right;
  throw new UsageError(`--set: ${result.left.message}`);
}

function settingNamed(name: string): keyof Profile {
  try {
    return choice(SETTING_NAMES)(name);
  } catch {
    throw new UsageError(`--set has no setting "${name}". The names are ${SETTING_NAMES.join(', ')}.`);
  }
}

function readingsOf(text: string): unknown[] {
  const lower = text.toLowerCase();
  if (/^[+-]?\d+$/.test(text)) return [Number(text), ...(/^[01]$/.test(text) ? [text === '1'] : [])];
  if (Object.hasOwn(SWITCHES, lower)) return [text, SWITCHES[lower]];
  try {
    return [JSON.parse(/^(true|false)$/.test(lower) ? lower : text)];
  } catch {
    return [text, lower.replace('khz', 'kHz'), text.toUpperCase()];
  }
}
