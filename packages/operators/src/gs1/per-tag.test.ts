import { expect, it, vi } from 'vitest';
import { item } from './gs1.fixture.js';
import { MAX_REMEMBERED_TAGS, oncePerTag } from './per-tag.js';

it('computes once for each tag up to the limit, and forgets beyond it', () => {
  const compute = vi.fn(({ epc }: { epc: string }) => epc);
  const remembered = oncePerTag(compute);
  const see = (index: number) => remembered({ ...item, epc: String(index) });

  for (let index = 0; index < MAX_REMEMBERED_TAGS; index++) see(index);
  expect(see(0)).toBe('0');
  expect(compute).toHaveBeenCalledTimes(MAX_REMEMBERED_TAGS);

  see(MAX_REMEMBERED_TAGS);
  expect(see(0)).toBe('0');
  expect(compute).toHaveBeenCalledTimes(MAX_REMEMBERED_TAGS + 2);
});
