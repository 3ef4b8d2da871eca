import type { Random } from '../random.js';

/** By how much a reply must beat all the others in its slot together, for the receiver to decode it. */
const CAPTURE_MARGIN_DB = 6;
/** How much that comparison varies from slot to slot, with the phases of the replies. */
const VARIATION_DB = 3;

/** The tag that is read although several answered in one slot, if any is. */
export function capturedTag<Tag>(
  answering: readonly Tag[],
  powerDb: (tag: Tag) => number,
  random: Random,
): Tag | undefined {
  const powers = answering.map((tag) => 10 ** (powerDb(tag) / 10));
  const strongest = powers.reduce((most, power) => Math.max(most, power));
  const others = powers.reduce((sum, power) => sum + power) - strongest;
  const marginDb = 10 * Math.log10(strongest / others) + VARIATION_DB * random.bell();
  return marginDb >= CAPTURE_MARGIN_DB ? answering[powers.indexOf(strongest)] : undefined;
}
