/** More different tags than this in one step tell nothing further, so they are not kept. */
const MAX_EPCS = 512;

/** The tags that answered in one step. */
export class Answers {
  reads = 0;
  /** How long the reader listened for them. */
  listenedMs = 0;
  /** How often each EPC was read. */
  readonly counts = new Map<string, number>();

  /** With `countsOnly` no EPC is kept, which on a host with many readers is most of what fitting costs. */
  constructor(private readonly countsOnly = false) {}

  add(epc: string): void {
    this.reads++;
    if (this.countsOnly) return;
    const count = this.counts.get(epc);
    if (count !== undefined || this.counts.size < MAX_EPCS) this.counts.set(epc, (count ?? 0) + 1);
  }

  get distinct(): number {
    return this.counts.size;
  }

  /** A tag answers once in a round, so in one round each repeat is a further tag with the same EPC. */
  get repeats(): number {
    return this.reads - this.distinct;
  }

  /** The EPC that most of the reads had, if there were enough of them to tell. */
  get commonEpc(): string | undefined {
    for (const [epc, count] of this.counts) if (count >= 4 && count > this.reads / 2) return epc;
    return undefined;
  }

  /** How many of the EPCs are among the other answers too. */
  sharedWith(other: Answers): number {
    let shared = 0;
    for (const epc of this.counts.keys()) if (other.counts.has(epc)) shared++;
    return shared;
  }
}

/**
 * How many tags give this many reads in a round of 2^q slots. A tag is read if no other picks its slot, so n tags give
 * n·e^(-n/slots) reads. A far larger number gives as few reads, and this is the smaller answer.
 */
export function tagsBehind(reads: number, q: number): number {
  const slots = 2 ** q;
  let tags = reads;
  for (let step = 0; step < 12; step++) tags = Math.min(slots, reads * Math.exp(tags / slots));
  return tags;
}
