/** A memory read or write that worked. */
export interface XdataSuccess {
  /** Tells a success from a failure. */
  readonly ok: true;
  /** The words that were read, in upper-case hex. Empty for a write. */
  readonly data: string;
  /** Present when the result is that of a write descriptor. */
  readonly written?: true;
}

/**
 * Why a memory access gave no data.
 *
 * - `tag-error`: the tag answered with a Gen2 error code.
 * - `no-response`: the reader reported a failure with no code, usually because the tag did not answer.
 * - `damaged`: the result's line was garbled, or had the wrong length.
 * - `missing`: no result came for this read.
 * - `refused`: the data arrived, and the codec given to `decodeXdata` refused it.
 */
export type XdataFailureReason = 'tag-error' | 'no-response' | 'damaged' | 'missing' | 'refused';

/** A memory read or write that failed. This is ordinary in radio, so it is a value and not an error. */
export interface XdataFailure {
  /** Tells a failure from a success. */
  readonly ok: false;
  /** The kind of failure. */
  readonly reason: XdataFailureReason;
  /** The Gen2 error code when `reason` is `tag-error`: 3 is a memory overrun, 4 is locked memory. */
  readonly code?: number;
  /** The failure in words, such as `memory locked`. */
  readonly message: string;
}

/** The outcome of one memory access that ran with a read. */
export type XdataResult = XdataSuccess | XdataFailure;

/** One answer of one tag. A field that the reader did not give is absent. Hex is upper case. */
export interface TagRead {
  /** Tells a read from other events. */
  readonly type: 'read';
  /** The EPC in hex, without the PC word. */
  readonly epc: string;
  /** The protocol control word, four hex digits. */
  readonly pc: string;
  /** The extended protocol control words, for a tag that sends them. */
  readonly xpc?: string;
  /** When the tag was read, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** How far `time` has jumped because the host's clock was set or the process was held up, as on every event. */
  readonly skippedMs?: number;
  /** The counter on the tag's line, as printed. It appears to count milliseconds and wrap at 65,536, which is not documented. */
  readonly readerClock?: number;
  /** Signal strength in relative dB, from 3.0103 to 33.0103. It is not dBm. */
  readonly rssi?: number;
  /** Magnitude of the in-phase channel, 0 to 15. */
  readonly i?: number;
  /** Magnitude of the quadrature channel, 0 to 15. */
  readonly q?: number;
  /** The channel that decoded the tag's reply. */
  readonly channel?: 'I' | 'Q';
  /** The carrier frequency. */
  readonly frequencyKhz?: number;
  /** The slot of the round in which the tag answered. */
  readonly slot?: number;
  /** Where the adaptive inventory `T` stood, when it prints its loop fields. */
  readonly loop?: LoopPosition;
  /** The antenna, 1 to 4. */
  readonly antenna?: number;
  /** The reader's name, in a stream that merges several readers. */
  readonly reader?: string;
  /** Results of the memory accesses that ran with this read, by name. */
  readonly xdata?: Readonly<Record<string, XdataResult>>;
}

/** The position of a read within the nested loops of the adaptive inventory. */
export interface LoopPosition {
  /** The outer loop's counter. */
  readonly outer: number;
  /** The inner loop's counter. */
  readonly inner: number;
  /** The round within the inner loop. */
  readonly round: number;
  /** The round had 2^q slots. */
  readonly q: number;
}

/** A read from a mode that prints the signal fields. */
export interface SignalRead extends TagRead {
  /** Signal strength in relative dB, from 3.0103 to 33.0103. It is not dBm. */
  readonly rssi: number;
}
