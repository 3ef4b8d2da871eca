import type { ChipModelName } from '../gen2/chip-models.js';
import type { Locks } from '../gen2/locks.js';

/** How strongly one antenna hears a tag. */
export interface Signal {
  /** From 1 to 4. */
  readonly antenna: number;
  /** In the reader's relative dB, from 0 to 40, at the default attenuation and gain. Below 3 the tag has no power. */
  readonly rssi: number;
}

/** Where a tag is. */
export interface Placement {
  /** The antenna that it is in front of, from 1 to 4. Default: 1. */
  readonly antenna?: number;
  /** Its strength there, as in {@link Signal.rssi}. Default: 22. */
  readonly rssi?: number;
  /** Other antennas that hear it too. Default: none. */
  readonly alsoHeard?: readonly Signal[];
}

/** A change of place. An `antenna` or `rssi` that is left out stays as it was. */
export interface Move extends Placement {
  /** When the tag is in the new place, on the scene's clock. */
  readonly atMs: number;
  /** Whether the signals change steadily since the previous move or the arrival, not in one jump. Default: false. */
  readonly glide?: boolean;
}

/** How unreliable the air is. A tag's own values override the scene's. All are 0 by default. */
export interface Conditions {
  /** The standard deviation of each read's RSSI, up to 20. */
  readonly noiseDb?: number;
  /** The chance that a tag sits a pass out. */
  readonly missRate?: number;
  /** The chance that a read, write, lock or kill gets no answer and has no effect. */
  readonly noAnswerRate?: number;
  /** The chance that a write stops before its last word and reports failure. */
  readonly tornWriteRate?: number;
  /** The chance that a write, lock or kill takes full effect but reports failure. */
  readonly falseFailureRate?: number;
}

/** One tag. Memory is hex in whole words of 4 digits, in either case. */
export interface SceneTag extends Placement, Conditions {
  /** The EPC without its PC word, up to 31 words. It need not be unique. */
  readonly epc: string;
  /** A real chip, which sets the defaults of the TID and the sizes, and has that chip's limits. Default: plain Gen2. */
  readonly chip?: ChipModelName;
  /** Whether it sends the first 6 words of its TID after its EPC, as with Impinj's FastID. Default: false. */
  readonly fastId?: boolean;
  /** How many words at the end of the EPC that it sends are a reading, which is new in each reply. Default: 0. */
  readonly sensorWords?: number;
  /** How many words of EPC the chip can hold. Default: 8, or the EPC's length if that is more. */
  readonly epcWords?: number;
  /** The PC word, whose length field must fit the EPC. Default: the length, and no flags. */
  readonly pc?: string;
  /** One XPC word, or two if the first has its top bit set. Default: none. */
  readonly xpc?: string;
  /** The whole TID bank, from 2 to 32 words. Default: 6 words with a serial that no other tag has. */
  readonly tid?: string;
  /** The start of user memory. Default: none. */
  readonly user?: string;
  /** The size of user memory, up to 4,096 words, filled out with zeros. Default: the length of `user`. */
  readonly userWords?: number;
  /** Default: `00000000`. */
  readonly accessPassword?: string;
  /** Default: `00000000`, with which a tag cannot be killed. */
  readonly killPassword?: string;
  /** Default: the TID is permanently locked and the rest is unlocked. */
  readonly locks?: Partial<Locks>;
  /** Whether the chip has the optional BlockWrite command. Default: true. */
  readonly blockWrite?: boolean;
  /** When it comes into the field, on the scene's clock. Default: 0. */
  readonly arriveMs?: number;
  /** Its changes of place, in order of time. Default: none. */
  readonly moves?: readonly Move[];
  /** When it leaves. Default: never. */
  readonly departMs?: number;
}

/** Many like tags. Their EPCs count up from `epc`, and each has its own TID unless `tid` is given. */
export interface Crowd extends Omit<SceneTag, 'epc'> {
  /** How many. */
  readonly count: number;
  /** The first EPC. Default: SGTIN-96s of one product, with serials that no other crowd has. */
  readonly epc?: string;
  /** Each tag is stronger or weaker than stated by a seeded amount up to this. Default: 0. */
  readonly rssiSpreadDb?: number;
  /** Each tag arrives, moves and departs this much later than the one before. Default: 0. */
  readonly staggerMs?: number;
}

/** The tags around a reader and what they do. The scene's clock starts when the simulator is made. */
export interface Scene extends Conditions {
  /** The format's version. A scene file must have it. */
  readonly version?: 1;
  /** A note for people. */
  readonly description?: string;
  /** Decides slots, noise and faults. Default: 1. */
  readonly seed?: number;
  /** Arrivals, moves and departures start over after this long. Tags keep their memory. Default: never. */
  readonly repeatMs?: number;
  /** Single tags. Default: none. */
  readonly tags?: readonly SceneTag[];
  /** Groups of like tags. Default: none. */
  readonly crowds?: readonly Crowd[];
}
