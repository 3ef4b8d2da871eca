import { decodeEpc, type EpcDescription } from '@rxfid/gs1';
import { csvLine } from '../../csv.js';
import { CSV_COLUMNS, csvCells } from './identity-text.js';

export type EpcFormat = 'text' | 'ndjson' | 'csv' | 'xlsx';

/** One converted input. */
export interface Converted {
  readonly description: EpcDescription;
  /** The PC word that was given or implied. */
  readonly pc?: string;
}

/** Gives the output of one format, piece by piece. */
export interface EpcPrinter {
  head(): string | Uint8Array;
  item(converted: Converted): string | Uint8Array;
  end(): string | Uint8Array;
}

export async function printerFor(
  format: EpcFormat,
  asText: (converted: Converted) => string,
): Promise<EpcPrinter> {
  const bare = { head: () => '', end: () => '' };
  if (format === 'text') return { ...bare, item: asText };
  if (format === 'ndjson') return { ...bare, item: jsonLine };
  if (format === 'csv')
    return { ...bare, head: () => csvLine(CSV_COLUMNS), item: (converted) => csvLine(cellsOf(converted)) };

  const sheet = await (await import('@rxfid/files')).xlsxWriter();
  return {
    head: () => sheet.row([...CSV_COLUMNS, 'identity']),
    item: (converted) => sheet.row([...cellsOf(converted), converted.description.label]),
    end: () => sheet.end(),
  };
}

/** Programs that see `ok` count on both URIs, so the fields of `decodeEpc` stand at the top, beside the description. */
function jsonLine({ description, pc }: Converted): string {
  return `${JSON.stringify({ ...decodeEpc(description.hex ?? '', pc), description })}\n`;
}

function cellsOf({ description, pc }: Converted): (string | undefined)[] {
  const identity = description.kind === 'gs1' ? undefined : decodeEpc(description.hex ?? '', pc);
  return csvCells(description, identity?.ok === false ? identity.reason : undefined);
}
