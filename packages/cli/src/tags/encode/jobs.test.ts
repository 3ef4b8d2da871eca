import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseJobs } from './jobs.js';

const [A, B] = ['3074257BF7194E4000000001', '3074257BF7194E4000000002'];
const jobsIn = (text, password) => parseJobs(text, 'jobs.csv', password).jobs;

test('reads every column', () => {
  const text = readFileSync(new URL('fixtures/jobs.csv', import.meta.url), 'utf8');
  expect(parseJobs(text, 'jobs.csv')).toEqual({
    ignoredColumns: ['note'],
    jobs: [
      {
        row: 2,
        epc: A,
        user: 'CAFE0001',
        password: '1234ABCD',
        killPassword: '0000BEEF',
        lock: ['epc', 'user'],
      },
      { row: 3, epc: B, user: 'CAFE0002', lock: [] },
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
])('reads a file with %s', (_, text, rows) => {
  expect(jobsIn(text)).toEqual([
    { row: rows[0], epc: A, user: '00AB', lock: [] },
    { row: rows[1], epc: B, lock: [] },
  ]);
});

test.each([
  [`epc\n${A}\n\nurn:epc:tag:sgtin-96:3.0614141.812345.1`, /Row 4: The EPC \w+ is in row 2 as well/],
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
  [`${A}\n${B}`, /no column named epc/],
  ['epc\n', /no rows/],
])('refuses %j', (text, message) => {
  expect(() => jobsIn(text)).toThrow(message);
  expect(() => jobsIn(text)).not.toThrow(/765432/);
});

test('digits that only look mangled are taken after 0x', () => {
  expect(jobsIn('epc\n0x12345678\n000000000000000000000001').map(({ epc }) => epc)).toEqual([
    '12345678',
    '000000000000000000000001',
  ]);
});

test('a password from outside the file goes only to rows that lock', () => {
  expect(jobsIn(`epc,lock\n${A},yes\n${B},no`, '1234ABCD').map(({ password }) => password)).toEqual([
    '1234ABCD',
    undefined,
  ]);
});

test('names ten faulty rows, and counts the rest', () => {
  expect(() => jobsIn(`epc\n${'oops\n'.repeat(25)}`)).toThrow(/Row 11: .*\n {2}and 15 more/);
});
