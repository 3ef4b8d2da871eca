/** Bytes that crossed the link. */
export interface BytesRecord {
  /** `sent` went to the reader, `received` came from it. */
  readonly type: 'sent' | 'received';
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** What crossed the link. */
  readonly bytes: Uint8Array;
}

/** Something that the host knew and the bytes do not show, such as why a run paused. */
export interface NoteRecord {
  /** Tells a note from bytes. */
  readonly type: 'note';
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** A JSON object. Its meaning belongs to whoever wrote it. */
  readonly note: Readonly<Record<string, unknown>>;
}

/** One entry of a capture. */
export type CaptureRecord = BytesRecord | NoteRecord;

/** Where a capture goes. */
export interface CaptureSink {
  /** Appends a record. Throws if it cannot be kept. */
  write(record: CaptureRecord): void;
  /** Called once, after the last record. */
  close?(): void | Promise<void>;
}

/** A capture that can be played in place of a reader. */
export interface Recording {
  /** What to call the capture in messages. */
  readonly name: string;
  /** Yields the records in order, each when it is due. Ends early once `signal` aborts. */
  play(signal?: AbortSignal): AsyncIterable<CaptureRecord>;
}
