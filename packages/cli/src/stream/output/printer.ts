import { epcisMapper, epcisWriter, Gs1Error, type EpcisWriter } from '@rxfid/gs1';
import { csvLine } from '../../csv.js';
import { UsageError } from '../../failure.js';
import { flagName } from '../flags/conflicts.js';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { StreamEvent } from '../pipeline.js';
import type { EventTable } from './event-table.js';

/** Text, or the bytes of a spreadsheet. */
export type Output = string | Uint8Array;

/** Turns events into the output of one format. */
export interface Printer {
  /** Called once nothing more can be refused. */
  readonly start?: () => void;
  readonly text: (event: StreamEvent) => Output;
  /** What must follow the last event. */
  readonly end: () => Output;
}

export const silentPrinter: Printer = { text: () => '', end: () => '' };

export const ndjsonPrinter: Printer = { text: (event) => `${JSON.stringify(event)}\n`, end: () => '' };

export function csvPrinter(table: EventTable): Printer {
  return {
    text: (event) => table.rowsFor(event).map(csvLine).join(''),
    end: () => table.lastRows().map(csvLine).join(''),
  };
}

/** The cells of CSV, with each string marked as text, so that a spreadsheet keeps every digit of an EPC or a GTIN. */
export async function xlsxPrinter(table: EventTable): Promise<Printer> {
  const sheet = await (await import('@rxfid/files')).xlsxWriter();
  return {
    text: (event) => Buffer.concat(table.rowsFor(event).map((cells) => sheet.row(cells))),
    end: () => Buffer.concat([...table.lastRows().map((cells) => sheet.row(cells)), sheet.end()]),
  };
}

export function joined(outputs: readonly Output[]): Output {
  return outputs.every((output) => typeof output === 'string')
    ? outputs.join('')
    : Buffer.concat(outputs.map((output) => Buffer.from(output)));
}

/** One document, dated by its first event, so that a replay gives the same text. */
export function epcisPrinter(flags: StreamFlags, reader: string): Printer {
  const toObjectEvents = mapperFor(flags);
  let writer: EpcisWriter | undefined;

  function open(creationTime: number): string {
    if (writer) return '';
    writer = epcisWriter({ creationTime });
    return writer.head();
  }

  return {
    text(event) {
      const head = open(event.time);
      if (event.type !== 'arrived' && event.type !== 'moved' && event.type !== 'departed') return head;
      const lines = toObjectEvents({ reader, ...event }).map((objectEvent) => writer?.event(objectEvent));
      return head + lines.join('');
    },
    end: () => open(Date.now()) + (writer?.tail() ?? ''),
  };
}

function mapperFor({
  readPoint,
  bizLocation,
  bizStep,
  timeZone,
}: StreamFlags): ReturnType<typeof epcisMapper> {
  const steps = bizStep === undefined ? undefined : { arrived: bizStep, moved: bizStep };
  const options = { readPoint, bizLocation, bizStep: steps, timeZone };
  // Each is tried alone, so that a refusal can name its flag.
  for (const [name, value] of Object.entries(options)) {
    try {
      epcisMapper({ [name]: value });
    } catch (cause) {
      if (!(cause instanceof Gs1Error)) throw cause;
      throw new UsageError(`${flagName(name)}: ${cause.message}`, { cause });
    }
  }
  return epcisMapper(options);
}
