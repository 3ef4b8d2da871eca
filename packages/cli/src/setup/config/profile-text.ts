import type { Multiplexer, Profile } from '@rxfid/codec';
import { describeMask } from '@rxfid/diagnostics';
import { columns } from '../../print.js';

const GROUPS = ['Inventory', 'Radio', 'Antennas', 'Receiver', 'Masks'] as const;

/** Each key of a profile, with its group and what it means. */
const KEYS: Readonly<Record<keyof Profile, readonly [group: (typeof GROUPS)[number], meaning: string]>> = {
  q: ['Inventory', 'a round starts with 2^q slots'],
  session: ['Inventory', 'Gen2 session'],
  target: ['Inventory', 'the flag of the tags that answer'],
  pauseMs: ['Inventory', 'pause between cycles'],
  loopFields: ['Inventory', 'loop fields on the lines of T'],
  selectLoops: ['Inventory', 'how often the masks are sent'],
  outerLoops: ['Inventory', 'outer loops of T'],
  innerLoops: ['Inventory', 'inner loops of T'],
  selectType: ['Inventory', 'values not documented'],
  attenuation: ['Radio', '8 to 19; higher means less power'],
  airProtocol: ['Radio', 'Tari, modulation, link frequency'],
  antenna: ['Antennas', 'in use while the multiplexer is off'],
  antennaCount: ['Antennas', 'how many the multiplexer takes'],
  antennaReporting: ['Antennas', 'antenna numbers on tag lines'],
  multiplexer: ['Antennas', 'how the reader changes antennas'],
  gainDb: ['Receiver', 'gain'],
  hysteresisDb: ['Receiver', 'hysteresis'],
  mixerAttenuation: ['Receiver', '8 dB less at the mixer'],
  mixerAmplification: ['Receiver', '10 dB more at the mixer'],
  lowPass: ['Receiver', 'low-pass step'],
  highPass: ['Receiver', 'high-pass step'],
  filterBypass: ['Receiver', 'filters bypassed'],
  acSpeedUp: ['Receiver', 'AC speed-up'],
  masks: ['Masks', ''],
};

export const SETTING_NAMES = Object.keys(KEYS) as (keyof Profile)[];

export function unreported(snapshot: Profile): string[] {
  return SETTING_NAMES.filter((name) => snapshot[name] === undefined);
}

/** The settings under headings, each by its key in a profile file. */
export function describeProfile(profile: Profile): string[] {
  const names = SETTING_NAMES.filter((name) => name !== 'masks' && profile[name] !== undefined);
  const rows = columns(names.map((name) => [name, valueText(profile, name), KEYS[name][1]]));
  return GROUPS.flatMap((group) => {
    const lines =
      group === 'Masks' ? maskLines(profile.masks) : rows.filter((_, at) => KEYS[names[at]!][0] === group);
    return lines.length > 0 ? [group, ...lines] : [];
  });
}

function maskLines(masks: Profile['masks']): string[] {
  if (masks === undefined) return [];
  if (masks.length === 0) return ['  the default: every tag answers'];
  return masks.map((mask, index) => {
    const flag = mask.target === 'selected' ? ', on the SL flag' : '';
    return `  ${index}  ${mask.active === false ? 'off' : 'on '}  ${describeMask(mask)}${flag}`;
  });
}

function valueText(profile: Profile, name: keyof Profile): string {
  const value = profile[name];
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value !== 'object') return String(value);
  if ('tariUs' in value) return `${value.tariUs} us, ${value.modulation}, ${value.linkFrequencyKhz} kHz`;
  return 'mode' in value ? multiplexerText(value) : '';
}

function multiplexerText(multiplexer: Multiplexer): string {
  switch (multiplexer.mode) {
    case 'sequence':
      return `sequence ${multiplexer.antennas.join(',')}, passes ${multiplexer.passes ?? 1}`;
    case 'timed':
      return `timed, ${multiplexer.dwellMs} ms${multiplexer.preempt ? ', pre-empt' : ''}`;
    default:
      return `mode ${multiplexer.mode}`;
  }
}
