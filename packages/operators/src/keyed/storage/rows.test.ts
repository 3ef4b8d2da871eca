import { expect, it } from 'vitest';
import { Rows } from './rows.js';

it('keeps its numbers while it grows, and gives up the room of rows that are gone', () => {
  const rows = new Rows(2);
  for (let row = 0; row < 1000; row++) {
    rows.fit(row + 1);
    rows.set(row, 1, row + 0.5);
  }
  for (let row = 999; row >= 0; row--) {
    rows.fit(row + 1);
    expect(rows.get(row, 1)).toBe(row + 0.5);
  }
  expect(rows.get(20, 1)).toBeUndefined();
});
