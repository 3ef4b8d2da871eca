import { describe, expect, it } from 'vitest';
import { decodeEpc, encodeEpc, parseEpc } from '../index.js';
import { SCHEMES } from '../schemes/table.js';
import { hasSharedData, readSharedData } from '../shared-data.fixture.js';

describe.skipIf(!hasSharedData)('the worked examples of the Tag Data Standard', () => {
  const lines = hasSharedData ? readSharedData('tds-examples.tsv').trim().split(/\r?\n/).slice(1) : [];
  const examples = lines.map((line) => line.split('\t') as [string, string]);

  it('cover all 21 schemes', () => {
    expect(examples).toHaveLength(21);
    expect([...examples.map(([, uri]) => uri.split(':')[3]), 'gdti-113'].sort()).toEqual(
      SCHEMES.map(({ name }) => name).sort(),
    );
  });

  it.each(examples)('%s is %s', (hex, tagUri) => {
    expect(decodeEpc(hex)).toMatchObject({ ok: true, hex, tagUri });
    expect(encodeEpc(tagUri)).toBe(hex);
    expect(parseEpc(hex)).toBe(hex);
  });
});
