import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { readExpectedList, readIdentifiers, xlsxWriter } from '../index.js';
import { WorkbookStream } from './workbook-stream.js';

const [A, B] = ['000000000000000000001234', '3034260000000000000012E4'];
const bytesOf = (writer, rows) => Buffer.concat([...rows.map((row) => writer.row(row)), writer.end()]);

/** A workbook whose second row is this XML. */
function withRow(xml) {
  const files = unzipSync(bytesOf(new WorkbookStream(), [['gtin', 'qty']]));
  const path = 'xl/worksheets/sheet1.xml';
  files[path] = strToU8(strFromU8(files[path]).replace('</sheetData>', `${xml}</sheetData>`));
  return zipSync(files, { level: 0 });
}

test('text stays text, and numbers stay numbers', async () => {
  const rows = [
    ['epc', 'rssi', 'note'],
    [A, 21.5, '=1+1'],
    [B, 0, ' <a> & \x07 _x0041_ 管'],
  ];
  const [{ data }] = await readXlsxFile(bytesOf(await xlsxWriter(), rows), { trim: false });
  expect(data).toEqual(rows);
});

test('a full sheet goes on in the next, and a reader says which one it took', async () => {
  const writer = new WorkbookStream({ sheetRows: 3, sheetLength: Infinity, fileBytes: Infinity });
  const bytes = bytesOf(writer, [['epc'], [A], [B], ['ABCD']]);
  expect((await readXlsxFile(bytes)).map(({ data }) => data.flat())).toEqual([
    ['epc', A, B],
    ['epc', 'ABCD'],
  ]);
  expect(await readExpectedList(bytes)).toMatchObject({
    epcs: [A, B],
    warnings: ['Only the sheet "Sheet1" is read, and not "Sheet2".'],
  });
  expect((await readIdentifiers(bytes).next()).value).toEqual([
    { row: 2, text: A },
    { row: 3, text: B },
  ]);
});

test('bytes come as rows do, and a full workbook refuses more but still opens', async () => {
  const writer = new WorkbookStream({ sheetRows: Infinity, sheetLength: Infinity, fileBytes: 20_000 });
  const chunks = [];
  expect(() => {
    for (let row = 0; row < 100_000; row++) chunks.push(writer.row([`row ${row}`]));
  }).toThrow(/full/);
  const [{ data }] = await readXlsxFile(Buffer.concat([...chunks, writer.end()]));
  expect(data).toHaveLength(chunks.length);
});

const GTIN_CELL = '<c r="A2"><v>80614141123458</v></c>';

test('reads numbers as they are stored', async () => {
  const { products } = await readExpectedList(
    withRow(`<row r="2">${GTIN_CELL}<c r="B2"><f>2*3</f><v>6</v></c></row>`),
  );
  expect(products).toEqual([{ gtin: '80614141123458', quantity: 6 }]);
});

test.each(['<c r="B2" t="e"><f>X()</f><v>#N/A</v></c>', '<c r="B2"><f>2*3</f><v></v></c>'])(
  'the failed formula %s is not taken for an empty cell',
  async (cell) => {
    await expect(readExpectedList(withRow(`<row r="2">${GTIN_CELL}${cell}</row>`))).rejects.toThrow(
      /whole number/,
    );
  },
);

test('refuses a small file that would fill the memory', async () => {
  const farCell = withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  await expect(readExpectedList(farCell)).rejects.toMatchObject({ code: 'too-large' });

  const swollen = Buffer.from(withRow(''));
  const unpackedSizeAt = swollen.indexOf('PK\x01\x02', 0, 'latin1') + 24;
  swollen.writeUInt32LE(2 ** 30, unpackedSizeAt);
  await expect(readExpectedList(swollen)).rejects.toMatchObject({ code: 'too-large' });
});
