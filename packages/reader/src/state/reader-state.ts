import type { Request } from '@rxfid/codec';
import { stateSetBy } from '@rxfid/codec/internal';
import type { CommandSender } from './command-sender.js';

/** Work that restores settings on the reader. It may be run more than once. */
export type Cleanup = (sender: CommandSender) => Promise<void>;

/** The known state of one reader, and the clean-ups that it still needs. It outlives connections. */
export class ReaderState {
  /** For each setting with dialects, the place of this reader's in the list. */
  readonly dialects = new Map<string, number>();
  /** Clean-up that has not been seen to work yet. It comes before anything else is done. */
  readonly pendingCleanups = new Set<Cleanup>();
  /** While an inventory's own settings are in force, the clean-up that restores the user's. */
  inventoryCleanup: Cleanup | undefined;
  /** How often each clean-up has failed on a link that was up. */
  readonly cleanupFailures = new WeakMap<Cleanup, number>();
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

  markChanged(): void {
    this.revision++;
    this.onRevision?.();
  }

  suspectReset(): void {
    this.mayHaveReset = true;
    this.markChanged();
  }
}
