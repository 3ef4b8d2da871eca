import type { EpcDescription, Gs1Description } from '@rxfid/gs1';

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

type Lines = Record<string, string | number | undefined>;

/** The data that "+" tags carry most often, by application identifier. */
const DATA_NAMES: Readonly<Record<string, string>> = {
  10: 'Lot',
  11: 'Produced',
  13: 'Packed',
  15: 'Best by',
  16: 'Sell by',
  17: 'Expires',
  30: 'Count',
  7006: 'Frozen',
  7007: 'Harvested',
};

/** @param reason - Why `decodeEpc` does not take it for a GS1 EPC. */
export function csvCells(description: EpcDescription, reason: string | undefined): (string | undefined)[] {
  const values: Partial<Record<(typeof CSV_COLUMNS)[number], string>> =
    description.kind === 'gs1' ? description : { hex: description.hex, rawUri: description.uri, reason };
  return CSV_COLUMNS.map((column) => values[column]);
}

/** A description as lines of a label and a value. */
export function textBlock(description: EpcDescription): string {
  const all = { Hex: description.hex, Text: description.text, ...linesOf(description) };
  const lines = Object.entries(all).filter(([, value]) => value !== undefined);
  return lines.map(([label, value]) => `${label.padEnd(15)} ${value}\n`).join('');
}

function linesOf(description: EpcDescription): Lines {
  const raw = { 'Raw URI': description.uri };
  switch (description.kind) {
    case 'gs1':
      return gs1Lines(description);
    case 'iso':
      return { 'ISO AFI': description.afi, Identifier: description.identifier, ...raw };
    case 'rail': {
      const { equipment, label, side, lengthDm, axles } = description;
      return {
        'Rail vehicle': `${label}, a ${equipment}`,
        Side: side,
        Length: `${lengthDm / 10} m`,
        Axles: axles,
        ...raw,
      };
    }
    case 'text':
      return raw;
    case 'unknown':
      return { 'Not GS1': description.message, ...raw };
  }
}

function gs1Lines(description: Gs1Description): Lines {
  const { tagUri, scheme, filter, data = {} } = description;
  return {
    ...(tagUri === undefined && { Scheme: scheme, Filter: filter }),
    'Tag URI': tagUri,
    'Identity URI': description.idUri,
    GTIN: description.gtin,
    Serial: description.serial,
    ...Object.fromEntries(
      Object.entries(data).map(([ai, value]) => [`${DATA_NAMES[ai] ?? 'Data'} (${ai})`, value]),
    ),
    'Element string': description.elementString,
    'Digital Link': description.digitalLink,
    'Link on host': description.hostLink,
    Warning: description.dataProblem,
  };
}
