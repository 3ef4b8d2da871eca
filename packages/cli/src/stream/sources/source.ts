import type { InventoryEvent } from '@rxfid/codec';
import type { Pausable, Scheduler } from '@rxfid/operators';
import type { LinkState } from '@rxfid/reader';
import type { Observable } from 'rxjs';
import type { Notices } from '../report/notices.js';
import type { Tally } from '../report/tally.js';

/** Where the events of `scan` or `decode` come from. */
export interface Source extends Pausable {
  readonly kind: 'reader' | 'capture' | 'log';
  readonly name: string;
  /** Starts at its subscription, and completes after the signal that the source was opened with aborts. */
  readonly events: Observable<InventoryEvent>;
  /** Only a live reader has a clock that runs between events, and a link. */
  readonly scheduler?: Scheduler;
  readonly link?: Observable<LinkState>;
  /** Gives lines for the end of the summary, such as why tags may have been missed. It is called before `close`. */
  advise?(tally: Tally, interrupted: AbortSignal): Promise<string[]>;
  close(): Promise<void> | void;
}

export type OpenSource = (stop: AbortSignal, notices: Notices) => Promise<Source>;
