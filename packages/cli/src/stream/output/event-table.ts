import type { XdataResult } from '@rxfid/codec';
import { describeEpc, type EpcDescription } from '@rxfid/gs1';
import type { StreamFlags } from '../flags/stream-flags.js';
import { givesReads, type StreamEvent, type TagEvent } from '../pipeline.js';
import type { Notices } from '../report/notices.js';

type Row = TagEvent;
type Cell = string | number | undefined;
type Column = readonly [heading: string, cell: (row: Row) => Cell];

/** The names of the results of a log, or of a raw command, unless `--read` gives others. */
const UNNAMED = ['xrd0', 'xrd1', 'xrd2', 'xrd3'];

/** Events as the rows of a CSV file or a spreadsheet. Each method gives the rows to write now. */
export interface EventTable {
  rowsFor(event: StreamEvent): Cell[][];
  /** The header, if no event has brought it. */
  lastRows(): Cell[][];
}

/** A row for each event about a tag. The header waits for the first, which shows what memory a capture holds. */
export function eventTable(flags: StreamFlags, isLog: boolean, notices: Notices): EventTable {
  const asked = Object.keys(flags.read ?? {});
  let names = isLog ? UNNAMED.map((name, descriptor) => asked[descriptor] ?? name) : asked;
  let columns: Column[] | undefined;

  function header(first?: Row): Cell[][] {
    if (columns) return [];
    names = [...new Set([...names, ...Object.keys(xdataOf(first))])];
    columns = columnsFor(flags, names);
    return [columns.map(([heading]) => heading)];
  }

  return {
    rowsFor(event) {
      if (!('epc' in event)) return [];
      const head = header(event);
      if (Object.keys(xdataOf(event)).some((name) => !names.includes(name))) {
        notices.sayOnce('csv', 'A later run read memory that has no column. --format ndjson shows it.');
      }
      return [...head, columns?.map(([, cell]) => cell(event)) ?? []];
    },
    lastRows: () => header(),
  };
}

function columnsFor(flags: StreamFlags, xdataNames: readonly string[]): Column[] {
  const columns = [date('time'), ...['epc', 'pc', flags.passes ? 'peakRssi' : 'rssi', 'antenna'].map(field)];
  if (flags.presence || flags.passes) {
    columns.unshift(field('type'));
    if (flags.key !== undefined && flags.key !== 'epc') columns.push(field('key'));
    if (flags.presence) columns.push(field('fromAntenna'));
    columns.push(date('firstSeen'), date('lastSeen'), field('count'));
  }
  if (givesReads(flags)) {
    columns.push(...['i', 'q', 'channel', 'frequencyKhz', 'slot'].map(field));
    columns.push(...xdataNames.map((name): Column => [name, (row) => xdataText(xdataOf(row)[name])]));
    if (xdataNames.includes('tid')) columns.push(...CHIP_COLUMNS);
  }
  if (flags.gs1) columns.push(...GS1_COLUMNS);
  // Programs read CSV by position, so it gains no column.
  if (flags.gs1 && flags.format === 'xlsx') columns.push(['identity', (row) => descriptionOf(row).label]);
  return columns;
}

const CHIP_COLUMNS: readonly Column[] = [
  ['chipMaker', ({ chip }) => chip?.makerName ?? chip?.maker],
  ['chipModel', ({ chip }) => chip?.model],
  ['chipSerial', ({ chip }) => chip?.serial],
];

const GS1_COLUMNS: readonly Column[] = [
  ['idUri', ({ identity }) => (identity?.ok ? identity.idUri : identity?.rawUri)],
  ['gtin', (row) => gs1Of(row)?.gtin],
  ['serial', (row) => (row.identity?.ok ? row.identity.fields.serial : gs1Of(row)?.serial)],
];

function descriptionOf({ description, epc, pc }: Row): EpcDescription {
  return description ?? describeEpc(epc, pc);
}

function gs1Of(row: Row): Extract<EpcDescription, { kind: 'gs1' }> | undefined {
  const description = descriptionOf(row);
  return description.kind === 'gs1' ? description : undefined;
}

function field(name: string): Column {
  return [name, (row) => Reflect.get(row, name) as Cell];
}

function date(name: string): Column {
  return [name, (row) => new Date(Reflect.get(row, name) as number).toJSON() ?? undefined];
}

function xdataOf(row: Row | undefined): Readonly<Record<string, XdataResult>> {
  return (row?.type === 'read' && row.xdata) || {};
}

/** A memory result in one cell of a table. */
export function xdataText(result: XdataResult | undefined): string {
  if (result === undefined) return '';
  if (!result.ok) return `failed: ${result.message}`;
  return result.written ? 'written' : result.data;
}
