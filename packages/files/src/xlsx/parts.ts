// The XML of a workbook, as ECMA-376 gives it.
import { columnLetter } from '../table/columns.js';

export type Cell = string | number | undefined;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats';

/** Indexes into `cellXfs` below. Number format 49 is text, which keeps a cell text even when it is edited. */
const TEXT_STYLE = 1;
const HEADER_STYLE = 2;
const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '</styleSheet>';

const MAX_COLUMN_WIDTH = 60;

export const sheetPath = (number: number): string => `xl/worksheets/sheet${number}.xml`;

/** The start of a sheet and its header, which stays in view. The columns are as wide as the first row needs. */
export function sheetStart(header: readonly Cell[], firstRow: readonly Cell[]): string {
  const columns = header.map((heading, at) => {
    const length = Math.max(6, String(heading ?? '').length, String(firstRow[at] ?? '').length);
    const width = Math.min(MAX_COLUMN_WIDTH, Math.ceil(1.2 * length) + 2);
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  return (
    `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>${rowXml(header, 1)}`
  );
}

export const SHEET_END = '</sheetData></worksheet>';

export function rowXml(cells: readonly Cell[], number: number): string {
  const style = number === 1 ? HEADER_STYLE : TEXT_STYLE;
  const xml = cells.map((cell, at) => {
    if (cell === undefined || cell === '') return '';
    const place = `r="${columnLetter(at)}${number}"`;
    if (Number.isFinite(cell)) return `<c ${place}><v>${cell}</v></c>`;
    return `<c ${place} s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(String(cell))}</t></is></c>`;
  });
  return `<row r="${number}">${xml.join('')}</row>`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** XML cannot hold control characters, so a workbook spells them as _x0007_, and must escape that spelling too. */
function escape(text: string): string {
  return text.replace(
    /[&<>\uFFFE\uFFFF]|(?![\t\n])\p{Cc}|_(?=x[0-9A-Fa-f]{4}_)/gu,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`,
  );
}

/** Every file of a workbook but its sheets, by path. */
export function otherParts(sheetCount: number): [path: string, xml: string][] {
  const each = (xml: (number: number) => string): string =>
    Array.from({ length: sheetCount }, (_, index) => xml(index + 1)).join('');
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${TYPES}-officedocument.spreadsheetml.${type}+xml"/>`;
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = (xml: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${xml}</Relationships>`;

  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      `<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>` +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override('xl/workbook.xml', 'sheet.main')}${override('xl/styles.xml', 'styles')}` +
      `${each((number) => override(sheetPath(number), 'worksheet'))}</Types>`,
    '_rels/.rels': relations(relation('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>` +
      `${each((number) => `<sheet name="Sheet${number}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      each((number) => relation(`rId${number}`, 'worksheet', `worksheets/sheet${number}.xml`)) +
        relation(`rId${sheetCount + 1}`, 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': STYLES,
  };
  return Object.entries(parts).map(([path, xml]) => [path, DECLARATION + xml]);
}
