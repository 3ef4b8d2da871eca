import type { TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { read } from './streams.fixture.js';

/** A reader reads some 80 tags a second. */
export const READ_MS = 12;

/** Seeded numbers from 0 up to 1. */
export function fractions(seed: number): () => number {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1))), { seed, numRuns: 1 });
  return () => (stream!.next().value as number) / 2 ** 30;
}

export const tagsNamed = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** Reads of the tags from `start` up to `end`, each picked at random or else taken in turn. */
export function crowdReads(
  tags: readonly string[],
  start: number,
  end: number,
  { seed, fields }: { seed?: number; fields?: (epc: string, index: number) => Partial<TagRead> } = {},
): TagRead[] {
  const fraction = seed === undefined ? undefined : fractions(seed);
  return Array.from({ length: Math.floor((end - start) / READ_MS) }, (_, index) => {
    const epc = tags[fraction === undefined ? index % tags.length : Math.floor(fraction() * tags.length)]!;
    return read(epc, start + index * READ_MS, fields?.(epc, index));
  });
}
