import type { EpcEvent } from './epc-event.js';

export const MAX_REMEMBERED_TAGS = 10_000;

/** Remembers what `compute` gave for each tag, since a tag is read many times a second. */
export function oncePerTag<Result>(compute: (tag: EpcEvent) => Result): (tag: EpcEvent) => Result {
  const known = new Map<string, { readonly pc: string; readonly result: Result }>();
  return (tag) => {
    const entry = known.get(tag.epc);
    if (entry?.pc === tag.pc) return entry.result;
    // Starting afresh costs each tag in the field one more decode, and spares every read the upkeep of an order.
    if (known.size >= MAX_REMEMBERED_TAGS) known.clear();
    const result = compute(tag);
    known.set(tag.epc, { pc: tag.pc, result });
    return result;
  };
}
