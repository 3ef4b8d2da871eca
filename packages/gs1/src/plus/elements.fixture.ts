// Valid elements for the "+" schemes. The limits are spelled out apart from the tables, so that they check them.
import fc from 'fast-check';
import { checkDigit } from '../keys/check-digit.js';

const DIGITS = '0123456789';
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** One for each way to pack text. Parentheses are left out, since an element string cannot tell them from an AI's. */
const ALPHABETS = [
  DIGITS,
  `${DIGITS}ABCDEF`,
  `${DIGITS}abcdef`,
  `${DIGITS}${CAPITALS}-.:`,
  `${DIGITS}${CAPITALS}xyz-_`,
  `09AZaz!"%&'*+,-./:;<=>?_`,
];

const from = (units, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: 'max' });
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const digits = (min, max = min) => from(DIGITS, min, max);
const text = (max) => fc.oneof(...ALPHABETS.map((alphabet) => from(alphabet, 1, max)));
const checked = (count, start = '') =>
  digits(count - 1 - start.length).map((body) => start + body + checkDigit(start + body));
const time = (length) =>
  fc.date({ min: new Date('2000-01-01Z'), max: new Date('2099-12-31Z'), noInvalidDate: true }).map((date) =>
    date
      .toISOString()
      .replace(/\D/g, '')
      .slice(2, 2 + length),
  );

const SGTIN = join('(01)', checked(14), '(21)', text(20));

export const IDENTITIES = {
  sgtin: SGTIN,
  dsgtin: join(SGTIN, fc.constantFrom('(11)', '(13)', '(15)', '(16)', '(17)', '(7006)'), time(6)),
  sscc: join('(00)', checked(18)),
  sgln: join('(414)', checked(13), fc.oneof(fc.constant(''), join('(254)', text(20)))),
  grai: join('(8003)', checked(14, '0'), text(16)),
  giai: join('(8004)', digits(4, 12), text(18)),
  gsrn: join('(8018)', checked(18)),
  gsrnp: join('(8017)', checked(18)),
  gdti: join('(253)', checked(13), text(17)),
  cpi: join('(8010)', digits(4, 12), from(`${DIGITS}${CAPITALS}#-/`, 1, 18), '(8011)', digits(1, 12)),
  sgcn: join('(255)', checked(13), digits(1, 12)),
  itip: join('(8006)', checked(14), digits(4), '(21)', text(20)),
};

/** One element of each format, none of which is a key or a date of `dsgtin`. */
export const DATA = fc.oneof(
  join('(10)', text(20)),
  join('(12)', time(6)),
  join('(20)', digits(2)),
  join('(37)', digits(1, 8)),
  join('(3103)', digits(6)),
  join('(3932)', digits(4, 18)),
  join('(410)', checked(13)),
  join('(421)', digits(3), text(9)),
  join('(4307)', from(CAPITALS, 2, 2)),
  join('(4309)', digits(20)),
  join('(4321)', from('01', 1, 1)),
  join('(4330)', digits(6), from('-', 0, 1)),
  join('(7003)', time(10)),
  join('(7007)', time(6), time(6)),
  join('(7023)', digits(5, 20)),
  join('(7258)', from('123456789', 1, 1), '/9'),
  join('(8008)', fc.constantFrom(6, 8, 10, 12).chain(time)),
  join('(91)', text(12)),
);

export const HOSTNAMES = fc.oneof(
  join(
    fc.constantFrom('', 'id.', 'www.', 'qr.'),
    from('abz09', 1, 4),
    fc.constantFrom('.com', '.co.uk', '.de', '.zw', '.com.cn', '.io:81'),
  ),
  join(from('ABZ09', 1, 8), '.EXAMPLE'),
);
