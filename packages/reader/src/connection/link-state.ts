/** The reader answers. */
export interface Connected {
  /** Tells this state from the others. */
  readonly state: 'connected';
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
  /** What ended it, unless that was `close()`. */
  readonly error?: Error;
  /** Present if the link ended before all that a run or a call had changed on the reader was put back. */
  readonly unrestored?: true;
}

/** The state of the link to a reader. */
export type LinkState = Connected | Reconnecting | Closed;

export type LinkChange =
  | { readonly type: 'up' }
  | { readonly type: 'down'; readonly error: Error; readonly retry: boolean }
  | { readonly type: 'close' };

export function transition(current: LinkState, change: LinkChange, hasPendingCleanups: boolean): LinkState {
  if (current.state === 'closed') return current;
  const closed: Closed = { state: 'closed', ...(hasPendingCleanups && { unrestored: true }) };
  switch (change.type) {
    case 'up':
      return { state: 'connected' };
    case 'close':
      return closed;
    case 'down': {
      if (!change.retry) return { ...closed, error: change.error };
      const attempt = current.state === 'reconnecting' ? current.attempt + 1 : 1;
      return { state: 'reconnecting', attempt, error: change.error };
    }
  }
}
