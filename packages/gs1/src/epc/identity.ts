import type { EpcFieldName } from '../schemes/field.js';
import type { EpcScheme } from '../schemes/table.js';

/** The parts of an EPC by name, without percent-escapes. They are text, so leading zeros and long numbers are safe. */
export type EpcFields = Readonly<Partial<Record<EpcFieldName, string>>>;

/** What a GS1 EPC identifies. */
export interface Gs1Identity {
  /** Tells a GS1 EPC from anything else. */
  readonly ok: true;
  /** The EPC in upper-case hex. */
  readonly hex: string;
  /** The binary scheme, such as `sgtin-96`. */
  readonly scheme: EpcScheme;
  /** The filter value, which tells an item from a case or a pallet. `gid-96` has none. */
  readonly filter?: number;
  /** All that the bits say, such as `urn:epc:tag:sgtin-96:3.0614141.812345.6789`. */
  readonly tagUri: string;
  /** The pure-identity URI, which business systems store, such as `urn:epc:id:sgtin:0614141.812345.6789`. */
  readonly idUri: string;
  /** The parts of the pure-identity URI, in order. */
  readonly fields: EpcFields;
  /** The GS1 key with any check digit: the first value of the element string, without a GRAI's leading 0. GID, DoD and ADI have none. */
  readonly key?: string;
  /** The GTIN in 14 digits, for an SGTIN or an ITIP. */
  readonly gtin?: string;
  /** The text under the equivalent barcode, such as `(01)80614141123458(21)6789`. Present when `key` is. */
  readonly elementString?: string;
  /** The GS1 Digital Link URI on `id.gs1.org`. Present when `key` is. */
  readonly digitalLink?: string;
}

/**
 * Why input is not a GS1 EPC.
 *
 * - `iso`: the PC word's ISO bit is set.
 * - `unknown-header`: the first byte names none of the schemes. For `decodeEpc`, that includes those that only `describeEpc` decodes.
 * - `too-few-bits`: it ends before its scheme does.
 * - `bad-partition`: the partition value is 7, which is undefined.
 * - `bad-field`: a field is out of range or has an illegal character, or reserved bits are set.
 * - `trailing-data`: it came without a PC word, and something other than zeros follows the EPC.
 * - `pc-and-epc`: it is a PC word followed by an EPC, as on a `TAG=` line.
 * - `invalid-hex`: it is not an EPC of any kind.
 */
export type NonGs1Reason =
  | 'iso'
  | 'unknown-header'
  | 'too-few-bits'
  | 'bad-partition'
  | 'bad-field'
  | 'trailing-data'
  | 'pc-and-epc'
  | 'invalid-hex';

/** Input that is not a GS1 EPC. Most tags leave the factory that way, so this is a value and not an error. */
export interface NonGs1Identity {
  /** Tells this from a GS1 EPC. */
  readonly ok: false;
  /** The kind of cause. */
  readonly reason: NonGs1Reason;
  /** The cause in words, safe to print. */
  readonly message: string;
  /** The EPC in upper-case hex: for `pc-and-epc`, the part after the PC word. Absent for `invalid-hex`. */
  readonly hex?: string;
  /** The PC word that was found in front, for `pc-and-epc`. */
  readonly pc?: string;
  /** The raw EPC URI, such as `urn:epc:raw:32.x1234ABCD`. Absent for `invalid-hex` and `pc-and-epc`. */
  readonly rawUri?: string;
}

/** The result of decoding an EPC. */
export type EpcIdentity = Gs1Identity | NonGs1Identity;
