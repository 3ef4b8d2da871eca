import type { RefusedSetting } from '../state/user-settings.js';

/** The reader answers. */
export interface Connected {
  /** Tells this state from the others. */
  readonly state: 'connected';
  /**
   * Present while the reader refuses settings that it had taken before a reset or a reconnect. The link emits this state
   * again whenever the list changes.
   */
  readonly refused?: readonly RefusedSetting[];
}

/** The link is down, and rxfid is trying to get it back. */
export interface Reconnecting {
  /** Tells this state from the others. */
  readonly state: 'reconnecting';
  /** The attempt that comes next, from 1. */
  readonly attempt: number;
  /** What ended the link, or why the last attempt failed. */
  readonly error: Error;
}

/** The link has ended for good. */
export interface Closed {
  /** Tells this state from the others. */
  readonly state: 'closed';
  /** What ended it. After `close()` it is absent, unless there is a `captureError`, which it then repeats. */
  readonly error?: Error;
  /** Present if the capture could not be finished, so that its last records may be missing. */
  readonly captureError?: Error;
  /** Present if the link ended before all that a run or a call had changed on the reader was put back. */
  readonly unrestored?: true;
}

/** The state of the link to a reader. */
export type LinkState = Connected | Reconnecting | Closed;
