import type { EpcIdentity } from '@rxfid/gs1';
import { plainText } from '../../plain-text.js';
import { xdataText } from '../output/csv-printer.js';
import { figure } from '../report/wording.js';
import type { Look } from './style.js';
import type { Row } from './tag-rows.js';

export interface Column {
  readonly heading: string;
  /** When the window is too narrow, the column with the lowest goes first. */
  readonly priority: number;
  readonly text: (row: Row, width: number) => string;
  readonly look?: (row: Row) => Look | undefined;
  readonly isNumber?: true;
  /** How far its text may be shortened to make room for other columns. Default: not at all. */
  readonly minWidth?: number;
  /** The room that it keeps, so that it does not shift as its figures grow. */
  readonly steadyWidth?: number;
}

/** How a row's time and rate are told, which differs between the live table and the final one. */
export interface Tense {
  readonly lastSeen: (row: Row) => string;
  readonly rate: (row: Row) => number | undefined;
}

const MAX_RSSI = 33;
const BAR_WIDTH = 16;
const STATES = { arrived: 'present', moved: 'moved', departed: 'departed' } as const;

export function columnsFor(rows: readonly Row[], tense: Tense): Column[] {
  const some = (has: (row: Row) => unknown): boolean => rows.some(has);
  const hasRssi = some(({ rssi }) => rssi !== undefined);
  const xdataNames = new Set(rows.flatMap(({ xdata }) => [...xdata.keys()]));

  const columns: (Column | false)[] = [
    { heading: 'EPC', priority: 10, minWidth: 24, steadyWidth: 24, text: ({ epc }) => epc || '(empty)' },
    { heading: 'COUNT', priority: 9, isNumber: true, steadyWidth: 6, text: ({ count }) => figure(count) },
    {
      heading: 'RSSI',
      priority: hasRssi ? 8 : 1,
      isNumber: true,
      text: ({ rssi }) => rssi?.toFixed(1) ?? '-',
    },
    hasRssi && { heading: '', priority: 5, minWidth: 4, steadyWidth: BAR_WIDTH, text: bar, look: strength },
    {
      heading: 'ANT',
      priority: some(({ antenna }) => antenna) ? 6 : 1,
      isNumber: true,
      text: ({ antenna }) => String(antenna ?? '-'),
    },
    { heading: 'LAST SEEN', priority: 4, isNumber: true, text: tense.lastSeen },
    { heading: 'READS/S', priority: 3, isNumber: true, text: (row) => tense.rate(row)?.toFixed(1) ?? '-' },
    some(({ state }) => state) && {
      heading: 'STATE',
      priority: 7,
      steadyWidth: 8,
      text: ({ state }) => (state ? STATES[state] : ''),
      look: ({ state }) => (state === 'moved' ? 'cyan' : undefined),
    },
    some(({ identity }) => identity) && {
      heading: 'IDENTITY',
      priority: 7,
      minWidth: 28,
      text: ({ identity }) => identityText(identity),
    },
    ...[...xdataNames].map(xdataColumn),
    some(({ chip }) => chip) && { heading: 'CHIP', priority: 2, text: chipText },
  ];
  return columns.filter((column) => column !== false);
}

function xdataColumn(name: string): Column {
  return {
    heading: plainText(name.toUpperCase()),
    priority: 7,
    minWidth: 24,
    text: ({ xdata }) => xdataText(xdata.get(name)),
    look: ({ xdata }) => (xdata.get(name)?.ok ? undefined : 'dim'),
  };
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

function identityText(identity: EpcIdentity | undefined): string {
  if (!identity?.ok) return 'not GS1';
  return identity.elementString ?? identity.idUri.replace('urn:epc:id:', '');
}

function chipText({ chip }: Row): string {
  if (chip === undefined) return '';
  const hex = (value: number): string => value.toString(16).toUpperCase().padStart(3, '0');
  return `${chip.makerName ?? `Maker ${hex(chip.maker)}`} ${hex(chip.model)}`;
}
