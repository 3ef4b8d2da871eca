import type { Mask, Profile } from '@rxfid/codec';
import type { Reader } from '@rxfid/reader';
import { describeMask } from '../describe-mask.js';

const LONG_PAUSE_MS = 1000;

/** The settings that would hide tags, each with the command that undoes it. */
export function settingWarnings(settings: Profile): string[] {
  const {
    target,
    selectType = 0,
    selectLoops,
    outerLoops,
    innerLoops,
    pauseMs = 0,
    attenuation = 8,
  } = settings;
  const warnings = [
    target === 'B' && 'The target is B: fresh tags do not answer, and masks pick the wrong tags. IT0 sets A.',
    target === undefined && 'The reader does not report its target. If it is B, tags are hidden. IT0 sets A.',
    selectType !== 0 &&
      `The select type is ${selectType}, which may leave tags out by their SL flag. ID resets the inventory settings.`,
    selectLoops === 0 &&
      'The select loop count is 0, so masks may not be sent and tags may stay quiet. IW1 sends them.',
    outerLoops === 0 && 'The outer loop count is 0, so T may find nothing. IOFF runs it until stopped.',
    innerLoops === 0 && 'The inner loop count is 0, so T may find nothing. ID resets the inventory settings.',
    pauseMs >= LONG_PAUSE_MS &&
      `The reader pauses ${pauseMs} ms between cycles, and misses what passes. IP0 ends that.`,
    attenuation < 8 &&
      `The attenuation is ${attenuation}, below the documented range. That may break radio regulations.`,
  ];
  return warnings.filter((warning) => warning !== false);
}

export async function maskWarnings(reader: Reader): Promise<string[]> {
  const masks: Required<Mask>[] = [];
  for (const index of [0, 1, 2, 3]) masks.push(await reader.getMask(index));
  if (!masks.some(({ active }) => active))
    return ['No mask is active, so nothing brings back a tag that has gone quiet. MR resets the masks.'];

  return masks.flatMap((mask, index) => {
    const letsAllAnswer = mask.bits === 0 && !['flip', 'all-but', 'remove'].includes(mask.action);
    if (!mask.active || letsAllAnswer) return [];
    return `Mask ${index} may hide tags: ${describeMask(mask)}. MR resets the masks.`;
  });
}

export async function accessWarnings(reader: Reader): Promise<string[]> {
  const isSet = (await reader.getAccessPassword()) !== '00000000';
  return isSet
    ? ['An access password is set, so memory reads may fail on tags with another. KAR clears it.']
    : [];
}
