import { milliseconds, objectOf, oneOf, probability } from '../checks.js';

/** Which way the damaged bytes are going. */
export type FaultDirection = 'to-host' | 'to-reader';

/** Faults that strike by seeded chance. Each rate is from 0 to 1, and is 0 by default. */
export interface FaultRates {
  /** For each byte, that it is lost. */
  readonly dropByteRate?: number;
  /** For each byte, that one of its bits is flipped. */
  readonly flipByteRate?: number;
  /** For each byte, that it arrives twice. */
  readonly duplicateByteRate?: number;
  /** Which bytes those three rates apply to. Default: `to-host`. */
  readonly direction?: FaultDirection | 'both';
  /** For each line to the host, that the link stalls for `stallMs`. */
  readonly stallRate?: number;
  /** Default: 500. */
  readonly stallMs?: number;
  /** For each command, that its reply is `lateMs` late. */
  readonly lateReplyRate?: number;
  /** Default: 3,000. */
  readonly lateMs?: number;
  /** For each line to the host, that the reader resets. */
  readonly resetRate?: number;
  /** For each line to the host, that the link hangs up. */
  readonly hangUpRate?: number;
  /** For each line to the host, that the connection goes silent. */
  readonly silenceRate?: number;
  /** For each attempt to open, that it and all others for `refuseMs` are refused. */
  readonly refuseOpenRate?: number;
  /** Default: 1,000. */
  readonly refuseMs?: number;
}

/** A kind of fault, for counting. */
export type FaultKind =
  'drop' | 'flip' | 'duplicate' | 'stall' | 'late' | 'reset' | 'hangUp' | 'silence' | 'refuse' | 'overflow';

/** Faults on demand. */
export interface Faults {
  /** How many of each have struck. `overflow` counts bytes that were lost to a full buffer. */
  readonly counts: Readonly<Record<FaultKind, number>>;
  /** Replaces the seeded rates. `{}` turns them all off. */
  setRates(rates: FaultRates): void;
  /** Loses the next `count` bytes (default: 1) in one direction (default: `to-host`). */
  dropBytes(count?: number, direction?: FaultDirection): void;
  /** Flips a bit in each of the next `count` bytes (default: 1) in one direction (default: `to-host`). */
  flipBytes(count?: number, direction?: FaultDirection): void;
  /** Doubles each of the next `count` bytes (default: 1) in one direction (default: `to-host`). */
  duplicateBytes(count?: number, direction?: FaultDirection): void;
  /** Sends the host text that the reader never printed, a byte for each character. */
  inject(text: string): void;
  /** Holds the reader's output back for `ms`, and then delivers it all. Commands still get through. */
  stall(ms: number): void;
  /** Carries out the next command, but stays busy for `ms` before it answers. */
  answerLate(ms: number): void;
  /** Resets the reader with the link still up, losing any output that was on its way. */
  reset(): void;
  /** Ends the connection as an unplugged cable does. The reader carries on. */
  hangUp(): void;
  /** Refuses new connections for `ms`. 0 ends a refusal. */
  refuseOpen(ms: number): void;
  /** Makes the connection carry nothing more either way, and tells nobody, like a half-open socket. A new one works. */
  goSilent(): void;
}

export const directionCodec = oneOf<FaultDirection>(['to-host', 'to-reader']);

export const faultRatesCodec = objectOf<FaultRates>({
  dropByteRate: probability,
  flipByteRate: probability,
  duplicateByteRate: probability,
  direction: oneOf(['to-host', 'to-reader', 'both']),
  stallRate: probability,
  stallMs: milliseconds,
  lateReplyRate: probability,
  lateMs: milliseconds,
  resetRate: probability,
  hangUpRate: probability,
  silenceRate: probability,
  refuseOpenRate: probability,
  refuseMs: milliseconds,
});
