import type { EpcFields, NonGs1Reason } from '../epc/identity.js';
import type { RailVehicle } from '../other/rail.js';
import type { PlusScheme } from '../plus/schemes.js';
import type { EpcScheme } from '../schemes/table.js';

/** The name of any binary scheme of the Tag Data Standard. Later releases may add names. */
export type Gs1Scheme = EpcScheme | 'gdti-113' | PlusScheme;

/** What every description has. */
export interface EpcSummary {
  /** One short, printable line for a table or a log. It is empty when there is nothing to say but the hex. */
  readonly label: string;
  /** The EPC in upper-case hex. It is absent only when the input was not hex. */
  readonly hex?: string;
  /** The URI by which EPCIS names the object: its pure-identity URI, else its canonical link, else a raw URI. */
  readonly uri?: string;
  /** The EPC read as text, if it looks like text. Digits written as text can also be a valid GS1 EPC, and then it is both. */
  readonly text?: string;
}

/** A GS1 EPC in any scheme. */
export interface Gs1Description extends EpcSummary {
  /** Tells this from the other descriptions. */
  readonly kind: 'gs1';
  /** The binary scheme, such as `sgtin-96` or `dsgtin+`. */
  readonly scheme: Gs1Scheme;
  /** The filter value, which tells an item from a case or a pallet. `gid-96` has none. */
  readonly filter?: number;
  /** The tag URI. The "+" and "++" schemes have none. */
  readonly tagUri?: string;
  /** The pure-identity URI. The "+" and "++" schemes have none, since they do not say where the company prefix ends. */
  readonly idUri?: string;
  /** The parts of the pure-identity URI. A "+" or "++" scheme has only those that follow the key's check digit or have their own AI. */
  readonly fields: EpcFields;
  /** The GS1 key with any check digit. GID, DoD and ADI have none. */
  readonly key?: string;
  /** The GTIN in 14 digits, for an SGTIN or an ITIP. */
  readonly gtin?: string;
  /** The serial, in a scheme that has one. */
  readonly serial?: string;
  /** The text under the equivalent barcode, with any data, such as `(01)79521141123453(21)42(17)270630`. */
  readonly elementString?: string;
  /** The GS1 Digital Link URI on `id.gs1.org`, with any data. */
  readonly digitalLink?: string;
  /** The Digital Link with the key and the serial alone. It is the same for one object in every scheme. */
  readonly canonicalLink?: string;
  /** The data that the tag carries beside its identity, by application identifier, such as `10` for the lot and `17` for the expiry. */
  readonly data?: Readonly<Partial<Record<string, string>>>;
  /** Why some of the data cannot be read. The identity, and the data before that point, are sound. */
  readonly dataProblem?: string;
  /** The host name that a "++" scheme holds. Whoever wrote the tag chose it, so check it before you open a link. */
  readonly hostname?: string;
  /** The Digital Link on that host. */
  readonly hostLink?: string;
}

/** A tag whose PC word says that it follows an ISO standard. */
export interface IsoDescription extends EpcSummary {
  /** Tells this from the other descriptions. */
  readonly kind: 'iso';
  /** The application family identifier in two hex digits, which names the standard. */
  readonly afi: string;
  /** The six-bit identifier of ISO 17364 to 17367, such as `25SUN123456789ABC`, for the AFIs A1 to A8. */
  readonly identifier?: string;
}

/** The AAR S-918 tag of a railcar or a locomotive. */
export interface RailDescription extends EpcSummary, RailVehicle {
  /** Tells this from the other descriptions. */
  readonly kind: 'rail';
}

/** Text that an owner wrote as the EPC. */
export interface TextDescription extends EpcSummary {
  /** Tells this from the other descriptions. */
  readonly kind: 'text';
  /** The text, without its padding. */
  readonly text: string;
}

/** An EPC that follows no known standard, as most do when they leave the factory, or input that is no EPC. */
export interface UnknownDescription extends EpcSummary {
  /** Tells this from the other descriptions. */
  readonly kind: 'unknown';
  /** Why it is not a GS1 EPC. */
  readonly reason: NonGs1Reason;
  /** The cause in words, safe to print. */
  readonly message: string;
}

/** What an EPC says. Later releases may add kinds, so give a `switch` on `kind` a default. */
export type EpcDescription =
  Gs1Description | IsoDescription | RailDescription | TextDescription | UnknownDescription;
