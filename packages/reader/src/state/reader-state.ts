import type { Request } from '@rxfid/codec';
import { stateSetBy } from '@rxfid/codec/internal';
import type { Session } from './command-sender.js';

/** Work that puts the reader back as it was. It may be run more than once. */
export type Undo = (session: Session) => Promise<void>;

/** What rxfid knows of one reader, and owes it. It outlives connections. */
export class Knowledge {
  /** For each setting with dialects, the place of this reader's in the list. */
  readonly dialects = new Map<string, number>();
  /** Clean-up that has not been seen to work yet. It comes before anything else is done. */
  readonly owed = new Set<Undo>();
  /** While a run has the reader set up its own way, how to take that back. */
  undoRun: Undo | undefined;
  /** How often each piece of clean-up has failed on a link that was up. */
  readonly failedUndos = new WeakMap<Undo, number>();
  /** The descriptors that not every reader has, and that this one has been seen to have. */
  readonly descriptors = new Set<'lock' | 'kill'>();
  /** Whether the reader may have been reset since the user's settings were last applied. */
  mayHaveReset = false;
  /** Goes up whenever something that an inventory relies on may have changed. */
  revision = 0;
  /** Told when the revision goes up. */
  onRevision: (() => void) | undefined;

  private readonly settings = new Map<string, Request<unknown>>();

  /** The user's settings, in the order in which they must be sent. */
  get userSettings(): Request<unknown>[] {
    return [...this.settings.values()];
  }

  get userAccessPassword(): Request<unknown> | undefined {
    return this.settings.get('KA');
  }

  remember(request: Request<unknown>): void {
    const piece = stateSetBy(request.text);
    if (piece === undefined) return;
    this.settings.delete(piece);
    this.settings.set(piece, request);
  }

  forgetUserSettings(): void {
    this.settings.clear();
  }

  revise(): void {
    this.revision++;
    this.onRevision?.();
  }

  suspectReset(): void {
    this.mayHaveReset = true;
    this.revise();
  }
}
