/** How one area of a tag is locked. */
export type LockState = 'unlocked' | 'permanently-unlocked' | 'locked' | 'permanently-locked';

/** The lock state of each area. A locked bank can still be read; a locked password cannot. */
export interface Locks {
  /** Words 0 and 1 of the reserved bank. */
  readonly killPassword: LockState;
  /** Words 2 and 3 of the reserved bank. */
  readonly accessPassword: LockState;
  /** The EPC bank. */
  readonly epc: LockState;
  /** The TID bank. */
  readonly tid: LockState;
  /** The user bank. */
  readonly user: LockState;
}

/** Indexed by an area's pair of bits: (lock, permanent). */
export const LOCK_STATES = ['unlocked', 'permanently-unlocked', 'locked', 'permanently-locked'] as const;

const AREAS_FROM_THE_TOP = ['killPassword', 'accessPassword', 'epc', 'tid', 'user'] as const;
const PERMANENT = 0b01;

export function allows(state: LockState, secured: boolean): boolean {
  return state === 'locked' ? secured : state !== 'permanently-locked';
}

/** Applies 10 mask bits and 10 action bits. A tag refuses the whole command if it would alter a permanent state. */
export function applyLockBits(locks: Locks, lockBits: number): Locks | undefined {
  const next = { ...locks };
  for (const [index, area] of AREAS_FROM_THE_TOP.entries()) {
    const shift = 8 - 2 * index;
    const mask = (lockBits >> (shift + 10)) & 0b11;
    const action = (lockBits >> shift) & 0b11;
    const before = LOCK_STATES.indexOf(locks[area]);
    const after = (before & ~mask) | (action & mask);
    if (before & PERMANENT && after !== before) return undefined;
    next[area] = LOCK_STATES[after]!;
  }
  return next;
}
