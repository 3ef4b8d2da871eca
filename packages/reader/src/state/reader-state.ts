import type { Frame, Request } from '@rxfid/codec';
import { RadioOffError } from '../error.js';
import { UserSettings, type RefusedSetting } from './user-settings.js';

/** The descriptors that not every reader has. */
export type OptionalDescriptor = 'lock' | 'kill';

/** What is known of one reader's settings and abilities. It outlives connections. */
export class ReaderState {
  private readonly dialects = new Map<string, number>();
  private readonly descriptors = new Set<OptionalDescriptor>();
  private readonly settings: UserSettings;
  private isResetSuspected = false;
  private changes = 0;
  private changeListener: (() => void) | undefined;

  constructor(onRefusalsChanged: () => void = () => undefined) {
    this.settings = new UserSettings(onRefusalsChanged);
  }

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
    return this.settings.requests;
  }

  get userAccessPassword(): Request<unknown> | undefined {
    return this.settings.get('KA');
  }

  get refusedSettings(): RefusedSetting[] {
    return this.settings.refused;
  }

  remember(request: Request<unknown>, reply: readonly Frame[]): void {
    this.settings.remember(request, reply);
  }

  markRefused(request: Request<unknown>, error: Error): void {
    this.settings.markRefused(request, error);
  }

  retryRefusedSettings(): void {
    this.settings.retryRefused();
  }

  forgetUserSettings(): void {
    this.settings.forget();
  }

  /** Throws while the reader refuses a setting that limits its power. */
  checkRadioAllowed(): void {
    const refused = this.refusedSettings.find(({ keepsRadioOff }) => keepsRadioOff);
    if (refused) throw new RadioOffError(refused.command, refused.error);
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
