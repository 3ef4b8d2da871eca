import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { xlsxWriter } from '@rxfid/files';
import { readJobs, serialJobs } from '../index.js';

const [A, B] = ['3074257BF7194E4000000001', '3074257BF7194E4000000002'];
const GTIN = '80614141123458';
const GS1 = { companyPrefixDigits: 7, filter: 3 };
const jobsIn = async (text, options) => (await readJobs(text, options)).jobs;
const warningsOf = async (text, options) => (await readJobs(text, options)).warnings.join('\n');

test('reads every column', async () => {
  const text = readFileSync(new URL('../node/fixtures/jobs.csv', import.meta.url), 'utf8');
  expect(await readJobs(text)).toEqual({
    warnings: ['These columns are not written to tags: note.'],
    jobs: [
      {
        row: 2,
        epc: A,
        user: 'CAFE0001',
        password: '1234ABCD',
        killPassword: '0000BEEF',
        lock: ['epc', 'user'],
      },
      { row: 3, epc: B, pcBits: 0, user: 'CAFE0002', lock: [] },
      { row: 4, epc: '3074257BF7194E4000000003', password: '00C0FFEE', lock: ['epc'] },
    ],
  });
});

test.each([
  ['semicolons and a BOM', `\uFEFFEPC;User Data\r\n${A};00AB\r\n${B};\r\n`, [2, 3]],
  ['tabs and an empty first column', `\tepc\tuser\n\t${A}\t00ab\n\t${B}\t\n`, [2, 3]],
  ['a title and blank rows', `Order 7, "urgent"\n\nEpc,USER\n${A},00AB\n,\n\n${B},\n`, [4, 7]],
  ['a line that names the delimiter', `sep=;\nepc;user\n${A};00AB\n${B}`, [3, 4]],
  ['spaces in hex', `epc, user\n3074 257B F719 4E40 0000 0001, 00 AB\n 0x${B} ,\n`, [2, 3]],
  ['cells forced to text', `epc,user\r'${A},"=""00AB"""\r="${B}",\r`, [2, 3]],
])('reads a file with %s', async (_, text, rows) => {
  expect(await jobsIn(text)).toEqual([
    { row: rows[0], epc: A, user: '00AB', lock: [] },
    { row: rows[1], epc: B, lock: [] },
  ]);
});

test.each([
  [`epc\n${A}\n\nurn:epc:tag:sgtin-96:3.0614141.812345.1`, /Row 4: The EPC is in row 2 as well/],
  ['epc\n3.07E+23', /Row 2: The EPC was turned into a number/],
  ['epc\n3,07E+23', /Row 2: The EPC was turned into a number/],
  ['epc\n12345678', /Row 2: .* leading zeros/],
  ['epc\n307425712345678000000000', /Row 2: .* rounded to 15 digits/],
  [`epc\n3000${A}`, /Row 2: .* PC word/],
  [`epc,user\n${A},ABCDABCD\n${B},1234`, /Row 3: The user data .* leading zeros/],
  [`epc,user\n${A},ABC`, /Row 2: The user data must be/],
  [`epc,password\n${A},765432`, /Row 2: The password must be 8 hex digits. .* leading zeros/],
  [`epc,lock\n${A},yes`, /Row 2: A lock needs a password/],
  [`epc,password,lock\n${A},765432AB,permanent`, /Row 2: The lock must be/],
  ['epc,user\n,ABCD', /Row 2: The EPC is missing/],
  [`epc,user\n${A},ABCD,EF01`, /Row 2: It has more cells/],
  [`epc,password\n${A},"765432AB\n`, /not valid CSV from row 2/],
  [`epc,EPC\n${A},${B}`, /column "EPC" twice/],
  [`${A},765432AB\n${B},765432AB`, /several columns, and no column named epc/],
  [`tid\n${A}`, /no column named epc.*\n.*Row 1/],
  [`epc,password\n${A}\t765432AB`, /Row 2: The EPC has a tab .* run together/],
  [`epc,password\n${A};765432AB`, /Row 2: The EPC has a semicolon/],
  [`epc,password\n${A} 765432AB`, /Row 2: The EPC has a space/],
  [`epc,password\n${A}765432AB`, /Row 2: .* run together/],
  [`epc,password\n${A}/7654 32AB`, /Row 2: The EPC is not an EPC in hex: "\/" is not a hex digit/],
  [`epc,password\n${A}" "7654 32AB" x`, /Row 2: .* stray quote/],
  [`epc,password\nurn:epc:tag:sgtin-96:3.0614141.812345.1/765432AB`, /Row 2: /],
  [`epc,password\nurn:epc:tag:sgtin-198:3.0614141.812345.1;765432AB`, /Row 2: A password seems/],
  [`epc,user,password\n${A},CAFE0001\t765432AB`, /Row 2: The user data has a tab/],
  [`epc,user,password\n${A},CAFE 765432AB`, /Row 2: The user data has a space/],
  [`epc,user text,password\n${A},Box;765432AB`, /Row 2: A password seems/],
  [`epc,password\n${A},765432AB\n765432AB,`, /Row 3: The EPC is one of the passwords/],
  [`epc\n${A}\n3074257BF7194E400002`, /Row 3: .* too short/],
  [`epc,note\n${A},"\n${B},"\n`, /row 2 on: a quote/],
  [`epc,tid\n${A},E2801160`, /Row 2: The TID must be whole/],
  [`epc,tid\n${A},E280116020000001\n${B},e280116020000001`, /Row 3: The TID is in row 2/],
  [`epc,user\n${A},Box-1`, /Row 2: .* "user text"/],
  [`epc,user text\n${A},#N/A`, /Row 2: .* formula/],
  [Buffer.from(`epc,user text\n${A},Käse`, 'latin1'), /Row 2: .* UTF-8/],
  [`gtin\n${GTIN}`, /no column named serial/],
  [`gtin,serial\n${GTIN},`, /Row 2: The serial is missing/],
  [`gtin,serial\n${GTIN},1.2E+11`, /Row 2: The serial was turned into a number/],
  ['gtin,serial\n80614141123459,1', /Row 2: The check digit/],
  ['text:Box-1,765432AB', /Row 1: It has a comma .* two cells/],
  [`(01)${GTIN}(21)1,765432AB`, /Row 1: It has a comma/],
  ['epc\nurn:epc:tag:sgtin-198:3.0614141.812345.1;765432AB', /Row 2: It has a semicolon/],
  ['epc text\nBox-1,765432AB', /Row 2: It has a comma/],
  ['epc,password\nAABB CCDD 1122 3344 5566 7788 7654 32AB', /Row 2: A password seems/],
  [`epc,user,password\n${A},CAFE0001 765432AB`, /Row 2: A password seems/],
  [`epc,user text,password\n${A},Lot 17 765432AB`, /Row 2: A password seems/],
  [`element string\n01${GTIN}21123456`, /Row 2: An element string needs its parentheses/],
  ['epc\n', /no rows/],
])('refuses file %#, and shows no password', async (text, message) => {
  const error = await jobsIn(text, GS1).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(inspect(error)).not.toMatch(/7654 ?32/);
});

test.each([
  ['a bare list', `${A}\n`, { row: 1, epc: A }],
  [
    'an export of a handheld',
    `INVENTORY SUMMARY\nUNIQUE COUNT:,1\n\nTAG,COUNT,RSSI\n${A},12,-40\n`,
    { row: 5, epc: A },
  ],
  ['a GTIN and a serial', `Tag,GTIN,Serial No.\n7,${GTIN},1\n`, { epc: A, pcBits: 0 }],
  ['an EPC beside its GTIN', `gtin,serial,epc\n${GTIN},1,${B}\n`, { epc: B }],
  ['an element string', `epc\n(01)${GTIN}(21)1\n`, { epc: A }],
  ['a "+" scheme', `epc\nsgtin+:3:(01)${GTIN}(21)1\n`, { epc: expect.stringMatching(/^F7380614141123458/) }],
  ['an AFI', 'epc\nurn:epc:raw:32.xA2.x1234ABCD\n', { epc: '1234ABCD', pcBits: 0x1a2 }],
  ['text', 'EPC text,User text\nBox-0042,"Käse, 1"\n', { epc: '426F782D30303432', user: '4BC3A473652C2031' }],
  [
    'text in the usual columns',
    'epc,user\ntext:Box-0042,text:1\n',
    { epc: '426F782D30303432', user: '3100' },
  ],
  [
    'text as a Mac and a web page give it',
    'epc,user text\nABCD,Ka\u0308se\u00A01\n',
    { user: '4BC3A47365203100' },
  ],
  ['an old and a new EPC', `EPC,New EPC\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['an old EPC by name', `Old EPC,EPC\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['a previous EPC', `Previous EPC,New EPC\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['a source and a target', `Source EPC,Target EPC\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['an old and a new tag ID', `Old Tag ID,New Tag ID\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['a tag ID and a new one', `Tag ID,New Tag ID\n${A},${B}\n`, { oldEpc: A, epc: B }],
  ['a tag ID that numbers the rows', `Tag ID,New EPC\n1,${B}\n`, { oldEpc: undefined, epc: B }],
  ['a TID number', `epc,TID Number\n${A},E280116020000001\n`, { tid: 'E280116020000001' }],
  ['a quoted comma', '"text:A,1"\n', { epc: '412C3100' }],
  ['grouped digits and no password', 'epc,password\n3074 257B F719 4E40 0000 0001\n', { epc: A }],
  [
    'grouped data and an empty password',
    `epc,user,password\n${A},CAFE0001 CAFE0002,\n`,
    { user: 'CAFE0001CAFE0002' },
  ],
  ['a TID', `epc,tid\n${A},e280 1160 2000 0000 0000 0099\n`, { tid: 'E28011602000000000000099' }],
  ['0x before digits', 'epc\n0x12345678\n', { epc: '12345678' }],
  ['0x before a short SGTIN', 'epc\n0x3074257BF7194E400002\n', { epc: '3074257BF7194E400002' }],
  ['leading zeros', 'epc\n000000000000000000000001\n', { epc: '000000000000000000000001' }],
])('takes %s', async (_, text, job) => {
  expect(await jobsIn(text, GS1)).toMatchObject([job]);
});

test('reads a workbook', async () => {
  const sheet = await xlsxWriter();
  const rows = [['Order 7'], ['GTIN', 'Serial', 'Password'], [Number(GTIN), 1, '00C0FFEE']];
  const bytes = Buffer.concat([...rows.map((row) => sheet.row(row)), sheet.end()]);
  expect(await jobsIn(bytes, GS1)).toMatchObject([{ row: 3, epc: A, password: '00C0FFEE' }]);
});

test.each([
  [`epc,user\n${A},1234\n${B},1235\n`, /may have dropped its leading zeros/],
  [`epc,user\n${A},0x1234\n${B},0x1235\n`, /^$/],
  [`epc,,user\n${A},765432AB,CAFE\n`, /^These columns .*: column B \(no header\)\.$/],
  [`epc,tid\n${A},E280116020000001\n${B},\n`, /name no tag.* row 3/],
  [`epc\n${A}\nABCD\n`, /row 3 has 4 digits/],
  [`gtin,serial\n${GTIN},007\n`, /row 2 .* leading zero/],
])('warns of %j', async (text, warning) => {
  expect(await warningsOf(text, GS1)).toMatch(warning);
});

test('a key needs the options that fix its bits', async () => {
  await expect(jobsIn(`gtin,serial\n${GTIN},1\n`)).rejects.toMatchObject({ code: 'epc-options' });
});

test('a password from outside the file goes only to rows that lock', async () => {
  const jobs = await jobsIn(`epc,lock\n${A},yes\n${B},no`, { lockPassword: '1234abcd' });
  expect(jobs.map(({ password }) => password)).toEqual(['1234ABCD', undefined]);
});

test('names ten faulty rows, and counts the rest', async () => {
  await expect(jobsIn(`epc\n${'oops\n'.repeat(25)}`)).rejects.toThrow(/Row 11: .*\n {2}and 15 more/);
});

test('makes a range of serials', () => {
  expect(serialJobs({ gtin: GTIN, first: 1, last: 2, ...GS1 }).jobs).toMatchObject([
    { row: 1, epc: A },
    { row: 2, epc: B },
  ]);
  expect(serialJobs({ pattern: 'text:Box-{serial}', first: 42, last: 42, digits: 4 }).jobs).toMatchObject([
    { row: 42, epc: '426F782D30303432' },
  ]);
  expect(() => serialJobs({ gtin: GTIN, first: 1, last: 1e9, ...GS1 })).toThrow(/at most 100000/);
  expect(() => serialJobs({ pattern: 'text:Box', first: 1, last: 2 })).toThrow(/needs \{serial\}/);
});
