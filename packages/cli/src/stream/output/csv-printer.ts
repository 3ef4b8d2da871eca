import type { TagRead, XdataResult } from '@rxfid/codec';
import type { PresenceEvent } from '@rxfid/operators';
import { csvLine } from '../../csv.js';
import type { StreamFlags } from '../flags/stream-flags.js';
import { givesReads, type Extras, type StreamEvent } from '../pipeline.js';
import type { Notices } from '../report/notices.js';
import type { Printer } from './printer.js';

type Row = (TagRead | PresenceEvent) & Extras;
type Cell = string | number | undefined;
type Column = readonly [heading: string, cell: (row: Row) => Cell];

/** The names of the results of a log, or of a raw command, unless `--read` gives others. */
const UNNAMED = ['xrd0', 'xrd1', 'xrd2', 'xrd3'];

/** A row for each event about a tag. The header waits for the first, which shows what memory a capture holds. */
export function csvPrinter(flags: StreamFlags, isLog: boolean, notices: Notices): Printer {
  const asked = Object.keys(flags.read ?? {});
  let names = isLog ? UNNAMED.map((name, descriptor) => asked[descriptor] ?? name) : asked;
  let columns: Column[] | undefined;

  function header(first?: Row): string {
    if (columns) return '';
    names = [...new Set([...names, ...Object.keys(xdataOf(first))])];
    columns = columnsFor(flags, names);
    return csvLine(columns.map(([heading]) => heading));
  }

  return {
    text(event: StreamEvent) {
      if (!('epc' in event)) return '';
      const head = header(event);
      if (Object.keys(xdataOf(event)).some((name) => !names.includes(name))) {
        notices.sayOnce('csv', 'A later run read memory that has no column. --format ndjson shows it.');
      }
      return head + csvLine(columns?.map(([, cell]) => cell(event)) ?? []);
    },
    end: () => header(),
  };
}

function columnsFor(flags: StreamFlags, xdataNames: readonly string[]): Column[] {
  const columns = [date('time'), ...['epc', 'pc', 'rssi', 'antenna'].map(field)];
  if (flags.presence) {
    columns.unshift(field('type'));
    if (flags.key !== undefined && flags.key !== 'epc') columns.push(field('key'));
    columns.push(field('fromAntenna'), date('firstSeen'), date('lastSeen'), field('count'));
  }
  if (givesReads(flags)) {
    columns.push(...['i', 'q', 'channel', 'frequencyKhz', 'slot'].map(field));
    columns.push(...xdataNames.map((name): Column => [name, (row) => xdataText(xdataOf(row)[name])]));
    if (xdataNames.includes('tid')) columns.push(...CHIP_COLUMNS);
  }
  return flags.gs1 ? [...columns, ...GS1_COLUMNS] : columns;
}

const CHIP_COLUMNS: readonly Column[] = [
  ['chipMaker', ({ chip }) => chip?.makerName ?? chip?.maker],
  ['chipModel', ({ chip }) => chip?.model],
  ['chipSerial', ({ chip }) => chip?.serial],
];

const GS1_COLUMNS: readonly Column[] = [
  ['idUri', ({ identity }) => (identity?.ok ? identity.idUri : identity?.rawUri)],
  ['gtin', ({ identity }) => (identity?.ok ? identity.gtin : undefined)],
  ['serial', ({ identity }) => (identity?.ok ? identity.fields.serial : undefined)],
];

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
