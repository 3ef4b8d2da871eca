import { declaredWords } from '../gen2/pc.js';
import { describeTagError } from '../gen2/tag-errors.js';
import type { XdataResult } from '../inventory/tag-read.js';

const NUMBER_COLUMNS = ['rssi', 'antenna', 'i', 'q', 'frequencyKhz', 'slot'];
/** Every other column holds memory that was read with the tag. */
const NAMED_COLUMNS = [
  ...NUMBER_COLUMNS,
  ...'type time epc pc channel key fromAntenna firstSeen lastSeen count'.split(' '),
  ...'chipMaker chipModel chipSerial idUri gtin serial identity'.split(' '),
];
/** A time with no offset is refused, since the zone in which it was written is unknown. */
const ISO_TIME = /^(\d{4})[-/.](\d\d)[-/.](\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(Z|[+-]\d\d:?\d\d)$/i;
const SPREADSHEET_ADVICE = 'A spreadsheet may have turned it into a number. Use the file as rxfid wrote it';

/** The columns of a scan in CSV, as its header names them. No cell of a scan has a line end, so each line is a row. */
export class CsvColumns {
  private constructor(
    private readonly separator: string,
    private readonly names: readonly string[],
  ) {}

  /** A quick test, for every line of a log. */
  static mayBeHeader(upperCaseLine: string): boolean {
    return upperCaseLine.includes('PC') && upperCaseLine.includes('EPC') && upperCaseLine.includes('TIME');
  }

  /** A spreadsheet may have saved the file with another separator. */
  static from(header: string): CsvColumns | undefined {
    for (const separator of [',', ';', '\t', '|']) {
      const names = splitCells(header, separator).map(columnName);
      if (['time', 'epc', 'pc'].every((name) => names.includes(name)))
        return new CsvColumns(separator, names);
    }
    return undefined;
  }

  /** The fields of a row's event, or what is wrong with it. It gives `undefined` for a line that is no row. */
  read(line: string): Record<string, unknown> | string | undefined {
    const cells = splitCells(line, this.separator);
    if (cells.length < 2 || cells.every((cell) => cell === '')) return undefined;
    if (cells.length < this.names.length) return 'it has fewer cells than the header';
    const cell = (name: string): string => cells[this.names.indexOf(name)] ?? '';

    const type = cell('type').toLowerCase() || 'read';
    const [epc, pc] = [cell('epc').toUpperCase(), cell('pc').toUpperCase()];
    if (!/^[0-9A-F]{4}$/.test(pc)) return `its PC word is not four hex digits. ${SPREADSHEET_ADVICE}`;
    if (!hasLengthOf(pc, epc))
      return `its EPC is not hex of the length that its PC word gives. ${SPREADSHEET_ADVICE}`;
    if (!ISO_TIME.test(cell('time'))) return 'its time is not written as 2026-12-20T09:30:00.000Z';

    const fields: Record<string, unknown> = {
      type,
      epc,
      pc,
      time: Date.parse(cell('time').replace(ISO_TIME, '$1-$2-$3T$4$5')),
    };
    for (const name of NUMBER_COLUMNS)
      if (cell(name) !== '') fields[name] = Number(cell(name).replace(',', '.'));
    if (cell('channel') !== '') fields.channel = cell('channel').toUpperCase();
    const results = this.names.flatMap((name) => {
      const result = name === '' || NAMED_COLUMNS.includes(name) ? undefined : resultOf(cell(name));
      return result === undefined ? [] : [[name, result] as const];
    });
    return results.length === 0 ? fields : { ...fields, xdata: Object.fromEntries(results) };
  }
}

/** Someone may have rewritten a header with capitals or spaces. */
function columnName(header: string): string {
  const plain = header.toLowerCase().replace(/[ _-]/g, '');
  return [...NAMED_COLUMNS, 'tid', 'user'].find((name) => name.toLowerCase() === plain) ?? header;
}

function splitCells(line: string, separator: string): string[] {
  const cells = [''];
  // Every other part stands between quotes. No cell that is used has a quote of its own, so those are dropped.
  for (const [index, part] of line.split('"').entries()) {
    const [first = '', ...others] = index % 2 === 1 ? [part] : part.split(separator);
    cells.push((cells.pop() ?? '') + first, ...others);
  }
  return cells.map((cell) =>
    cell
      .replace(/[\0\p{Cf}]/gu, '')
      .trim()
      .replace(/^['=]/, ''),
  );
}

/** The length in a PC word may or may not count one or two extended PC words. */
function hasLengthOf(pc: string, epc: string): boolean {
  const pcValue = parseInt(pc, 16);
  const missingWords = declaredWords(pcValue) - epc.length / 4;
  const hasXpc = (pcValue & 0x0200) !== 0;
  return /^[0-9A-F]*$/.test(epc) && (hasXpc ? [0, 1, 2] : [0]).includes(missingWords);
}

/** A cell that is no memory result, such as a note that someone added, gives `undefined`. */
function resultOf(cell: string): XdataResult | undefined {
  if (/^([0-9A-F]{4})+$/i.test(cell)) return { ok: true, data: cell.toUpperCase() };
  if (cell === 'written') return { ok: true, data: '', written: true };
  if (/^\d+([.,]\d+)?(E\+\d+)?$/i.test(cell))
    return { ok: false, reason: 'damaged', message: 'not whole words of hex' };
  const message = /^failed: (.*)$/.exec(cell)?.[1];
  if (message === undefined) return undefined;
  // CSV keeps only the words of a failure.
  const code = Array.from({ length: 16 }, (_, each) => describeTagError(each)).indexOf(message);
  return code < 0
    ? { ok: false, reason: 'no-response', message }
    : { ok: false, reason: 'tag-error', code, message };
}
