import type { FoundTag } from '@rxfid/reader';
import * as t from 'io-ts';
import { StationError } from '../error.js';
import type { Journal, JournalEntry } from './journal.js';

const rowFields = { row: t.number, epc: t.string };

export const entryType = t.union([
  t.type({ type: t.literal('begin'), ...rowFields, tid: t.string, hasSerial: t.boolean, was: t.string }),
  t.type({ type: t.literal('done'), ...rowFields }),
  t.type({ type: t.literal('release'), ...rowFields }),
]);

/** A row that belongs to a tag. */
export interface Claim {
  readonly row: number;
  readonly epc: string;
  readonly tid: string;
  readonly hasSerial: boolean;
  /** The tag's EPC before. */
  readonly was: string;
  isDone: boolean;
}

/** Which row belongs to which tag. */
export class Ledger {
  private readonly byEpc = new Map<string, Claim>();
  private readonly bySerial = new Map<string, Claim>();
  private readonly unfinished = new Set<Claim>();

  /** Takes an entry, unless it contradicts those before it. */
  apply(entry: JournalEntry): boolean {
    const claim = this.byEpc.get(entry.epc);
    if (entry.type === 'begin') {
      if (claim) return false;
      const { row, epc, tid, hasSerial, was } = entry;
      const begun = { row, epc, tid, hasSerial, was, isDone: false };
      this.byEpc.set(epc, begun);
      this.unfinished.add(begun);
      if (hasSerial) this.bySerial.set(tid, begun);
      return true;
    }

    if (claim === undefined || !this.unfinished.delete(claim)) return false;
    if (entry.type === 'done') {
      claim.isDone = true;
    } else {
      this.byEpc.delete(claim.epc);
      this.bySerial.delete(claim.tid);
    }
    return true;
  }

  claimOn(epc: string): Claim | undefined {
    return this.byEpc.get(epc);
  }

  /** A tag with no serial is known only by what was written to it. With its old EPC, it may be any of its twins. */
  claimOf({ epc, tid, hasSerial }: FoundTag): Claim | undefined {
    // An earlier rxfid did not know the serials of some chips, so their claims are found as if they had none.
    if (hasSerial && this.bySerial.has(tid)) return this.bySerial.get(tid);
    const torn = [...this.unfinished].filter((claim) => isTorn(epc, claim));
    return [this.byEpc.get(epc), ...torn].find((claim) => claim?.tid === tid);
  }
}

export async function loadLedger(journal: Journal): Promise<Ledger> {
  const ledger = new Ledger();
  const wrong = (await journal.load()).findIndex((entry) => !(entryType.is(entry) && ledger.apply(entry)));
  if (wrong < 0) return ledger;
  throw new StationError(
    'bad-journal',
    `Entry ${wrong + 1} of the journal is damaged or contradicts those before it, so it is not known which rows were used.`,
  );
}

/** An EPC is written length first, and then word by word. */
function isTorn(epc: string, claim: Claim): boolean {
  if (epc === claim.was || epc.length !== claim.epc.length) return false;
  let written = 0;
  while (written < epc.length && epc.startsWith(claim.epc.slice(written, written + 4), written)) written += 4;
  return epc.slice(written, claim.was.length) === claim.was.slice(written, epc.length);
}
