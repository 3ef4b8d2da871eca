// Holds every row of three public tables to its source's values, in both directions.
import { describe, expect, it } from 'vitest';
import { canonicalLink, describeEpc, encodeEpc, Gs1Error, resolveEpc } from '../index.js';
import { hasSharedData, readSharedData } from '../shared-data.fixture.js';
import { SOURCE_ERRORS } from './source-errors.fixture.js';

/** The standard gives these a URI and no binary scheme, so no tag can hold them. */
const NOT_FOR_TAGS = /^urn:epc:(id:(upui|pgln|ginc|gsin|bic|imovn):|idpat:|class:)/;
const FIELDS = {
  tag_uri: 'tagUri',
  id_uri: 'idUri',
  element_string: 'elementString',
  key: 'key',
  scheme: 'scheme',
};

function rowsOf(table) {
  const [header, ...lines] = readSharedData(table)
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return lines.map((cells) =>
    Object.fromEntries(header.flatMap((name, at) => (cells[at] ? [[name, cells[at]]] : []))),
  );
}

const unpadded = (hex) => hex.replace(/0+$/, '');

function optionsOf(row) {
  const prefixDigits = row.gcp_digits ?? /^urn:epc:id:\w+:(\d+)\./.exec(row.id_uri ?? '')?.[1].length;
  const onTag = row.hex && describeEpc(row.hex);
  return {
    filter: Number(row.filter ?? onTag?.filter ?? 0),
    scheme: row.scheme ?? onTag?.scheme,
    companyPrefixDigits: prefixDigits && Number(prefixDigits),
    hostname: row.scheme?.endsWith('++') ? new URL(row.digital_link).host : undefined,
  };
}

const formsOf = (row) => [row.tag_uri, row.id_uri, row.element_string, row.digital_link].filter(Boolean);

function checkValid(row) {
  const encodings = formsOf(row).map((form) => encodeEpc(form, optionsOf(row)));
  for (const hex of encodings) expect(unpadded(hex)).toBe(unpadded(row.hex ?? encodings[0]));
  if (row.hex) expect(unpadded(resolveEpc(row.hex).epc)).toBe(unpadded(row.hex));

  const description = describeEpc(row.hex ?? encodings[0]);
  for (const [column, field] of Object.entries(FIELDS))
    if (row[column]) expect(description[field]).toBe(row[column]);
  if (row.unescaped_link) expect(decodeURIComponent(description.digitalLink)).toBe(row.unescaped_link);
  if (!row.digital_link) return;
  // The owner of a domain may put any path in front of the key.
  const path = decodeURIComponent(description.digitalLink.replace('https://id.gs1.org', ''));
  expect(decodeURIComponent(row.digital_link).slice(-path.length)).toBe(path);
  expect(description.hostLink ?? row.digital_link).toBe(row.digital_link);
  expect(canonicalLink(row.digital_link)).toBe(description.canonicalLink);
}

function checkInvalid(row) {
  for (const form of formsOf(row)) expect(() => encodeEpc(form, optionsOf(row))).toThrow(Gs1Error);
}

function check(row) {
  (row.expect === 'valid' && !NOT_FOR_TAGS.test(row.id_uri ?? '') ? checkValid : checkInvalid)(row);
}

describe.skipIf(!hasSharedData).each(Object.entries(SOURCE_ERRORS))('%s', (table, errors) => {
  const rows = hasSharedData ? rowsOf(table) : [];

  it('agrees in every row that is not known to be wrong', () => {
    expect(rows.length).toBeGreaterThan(40);
    for (const row of rows) {
      if (!errors.some(({ applies }) => applies(row)))
        expect(() => check(row), JSON.stringify(row)).not.toThrow();
    }
  });

  it.each(errors)('is wrong where $reason, and agrees once that is corrected', (error) => {
    const wrong = rows.filter(error.applies);
    expect(wrong).toHaveLength(error.rows);
    for (const row of wrong) {
      expect(() => check(row)).toThrow();
      error.corrected(row).forEach(check);
    }
  });
});
