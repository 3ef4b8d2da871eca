import { toHex } from './hex.js';

/** The areas that a Gen2 lock covers, from the top pair of its payload down. */
export const LOCK_AREAS = ['killPassword', 'accessPassword', 'epc', 'tid', 'user'] as const;

/** A part of a tag that can be locked by itself. */
export type LockArea = 'killPassword' | 'accessPassword' | 'epc' | 'tid' | 'user';

/**
 * What a lock does to an area. A locked bank needs the access password to be written. A locked password needs it to be
 * read as well. The permanent states cannot be left again.
 */
export type LockState = 'unlocked' | 'permanently-unlocked' | 'locked' | 'permanently-locked';

/** The areas to change. Those left out stay as they are. */
export type LockAreas = { readonly [Area in LockArea]?: LockState };

/** In the order of their two action bits: lock, then permanent. */
export const LOCK_STATES = ['unlocked', 'permanently-unlocked', 'locked', 'permanently-locked'] as const;

/** The 20-bit lock payload: ten mask bits, then ten action bits. */
export function toLockBits(areas: LockAreas): string {
  let mask = 0;
  let action = 0;
  for (const area of LOCK_AREAS) {
    const state = areas[area];
    const pair = state === undefined ? 0 : LOCK_STATES.indexOf(state);
    // The permanent bit is touched only when it is being set, since a tag refuses to clear it.
    mask = (mask << 2) | (state === undefined ? 0 : 0b10 | (pair & 1));
    action = (action << 2) | pair;
  }
  return toHex((mask << 10) | action, 5);
}

/** The areas that a lock payload changes. */
export function fromLockBits(bits: number): LockAreas {
  const areas: { [Area in LockArea]?: LockState } = {};
  LOCK_AREAS.forEach((area, index) => {
    const shift = 8 - 2 * index;
    const mask = (bits >>> (shift + 10)) & 0b11;
    if (mask !== 0) areas[area] = LOCK_STATES[(bits >>> shift) & mask];
  });
  return areas;
}
