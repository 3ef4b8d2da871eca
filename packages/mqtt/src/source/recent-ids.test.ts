import { expect, it } from 'vitest';
import { RecentIds, REMEMBERED_IDS } from './recent-ids.js';

it('remembers an id for at least the stated number of messages, and at most twice that', () => {
  const ids = new RecentIds();
  for (let id = 0; id <= 2 * REMEMBERED_IDS; id++) ids.admit(String(id));
  expect(ids.admit(String(REMEMBERED_IDS))).toBe(false);
  expect(ids.admit(String(REMEMBERED_IDS - 1))).toBe(true);
});
