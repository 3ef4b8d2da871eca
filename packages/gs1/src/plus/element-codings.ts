// How the value of each application identifier (AI) is held, after table F of GS1's Tag Data Translation 2.2.
import type { Coding } from '../schemes/coding.js';
import { CPI_REFERENCE, GS1_CHARACTERS } from '../schemes/text-codings.js';
import { dateOrRange, dateTime, dateWithOptionalTime } from './date-codings.js';
import {
  checkedDigits,
  countedDigits,
  joined,
  nibbleDigits,
  oneOf,
  packedDigits,
  sequence,
} from './digit-codings.js';
import { countryCode, digitsThenText, variableText } from './text-codings.js';

/** The weights and measures, whose fourth digit is the number of decimals. */
const MEASURES = '3(1[0-6]|2.|3[0-7]|4.|5[0-7]|6.)[0-5]';

/** Each row is a regular expression for the AIs, with spaces between alternatives, and their coding. */
function table(): [string, Coding][] {
  return [
    ['00 801[78]', checkedDigits(18)],
    ['0[12]', checkedDigits(14)],
    ['41[0-7]', checkedDigits(13)],
    ['80[02]6', joined(14, checkedDigits(14), nibbleDigits(4))],
    ['253', joined(13, checkedDigits(13), variableText(17, 0))],
    ['255', joined(13, checkedDigits(13), countedDigits(12, 0))],
    ['8003', joined(14, checkedDigits(14), variableText(16, 0))],
    ['7023 8004', digitsThenText(30, GS1_CHARACTERS)],
    ['8010', digitsThenText(30, CPI_REFERENCE)],

    ['1[123567] 4326 7006', dateTime(6)],
    ['432[45] 7003', dateTime(10)],
    ['7007', dateOrRange()],
    ['7011 8008', dateWithOptionalTime()],

    ['7252', packedDigits(1)],
    ['20', packedDigits(2)],
    ['42[246]', packedDigits(3)],
    ['394[0-3] 8111', packedDigits(4)],
    [`${MEASURES} 395[0-3] 8005`, packedDigits(6)],
    ['7250', packedDigits(8)],
    ['7251', packedDigits(12)],
    ['7001', packedDigits(13)],
    ['8001', packedDigits(14)],
    ['402', packedDigits(17)],
    ['4309', packedDigits(20)],
    ['7241', nibbleDigits(2)],
    ['7004', countedDigits(4)],
    ['242', countedDigits(6)],
    ['3[07]', countedDigits(8)],
    ['8019', countedDigits(10)],
    ['8011', countedDigits(12)],
    ['39[02]. 42[35]', countedDigits(15)],

    ['7010', variableText(2)],
    ['427 7008', variableText(3)],
    ['704[01]', variableText(4)],
    ['7009 7255', variableText(10)],
    ['7005', variableText(12)],
    ['10 2[12] 243 254 420 4318 702[012] 71[0-6] 7240 80[01]2', variableText(20)],
    ['8007', variableText(24)],
    ['7242 8013 8020', variableText(25)],
    ['235', variableText(28)],
    ['2[45][01] 40[013] 4308 4319 7002 723. 90', variableText(30)],
    ['43[01][01] 4320', variableText(35)],
    ['725[349]', variableText(40)],
    ['8009', variableText(50)],
    ['43[01][2-6] 7257 811[02] 8200', variableText(70)],
    ['7256 8030 9[1-9]', variableText(90)],

    ['39[13].', joined(3, packedDigits(3), countedDigits(15))],
    ['421', joined(3, packedDigits(3), variableText(9))],
    ['703.', joined(3, packedDigits(3), variableText(27))],
    ['433[0-3]', joined(6, packedDigits(6), oneOf('a minus sign or nothing', ['', '-']))],
    ['432[123]', oneOf('0 or 1', ['0', '1'])],
    ['43[01]7', countryCode],
    ['7258', sequence],
  ];
}

/** Built at first use, so that a program that meets no "+" tag does not pay for it when it starts. */
let rows: readonly (readonly [RegExp, Coding])[] | undefined;

/** The coding of an AI's value, or `undefined` for an AI that the standard does not have. */
export function codingOf(ai: string): Coding | undefined {
  if (!/^\d+$/.test(ai)) return undefined;
  rows ??= table().map(([ais, coding]) => [new RegExp(`^(${ais.replaceAll(' ', '|')})$`), coding]);
  return rows.find(([ais]) => ais.test(ai))?.[1];
}
