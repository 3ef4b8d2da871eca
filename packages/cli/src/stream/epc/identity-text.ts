import type { EpcIdentity } from '@rxfid/gs1';

export const CSV_COLUMNS = [
  'hex',
  'scheme',
  'tagUri',
  'idUri',
  'gtin',
  'serial',
  'elementString',
  'digitalLink',
  'rawUri',
  'reason',
] as const;

export function csvCells(identity: EpcIdentity): (string | undefined)[] {
  const values: Partial<Record<(typeof CSV_COLUMNS)[number], string>> = identity.ok
    ? { ...identity, serial: identity.fields.serial }
    : identity;
  return CSV_COLUMNS.map((column) => values[column]);
}

/** An identity as lines of a label and a value. */
export function describe(identity: EpcIdentity): string {
  const lines = Object.entries(labelled(identity)).filter(([, value]) => value !== undefined);
  return lines.map(([label, value]) => `${label.padEnd(16)}${value}\n`).join('');
}

function labelled(identity: EpcIdentity): Record<string, string | undefined> {
  if (!identity.ok) return { Hex: identity.hex, 'Not GS1': identity.message, 'Raw URI': identity.rawUri };
  return {
    Hex: identity.hex,
    'Tag URI': identity.tagUri,
    'Identity URI': identity.idUri,
    GTIN: identity.gtin,
    Serial: identity.fields.serial,
    'Element string': identity.elementString,
    'Digital Link': identity.digitalLink,
  };
}
