// The rows in which a public table is wrong. Each kind has its reason, its number of rows, and the rows as they should be.

const escape = (text) =>
  text.replace(/["#%&/<>?]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
const withHeader = (header) => (row) => [{ ...row, hex: header + row.hex.slice(2) }];

function hasBadCheckDigit({ digital_link: link = '' }) {
  const digits = /\/8017\/(\d{18})$|\/8006\/(\d{14})/.exec(link)?.slice(1).join('') ?? '';
  return [...digits].reverse().reduce((sum, digit, at) => sum + digit * (at % 2 ? 3 : 1), 0) % 10 !== 0;
}

export const SOURCE_ERRORS = {
  'tds-2.3-examples.tsv': [
    {
      reason: 'the pure-identity URI has another serial than the other forms',
      rows: 1,
      applies: (row) => row.id_uri?.endsWith('.1234567896789'),
      corrected: (row) => [{ ...row, id_uri: row.id_uri.slice(0, -4) }],
    },
    {
      reason: 'the bits hold id.example.com, and the link has example.com',
      rows: 2,
      applies: (row) => row.scheme.endsWith('sgtin++'),
      corrected: (row) => [{ ...row, digital_link: row.digital_link.replace('//', '//id.') }],
    },
    {
      reason: 'sscc++ has the header of sscc+',
      rows: 1,
      applies: (row) => row.scheme === 'sscc++',
      corrected: withHeader('EF'),
    },
    {
      reason: 'itip++ has the header of itip+',
      rows: 1,
      applies: (row) => row.scheme === 'itip++',
      corrected: withHeader('ED'),
    },
  ],
  'epcpy.tsv': [
    {
      reason: 'a good GSRNP is called invalid',
      rows: 1,
      applies: (row) => row.expect === 'invalid' && row.id_uri === 'urn:epc:id:gsrnp:0614141.1234567890',
      corrected: (row) => [{ ...row, expect: 'valid' }],
    },
    {
      reason: 'the extension 0 means that there is none, so (254)0 is left out',
      rows: 1,
      applies: (row) => row.element_string?.endsWith('(254)0'),
      corrected: (row) => [{ ...row, element_string: row.element_string.replace('(254)0', '') }],
    },
  ],
  'openepcis-digital-link.tsv': [
    {
      reason: 'characters that a URI must escape stand bare',
      rows: 20,
      applies: (row) => row.expect === 'valid' && /^urn:epc:id:(?!upui|ginc).*["#&/<>?]/.test(row.id_uri),
      corrected: (row) => [
        { ...row, id_uri: escape(row.id_uri), digital_link: undefined, unescaped_link: row.digital_link },
      ],
    },
    {
      reason: 'the link has a wrong check digit',
      rows: 6,
      applies: (row) => row.expect === 'valid' && hasBadCheckDigit(row),
      corrected: (row) => [
        { ...row, digital_link: undefined },
        { ...row, id_uri: undefined, expect: 'invalid' },
      ],
    },
    {
      reason: 'the GIAI has 31 characters, and may have 30',
      rows: 1,
      applies: (row) => row.id_uri?.includes('.SENSOR.'),
      corrected: (row) => [{ ...row, expect: 'invalid' }],
    },
  ],
};
