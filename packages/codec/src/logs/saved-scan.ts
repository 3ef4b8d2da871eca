// Reads back what `rxfid scan` and `rxfid decode` print as NDJSON or CSV.
import { decodeText } from '@rxfid/text';
import type { DiscardReason } from '../frames/frame.js';
import { inventoryEventCodec } from '../inventory/event-codecs.js';
import type { InventoryEvent } from '../inventory/events.js';
import { CsvColumns } from './saved-csv.js';

/** What one line of a saved scan holds. */
export type SavedLine =
  | { readonly kind: 'event'; readonly event: InventoryEvent }
  | { readonly kind: 'header' }
  /** An event that was worked out from reads, such as an arrival. */
  | { readonly kind: 'derived' }
  | { readonly kind: 'damaged'; readonly reason: DiscardReason; readonly problem: string };

const INVENTORY_TYPES = ['read', 'started', 'empty', 'discarded', 'paused', 'gap', 'stopped'];
const DERIVED_TYPES = ['arrived', 'moved', 'departed'];
/** What flags add to an event. It is worked out afresh if it is asked for again. */
const EXTRAS = ['identity', 'description', 'chip'];
const EVENT_START = /^\{ ?"TYPE": ?"[A-Z]/;

/** Recognises the lines of a saved scan among those of a log. */
export class SavedScan {
  /** Whether any line has been one. */
  isSeen = false;

  private columns: CsvColumns | undefined;

  /**
   * Gives `undefined` for any other line.
   *
   * @param visible - The same line in upper case, without escapes or the space around it.
   */
  read(bytes: Uint8Array, visible: string): SavedLine | undefined {
    const line = visible.startsWith('{') ? this.readJson(bytes, visible) : this.readCsv(bytes, visible);
    this.isSeen ||= line !== undefined;
    return line;
  }

  private readJson(bytes: Uint8Array, visible: string): SavedLine | undefined {
    const value = parseObject(textOf(bytes));
    if (value !== undefined) return classify(value);
    if (!EVENT_START.test(visible)) return undefined;
    return { kind: 'damaged', reason: 'truncated', problem: 'its JSON is cut off or damaged' };
  }

  private readCsv(bytes: Uint8Array, visible: string): SavedLine | undefined {
    const header = CsvColumns.mayBeHeader(visible) ? CsvColumns.from(textOf(bytes)) : undefined;
    if (header !== undefined) {
      this.columns = header;
      return { kind: 'header' };
    }
    const row = this.columns?.read(textOf(bytes));
    if (typeof row === 'string') return { kind: 'damaged', reason: 'malformed', problem: row };
    return row && classify(row);
  }
}

function textOf(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/^[\s\0\p{Cf}]+/u, '');
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text.slice(0, text.lastIndexOf('}') + 1)) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

function classify(value: Record<string, unknown>): SavedLine | undefined {
  if (DERIVED_TYPES.includes(value.type as string)) return { kind: 'derived' };
  if (!INVENTORY_TYPES.includes(value.type as string)) return undefined;
  for (const extra of EXTRAS) if (extra in value) delete value[extra];
  if (inventoryEventCodec.is(value) && isPrintable(value)) return { kind: 'event', event: value };
  return {
    kind: 'damaged',
    reason: 'malformed',
    problem: 'a field is missing or has a value that no event has',
  };
}

/** No event has a control character, which a terminal would act on, or is nested deeply. */
function isPrintable(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return !/\p{Cc}/u.test(value);
  if (typeof value !== 'object' || value === null) return true;
  return (
    depth < 8 &&
    Object.entries(value).every(([key, each]) => isPrintable(key) && isPrintable(each, depth + 1))
  );
}
