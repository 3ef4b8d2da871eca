/** How the fields of an identity make up a GS1 key. The first two fields are the company prefix and a reference. */
export interface KeyLayout {
  /** The family of schemes. */
  readonly family: string;
  /** The application identifier of the key. */
  readonly ai: string;
  /** What stands before the key in its element, and is no part of the key. */
  readonly pad?: string;
  /** How many digits the check digit covers. Absent for a key that has none. */
  readonly checkedDigits?: number;
  /** The reference's first digit (a GTIN's indicator, an SSCC's extension) stands before the company prefix. */
  readonly leadingDigit?: true;
  /** The key starts with a GTIN. */
  readonly gtin?: true;
  /** Captures the fields that follow the check digit. Default: nothing follows. */
  readonly tail?: RegExp;
  /** The last field has an application identifier of its own. */
  readonly qualifier?: {
    readonly ai: string;
    /** The value that means "none", and is left out. */
    readonly none?: string;
  };
  /** The other AIs that stand in the path of a Digital Link, in order, after the key and before that field. */
  readonly otherQualifiers?: readonly string[];
}

const SERIAL = /^(.+)$/;
const GTIN = {
  checkedDigits: 13,
  leadingDigit: true,
  gtin: true,
  qualifier: { ai: '21' },
  otherQualifiers: ['22', '10'],
} as const;

export const KEY_LAYOUTS: readonly KeyLayout[] = [
  { family: 'sgtin', ai: '01', ...GTIN },
  { family: 'itip', ai: '8006', ...GTIN, tail: /^(\d\d)(\d\d)$/ },
  { family: 'sscc', ai: '00', checkedDigits: 17, leadingDigit: true },
  { family: 'sgln', ai: '414', checkedDigits: 12, qualifier: { ai: '254', none: '0' } },
  { family: 'grai', ai: '8003', pad: '0', checkedDigits: 12, tail: SERIAL },
  { family: 'giai', ai: '8004' },
  { family: 'gsrn', ai: '8018', checkedDigits: 17, otherQualifiers: ['8019'] },
  { family: 'gsrnp', ai: '8017', checkedDigits: 17, otherQualifiers: ['8019'] },
  { family: 'gdti', ai: '253', checkedDigits: 12, tail: SERIAL },
  { family: 'sgcn', ai: '255', checkedDigits: 12, tail: SERIAL },
  { family: 'cpi', ai: '8010', qualifier: { ai: '8011' } },
];

/** The layout of a family's key. GID, DoD and ADI have none. */
export function layoutOf(family: string): KeyLayout | undefined {
  return KEY_LAYOUTS.find((each) => each.family === family);
}
