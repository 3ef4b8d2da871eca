import type { Request } from '@rxfid/codec';
import { stateSetBy } from '@rxfid/codec/internal';

/** The descriptors that not every reader has. */
export type OptionalDescriptor = 'lock' | 'kill';

/** What is known of one reader's settings and abilities. It outlives connections. */
export class ReaderState {
  private readonly dialects = new Map<string, number>();
  private readonly descriptors = new Set<OptionalDescriptor>();
  private readonly settings = new Map<string, Request<unknown>>();
  private isResetSuspected = false;
  private changes = 0;
  private changeListener: (() => void) | undefined;

  /** Whether the reader may have been reset since the user's settings were last applied. */
  get mayHaveReset(): boolean {
    return this.isResetSuspected;
  }

  /** Goes up whenever something that an inventory relies on may have changed. */
  get revision(): number {
    return this.changes;
  }

  /** The user's settings, in the order in which they must be sent. */
  get userSettings(): Request<unknown>[] {
    return [...this.settings.values()];
  }

  get userAccessPassword(): Request<unknown> | undefined {
    return this.settings.get('KA');
  }

  remember(request: Request<unknown>): void {
    const setting = stateSetBy(request.text);
    if (setting === undefined) return;
    this.settings.delete(setting);
    this.settings.set(setting, request);
  }

  forgetUserSettings(): void {
    this.settings.clear();
  }

  /** Which of a setting's possible spellings this reader uses, as a position in their list, if that is known. */
  dialectOf(setting: string): number | undefined {
    return this.dialects.get(setting);
  }

  setDialect(setting: string, index: number): void {
    this.dialects.set(setting, index);
  }

  hasSeenDescriptor(descriptor: OptionalDescriptor): boolean {
    return this.descriptors.has(descriptor);
  }

  markDescriptorSeen(descriptor: OptionalDescriptor): void {
    this.descriptors.add(descriptor);
  }

  /** Calls `listener` whenever the revision goes up, until the returned function is called. There is one listener. */
  onChange(listener: () => void): () => void {
    this.changeListener = listener;
    return () => (this.changeListener = undefined);
  }

  markChanged(): void {
    this.changes++;
    this.changeListener?.();
  }

  suspectReset(): void {
    this.isResetSuspected = true;
    this.markChanged();
  }

  /** Says that the user's settings were sent again. That counts only if nothing has changed since `revision`. */
  markRestored(revision: number): void {
    if (revision === this.changes) this.isResetSuspected = false;
  }

  /** Says that sending the user's settings failed, so that it is tried again before the reader is next used. */
  markUnrestored(): void {
    this.isResetSuspected = true;
  }
}
