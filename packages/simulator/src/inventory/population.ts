import type { FieldTag } from '../field/field.js';
import type { Device } from '../firmware/device.js';
import type { Mask } from '../firmware/settings.js';
import { SELECT_ACTIONS, SL, type Pass } from '../gen2/flags.js';
import { hexToWords } from '../hex.js';
import { FLOOR_DB, powerDb, receiverGainDb } from './signal.js';

const SEL = { withoutSl: 2, withSl: 3 };

/** Powers the tags in front of an antenna, and returns those that woke. */
export function wake(device: Device, antenna: number, pass: Pass): FieldTag[] {
  const awake: FieldTag[] = [];
  for (const tag of device.field.tags) {
    if (powerDb(tag, antenna, device) < FLOOR_DB) continue;
    tag.chip.flags.energise(pass);
    if (!device.random.chance(tag.conditions.missRate)) awake.push(tag);
  }
  return awake;
}

/** Sends the active masks as Selects, in order. */
export function select({ settings, quirks, nowMs }: Device, tags: readonly FieldTag[]): void {
  for (let loop = 0; loop < settings.selectLoops; loop++) {
    for (const { active, target, action, bank, bitAddress, bitLength, data } of settings.masks) {
      if (!active) continue;
      const bits = hexToWords(`${data}00`);
      const flag = target === 1 || quirks.maskTarget === 'always-sl' ? SL : settings.session;
      const [matching, others] = SELECT_ACTIONS[action]!;
      for (const { chip } of tags) {
        chip.flags.change(flag, chip.matches(bank, bitAddress, bitLength, bits) ? matching : others, nowMs);
      }
    }
  }
}

/** The tags that take part in a Query and that the receiver can hear. */
export function query(
  device: Device,
  antenna: number,
  tags: readonly FieldTag[],
  selected: boolean,
): FieldTag[] {
  const { session, target, masks, selectType } = device.settings;
  const { maskTarget, slQuery } = device.quirks;
  const asksForSl = ({ active, target }: Mask): boolean =>
    active && (maskTarget === 'always-sl' || (slQuery === 'by-masks' && target === 1));
  const sel = selected && masks.some(asksForSl) ? SEL.withSl : selectType;
  return tags.filter((tag) => {
    const { flags } = tag.chip;
    const slFits = sel < SEL.withoutSl || flags.isAsserted(SL) === (sel === SEL.withSl);
    return slFits && flags.isAsserted(session) === (target === 0) && isHeard(tag, antenna, device);
  });
}

export function isHeard(tag: FieldTag, antenna: number, device: Device): boolean {
  return powerDb(tag, antenna, device) + Math.min(0, receiverGainDb(device.settings)) >= FLOOR_DB;
}
