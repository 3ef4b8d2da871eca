/**
 * Why a call failed.
 *
 * - `invalid-hex`: the text is not an EPC in hex.
 * - `pc-and-epc`: the text is a PC word followed by an EPC.
 * - `invalid-uri`: a URI is malformed, or of the wrong kind.
 * - `invalid-field`: a value does not fit its field of the scheme.
 * - `invalid-key`: a GTIN, element string or Digital Link is malformed, or its check digit is wrong.
 * - `invalid-option`: an option is missing or cannot be used.
 * - `invalid-event`: an event cannot be expressed in EPCIS.
 */
export type Gs1ErrorCode =
  | 'invalid-hex'
  | 'pc-and-epc'
  | 'invalid-uri'
  | 'invalid-field'
  | 'invalid-key'
  | 'invalid-option'
  | 'invalid-event';

/** Input that this package cannot use. A tag that holds no GS1 EPC is not an error: see {@link NonGs1Identity}. */
export class Gs1Error extends Error {
  /** Always `Gs1Error`. */
  override readonly name = 'Gs1Error';

  /** Makes an error whose `code` is stable across releases. */
  constructor(
    /** The kind of failure. */
    readonly code: Gs1ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const MAX_QUOTED_CHARACTERS = 130;

/** Shows outside text in a message: shortened, and with nothing that a terminal would act on. */
export function quote(value: unknown): string {
  const text = String(value);
  const shown = text
    .slice(0, MAX_QUOTED_CHARACTERS)
    .replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return text.length > MAX_QUOTED_CHARACTERS ? `"${shown}..."` : `"${shown}"`;
}
