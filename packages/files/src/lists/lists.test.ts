import { expect, test } from 'vitest';
import { readExpectedList, readIdentifiers } from '../index.js';

const [A, B] = ['3074257BF7194E4000001A85', '3074257BF7194E4000000002'];
const [GTIN, UPC] = ['80614141123458', '00036000291452'];

async function identifiers(source) {
  const found = { texts: [], warnings: [] };
  for await (const batch of readIdentifiers(source, { onWarning: (text) => found.warnings.push(text) }))
    found.texts.push(...batch.map(({ row, text, problem }) => (problem ? `${row}: ${problem}` : text)));
  return found;
}

async function* byteByByte(text) {
  for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
}

test.each([
  ['a bare list', `${A}\n\n${B}`],
  ['quotes and a header', `"epc"\r\n"${A}"\r\n"${B}"\r\n`],
  ['a second column', `${A}\t12\n${B}\t1\n`],
  ['a first column', `1,${A}\n2,${B}\n`],
  ['spaces around quotes', `n, "EPC" , note\n1, "${A}" , "a, b"\n2, ${B} ,\n`],
  [
    'an export of a handheld',
    `INVENTORY SUMMARY\nUNIQUE COUNT:,2\n\nTAG,COUNT,RSSI\n${A},12,-40\n${B},1,-4\n`,
  ],
  ['a column named tag beside the EPC', `Tag;EPC (hex)\n1;${A}\n2;${B}\n`],
  ['a note of several lines', `epc,note\n${A},"first\nsecond, ""third"""\n${B},6" pipe\n`],
  ['two files joined', `epc|n\n${A}|1\nepc|n\n${B}|1\n`],
  ['remarks and a code fence', `\`\`\`\n# dock 3\n${A}\n${B}\n\`\`\`\n`],
  ['cells forced to text', `epc\n'${A}\n="${B}"\u200B\n`],
])('reads %s', async (_, text) => {
  expect((await identifiers(text)).texts).toEqual([A, B]);
  expect((await identifiers(byteByByte(text))).texts).toEqual([A, B]);
  expect((await readExpectedList(Buffer.from(`\uFEFF${text}`, 'utf16le'))).epcs).toEqual([A, B]);
});

test('a column with no header is named', async () => {
  expect((await identifiers(`${A}\t12\n`)).warnings).toEqual(['Passed over column B (no header).']);
  expect((await readExpectedList(`${A},12\n`)).warnings).toEqual(['Passed over column B (no header).']);
});

test.each([
  [`${A} 1234`, 'a space'],
  [`${A} ${B}`, 'a space'],
  ['3074 257B F719 4E40 0000 1A85 5EC2E7AB', 'a space'],
  ['036000291452 1200', 'a space'],
  [`${A}-1234`, 'a hyphen'],
  [`${A}\t1234`, 'a tab'],
  [`${A};1234`, 'a semicolon'],
  [`"${A}\n1234"`, 'a line break'],
])('%j never becomes one value', async (cell, separator) => {
  const text = `epc,note\n${cell}\n`;
  expect((await identifiers(text)).texts).toEqual([expect.stringContaining(`2: The EPC has ${separator}`)]);
  await expect(readExpectedList(text)).rejects.toThrow(`Row 2: The EPC has ${separator}`);
});

test('grouped digits, and a serial with a comma, stay one value', async () => {
  const values = ['(01)80614141123458(21)A,1', '30 74 25 7B', '3074257B F7194E40 00001A85', '30-74-25-7B'];
  expect((await identifiers(values.join('\n'))).texts).toEqual(values);
});

test('a row is answered before the next arrives', async () => {
  async function* pipe() {
    yield Buffer.from(`${A}\n`);
    await new Promise(() => undefined);
  }
  expect((await readIdentifiers(pipe()).next()).value).toEqual([{ row: 1, text: A }]);
});

test.each([
  `GTIN;Qty\n${GTIN};1 200\n036000291452;2,00\n`,
  `Delivery 7\nGTIN:,${GTIN}\n\nItem,EAN,Quantity\nx,${GTIN},1000\ny,36000291452,2\nx,${GTIN},200\n`,
  `note,gtin,qty\n"two\nlines",${GTIN}.0,1.2E+03\n,036000291452,2\n`,
  `${GTIN},1200\n036000291452,2\n`,
  `epc,gtin,count\n,${GTIN},1200\n,0 36000 29145 2,2\n`,
])('reads the quantities of %j', async (text) => {
  expect(await readExpectedList(text)).toEqual({
    epcs: [],
    products: [
      { gtin: GTIN, quantity: 1200 },
      { gtin: UPC, quantity: 2 },
    ],
    warnings: [],
  });
});

test('an identity stays as it is written, and other forms become hex', async () => {
  const item = `(01)${GTIN}(21)6789`;
  expect((await readExpectedList(`${item}\ntext:Box-0042\n`)).epcs).toEqual([item, '426F782D30303432']);
  expect((await readExpectedList(`gtin,serial\n${GTIN},6789\n`)).epcs).toEqual([item]);
  expect((await readExpectedList(`serial no,gtin,qty\n1,${GTIN},5\n`)).products).toEqual([
    { gtin: GTIN, quantity: 5 },
  ]);
  await expect(readExpectedList('(01)80614141123459(21)1')).rejects.toThrow(/Row 1: .*check digit/);
});

test('says what it assumed', async () => {
  expect(await readExpectedList(`gtin,boxes\n${GTIN},5\n${GTIN},5\n`)).toMatchObject({
    products: [{ gtin: GTIN, quantity: 2 }],
    warnings: [expect.stringMatching(/each row counts as one.*boxes/)],
  });
  expect(await readExpectedList(`${A}\nurn:epc:tag:sgtin-96:3.0614141.812345.6789\n`)).toMatchObject({
    epcs: [A],
    warnings: [expect.stringMatching(/counts once.*row 2/)],
  });
});

test.each([
  ['', /has no EPC/],
  [`epc,note\n${A},"\n${B},"\n`, /row 2 on: a quote .* swallow/],
  [`note,epc\n",${A}\n",${B}\n`, /row 2 on: a quote .* swallow/],
  [`epc,note\n${A},"open\n`, /row 2 on: a quote .* never closed/],
  [`${A}\nepc\n${B}\n`, /Row 1: .* above the header/],
  [`epc,note\n${A},a,b\n`, /Row 2: .* column C is filled/],
  ['epc\n3.03426E+23\n', /Row 2: .* spreadsheet/],
  ['gtin\n8,06141E+13\n', /Row 2: .* spreadsheet/],
  ['gtin\n80614141123459\n', /Row 2: The check digit/],
  ['gtin\n036000291452 12\n', /Row 2: The GTIN has a space/],
  [`gtin;qty\n${GTIN};1.200\n`, /Row 2: .* thousands or a fraction/],
  [`gtin,qty\n${GTIN},-1\n${GTIN},\n`, /Row 2: .* whole number.*\n.*Row 3: .* missing/],
  [`${GTIN},10,12\n`, /which column is the quantity/],
  ['036000291452\n', /GTINs or short EPCs/],
  [`epc\n"${`${'""'.repeat(20_000)}\n`.repeat(90)}`, /not closed within 65536/],
  [`element string\n01${GTIN}21123456\n`, /Row 2: .* parentheses/],
  ['%PDF-1.7', /is a PDF/],
  ['PK\x03\x04 and no more', /not an .xlsx/],
  [`epc\n${'A'.repeat(70_000)}`, /Row 2: .* limit/],
])('refuses file %#', async (text, message) => {
  await expect(readExpectedList(text)).rejects.toThrow(message);
});

test('an endless file is refused at the limit', async () => {
  async function* endless() {
    for (;;) yield new Uint8Array(2 ** 20);
  }
  await expect(readExpectedList(endless())).rejects.toMatchObject({ code: 'too-large' });
});

test.each([
  `Item,GTIN,Qty\nSoap,${GTIN},3\nTotal,,3\n`,
  `GTIN;Qty\n${GTIN};3\nSumme:;3\n`,
  `Item,GTIN,Qty\nSoap,${GTIN},1\nTotal,${GTIN},2\n`,
])('a last row that is a sum is not counted in %j', async (text) => {
  expect(await readExpectedList(text)).toMatchObject({
    products: [{ gtin: GTIN, quantity: 3 }],
    warnings: text.includes(`Total,${GTIN}`) ? [] : ['Passed over row 3, which is a total.'],
  });
});

test.each([`(01)${GTIN}(21)1,12`, 'urn:epc:id:sgtin:0614141.812345.6789;12', 'text:Box-1,12'])(
  'the separator in %j counts as part of the value only in quotes',
  async (value) => {
    for (const header of ['', 'epc\n']) {
      await expect(readExpectedList(`${header}${value}\n`)).rejects.toThrow(/two cells.*quotes/);
      expect((await identifiers(`${header}${value}\n`)).warnings).toEqual([
        expect.stringMatching(/two cells/),
      ]);
      expect((await readExpectedList(`${header}"${value}"\n`)).epcs).toHaveLength(1);
      expect(await identifiers(`${header}"${value}"\n`)).toEqual({ texts: [value], warnings: [] });
    }
  },
);

test('a GTIN and a serial give their element string', async () => {
  expect(await identifiers(`Serial;GTIN\n77;${GTIN}\n;${GTIN}\n`)).toEqual({
    texts: [`(01)${GTIN}(21)77`, '3: The serial is missing.'],
    warnings: [],
  });
  expect((await identifiers(`barcode\n${GTIN}\n${A}\n`)).texts).toEqual(['2: The serial is missing.', A]);
});

test('a last product named Total counts, even if its GTIN is written in groups', async () => {
  expect((await readExpectedList('Item,GTIN,Qty\nTotal,0 36000 29145 2,2\n')).products).toEqual([
    { gtin: UPC, quantity: 2 },
  ]);
});
