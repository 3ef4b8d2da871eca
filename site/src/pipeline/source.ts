import type { InventoryEvent } from '@rxfid/codec';
import type { LinkState } from '@rxfid/reader';
import type { BytesRecord } from '@rxfid/transport';
import type { Observable } from 'rxjs';

/** What the controls set. */
export interface Settings {
  /** With none, the choice is left to the source. */
  readonly antennas: readonly number[];
  readonly floorDb?: number;
  readonly windowMs?: number;
}

/** Some lines of a program, and the names that they import from each module. */
export interface Snippet {
  readonly imports: Readonly<Record<string, readonly string[]>>;
  readonly lines: readonly string[];
}

/** How the page watches and stops a source. None of it changes the events. */
export interface Probe {
  readonly until: Observable<unknown>;
  wire(record: Omit<BytesRecord, 'time'>): void;
  link(state: LinkState): void;
  /** Tells the user of something that does not end the run. */
  remark(text: string): void;
}

/** A source that is ready to give its events once. */
export interface OpenSource {
  readonly events: Observable<InventoryEvent>;
  close(): Promise<void>;
}

/** Where reads come from: a simulated scene, a reader or a file. */
export interface Source {
  readonly kind: 'scene' | 'reader' | 'file';
  readonly about: string;
  /** Where the controls start. */
  readonly settings: Settings;
  /** Set where the reads are known to have no RSSI. */
  readonly lacksRssi?: true;
  /** Set where a tag that stays is read too seldom for the default of `presence()`. */
  readonly departAfterMs?: number;
  /** What `open` does, as lines that declare `events`. */
  snippet(antennas: readonly number[]): Snippet;
  open(antennas: readonly number[], probe: Probe): Promise<OpenSource>;
}
