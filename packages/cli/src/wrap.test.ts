import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wrap, wrapHelp } from './wrap.js';

it('continues a row under its last column', () => {
  expect(wrap('  clock  16-bit  it went from 0A1F to 19C2 in a run of 4000 ms', 48)).toBe(
    '  clock  16-bit  it went from 0A1F to 19C2 in a\n                 run of 4000 ms',
  );
});

it('loses no word, cuts none, and passes the width only with a word that is too long', () => {
  const words = fc.array(fc.stringMatching(/^[a-z0-9]{1,40}$/), { minLength: 1, maxLength: 40 });
  const property = fc.property(words, fc.integer({ min: 10, max: 100 }), (given, width) => {
    const lines = wrap(given.join(' '), width).split('\n');
    expect(lines.join(' ').split(' ')).toEqual(given);
    expect(lines.filter((line) => line.length > width && line.includes(' '))).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

it('keeps a long example runnable, with each flag beside its value', () => {
  expect(wrapHelp("  rxfid epc encode 'a b c' --filter 3 --company-prefix-digits 7", 50)).toMatch(
    /^ {2}rxfid epc encode 'a b c' --filter 3 [\\`]\n {4}--company-prefix-digits 7$/,
  );
});
