/** A row now belongs to a tag. It is stored before anything is written to that tag. */
export interface BeginEntry {
  /** Tells the entries apart. */
  readonly type: 'begin';
  /** The row's number at the time. A row goes by its EPC, since its number changes when a line is added above it. */
  readonly row: number;
  /** The row's EPC. */
  readonly epc: string;
  /** The tag's TID. */
  readonly tid: string;
  /** Whether that TID tells the tag from every other. */
  readonly hasSerial: boolean;
  /** The EPC that the tag had before. */
  readonly was: string;
}

/** A row that was begun is `done`, as all of it was verified, or is free again after a `release`. */
export interface EndEntry {
  /** Tells the entries apart. */
  readonly type: 'done' | 'release';
  /** The row's number at the time. */
  readonly row: number;
  /** The row's EPC. */
  readonly epc: string;
}

/** One step of a job's progress. It holds no password. */
export type JournalEntry = BeginEntry | EndEntry;

/** Where a station keeps its progress. `@rxfid/station/node` has one in a file, and a database would do as well. */
export interface Journal {
  /** Gives every entry so far, in order. It is called whenever a station starts. */
  load(): Promise<readonly JournalEntry[]>;
  /** Adds an entry, and resolves once it would survive a power cut. If it rejects, the station stops with that error. */
  append(entry: JournalEntry): Promise<void>;
}
