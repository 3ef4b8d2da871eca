import { hexToText } from '@rxfid/gs1';
import { plainText } from '../../plain-text.js';
import { xdataText } from '../output/event-table.js';
import { figure, timeOfDay } from '../report/wording.js';
import type { Look } from './style.js';
import type { Row } from './tag-rows.js';

export interface Column {
  readonly heading: string;
  /** When the window is too narrow, the column with the lowest goes first. */
  readonly priority: number;
  /** Whether a flag asked for it. It is then shown in full before any but the EPC, count and RSSI get room. */
  readonly isAskedFor?: true;
  /** Whether it only repeats other columns, so that nobody need be told when it is hidden. */
  readonly isDecoration?: boolean;
  readonly text: (row: Row, width: number) => string;
  readonly look?: (row: Row) => Look | undefined;
  readonly isNumber?: true;
  /** How far its text may be shortened to make room for other columns. Default: not at all. */
  readonly minWidth?: number;
  /** The room that it keeps, so that it does not shift as its figures grow. */
  readonly steadyWidth?: number;
}

/** How a row's time and rate are told, which differs between the live table and the final one. */
export interface TimeColumns {
  readonly lastSeen: (row: Row) => string;
  readonly rate: (row: Row) => number | undefined;
}

const MAX_RSSI = 33;
const BAR_WIDTH = 16;
const STATES = { arrived: 'present', moved: 'moved', departed: 'departed' } as const;

const PASS_COLUMNS: readonly Column[] = [
  {
    heading: 'PASSES',
    priority: 11,
    isAskedFor: true,
    isNumber: true,
    text: ({ passes }) => figure(passes?.count ?? 0),
  },
  {
    heading: 'LAST PASS',
    priority: 11,
    isAskedFor: true,
    text: ({ passes }) => (passes ? timeOfDay(passes.lastTime, true) : ''),
  },
];

export function columnsFor(rows: readonly Row[], times: TimeColumns, showsIdentity = false): Column[] {
  const some = (has: (row: Row) => unknown): boolean => rows.some(has);
  const hasRssi = some(({ rssi }) => rssi !== undefined);
  const xdataNames = new Set(rows.flatMap(({ xdata }) => [...xdata.keys()]));

  const columns: (Column | false)[] = [
    { heading: 'EPC', priority: 12, minWidth: 24, steadyWidth: 24, text: ({ epc }) => epc || '(empty)' },
    { heading: 'COUNT', priority: 10, isNumber: true, steadyWidth: 6, text: ({ count }) => figure(count) },
    {
      heading: 'RSSI',
      priority: hasRssi ? 9 : 1,
      isDecoration: !hasRssi,
      isNumber: true,
      text: ({ rssi }) => rssi?.toFixed(1) ?? '-',
    },
    hasRssi && {
      heading: '',
      priority: 5,
      isDecoration: true,
      minWidth: 4,
      steadyWidth: BAR_WIDTH,
      text: bar,
      look: strength,
    },
    {
      heading: 'ANT',
      priority: some(({ antenna }) => antenna) ? 8 : 1,
      isDecoration: !some(({ antenna }) => antenna),
      isNumber: true,
      text: ({ antenna }) => String(antenna ?? '-'),
    },
    { heading: 'LAST SEEN', priority: 4, isNumber: true, text: times.lastSeen },
    { heading: 'READS/S', priority: 3, isNumber: true, text: (row) => times.rate(row)?.toFixed(1) ?? '-' },
    some(({ state }) => state) && {
      heading: 'STATE',
      priority: 11,
      isAskedFor: true,
      steadyWidth: 8,
      text: ({ state }) => (state ? STATES[state] : ''),
      look: ({ state }) => (state === 'moved' ? 'cyan' : undefined),
    },
    ...(some(({ passes }) => passes) ? PASS_COLUMNS : []),
    showsIdentity && {
      heading: 'IDENTITY',
      priority: 11,
      isAskedFor: true,
      minWidth: 14,
      text: identityText,
    },
    !showsIdentity && some(epcText) && { heading: 'TEXT', priority: 7, minWidth: 12, text: epcText },
    ...[...xdataNames].flatMap((name) => [xdataColumn(name), xdataTextColumn(name, rows)]),
    some(({ chip }) => chip) && { heading: 'CHIP', priority: 2, text: chipText },
  ];
  return columns.filter((column) => column !== false);
}

function xdataColumn(name: string): Column {
  return {
    heading: plainText(name.toUpperCase()),
    priority: 11,
    isAskedFor: true,
    minWidth: 10,
    text({ xdata }, width) {
      const result = xdata.get(name);
      const text = xdataText(result);
      return result?.ok === false && text.length > width ? 'failed' : text;
    },
    look: ({ xdata }) => (xdata.get(name)?.ok ? undefined : 'dim'),
  };
}

/** Many owners write text to user memory. A TID that looks like text is chance. */
function xdataTextColumn(name: string, rows: readonly Row[]): Column | false {
  const text = ({ xdata }: Row): string => {
    const result = xdata.get(name);
    return plainText((result?.ok && !result.written && hexToText(result.data)) || '');
  };
  const heading = `${plainText(name.toUpperCase())} TEXT`;
  return name !== 'tid' && rows.some(text) && { heading, priority: 7, minWidth: 12, text };
}

function bar({ rssi }: Row, width: number): string {
  if (rssi === undefined) return '';
  const halves = Math.max(1, Math.round((2 * Math.min(width, BAR_WIDTH) * rssi) / MAX_RSSI));
  return '█'.repeat(halves >>> 1) + '▌'.repeat(halves % 2);
}

function strength({ rssi = 0 }: Row): Look {
  if (rssi >= 18) return 'green';
  return rssi >= 11 ? 'yellow' : 'red';
}

function identityText({ description }: Row): string {
  return description.label || 'not GS1';
}

function epcText({ description }: Row): string {
  return description.kind === 'text' ? plainText(description.text) : '';
}

function chipText({ chip }: Row): string {
  if (chip === undefined) return '';
  const hex = (value: number): string => value.toString(16).toUpperCase().padStart(3, '0');
  return `${chip.makerName ?? `Maker ${hex(chip.maker)}`} ${hex(chip.model)}`;
}
