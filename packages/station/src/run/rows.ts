import type { FoundTag } from '@rxfid/reader';
import type { Job } from '../jobs/job.js';
import type { JournalEntry } from '../journal/journal.js';
import type { Claim, Ledger } from '../journal/ledger.js';
import type { SkipReason } from './events.js';
import type { Settings } from './options.js';

/** Why a tag gets no row. */
export interface Skip {
  readonly reason: SkipReason;
  readonly message: string;
}

/** The row for a tag, with its claim if it was begun before. */
export type Choice = { readonly job: Job; readonly claim?: Claim } | Skip;

/** Every TID that has a serial is at least this long, so rows are indexed by this much of theirs. */
const TID_KEY_DIGITS = 16;

/** Decides which row a tag gets, and keeps the journal and the ledger in step. */
export class Rows {
  private doneCount: number;
  private readonly byEpc: ReadonlyMap<string, Job>;
  private readonly byTid: ReadonlyMap<string, Job[]>;
  private readonly byOldEpc: ReadonlyMap<string, Job[]>;
  /** The rows that any tag may get. */
  private readonly open: readonly Job[];

  constructor(
    private readonly jobs: readonly Job[],
    private readonly ledger: Ledger,
    private readonly settings: Settings,
  ) {
    this.doneCount = jobs.filter(({ epc }) => ledger.claimOn(epc)?.isDone).length;
    this.byEpc = new Map(jobs.map((job) => [job.epc, job]));
    this.byTid = groupBy(jobs, ({ tid }) => tid?.slice(0, TID_KEY_DIGITS));
    this.byOldEpc = groupBy(jobs, ({ tid, oldEpc }) => (tid === undefined ? oldEpc : undefined));
    this.open = jobs.filter(({ tid, oldEpc }) => (tid ?? oldEpc) === undefined);
  }

  get progress(): { readonly done: number; readonly total: number } {
    return { done: this.doneCount, total: this.jobs.length };
  }

  get isComplete(): boolean {
    return this.doneCount === this.jobs.length;
  }

  async record(entry: JournalEntry): Promise<void> {
    await this.settings.journal.append(entry);
    this.ledger.apply(entry);
    if (entry.type === 'done') this.doneCount++;
  }

  /** The row to ask for next, and how. Rows that were begun are asked for last. */
  next(): { readonly row: number; readonly begunOnTid?: string; readonly message: string } {
    const free = this.firstFree(this.jobs);
    if (free) return { row: free.row, message: this.invitation(free) };
    const begun = this.jobs.find(({ epc }) => !this.ledger.claimOn(epc)?.isDone);
    const row = begun?.row ?? 0;
    const begunOnTid = begun && this.ledger.claimOn(begun.epc)?.tid;
    return { row, begunOnTid, message: `Present the unfinished tag of row ${row}, with TID ${begunOnTid}.` };
  }

  choose(tag: FoundTag): Choice {
    const { tray, allowNoSerial, blankPrefixes } = this.settings;
    const subject = tray ? `The tag with TID ${tag.tid}` : 'This tag';
    const claim = tray && !tag.hasSerial ? undefined : this.ledger.claimOf(tag);
    if (claim) {
      const job = this.byEpc.get(claim.epc);
      if (claim.isDone) return hasRow(job?.row ?? claim.row);
      if (job) return { job, claim };
      return skip('no-row', `${subject} was begun as row ${claim.row}, which is not among these rows.`);
    }
    if (!tag.hasSerial && !allowNoSerial) {
      const chip = tray ? `The chip with EPC ${tag.epc}` : 'This chip';
      return skip('no-serial', `${chip} has no serial in its TID, so it cannot be told from its twins.`);
    }

    const named = this.rowsNaming(tag);
    const job =
      this.firstFree(named.filter(({ oldEpc = tag.epc }) => hasEpc(tag, oldEpc))) ?? this.carriedBy(tag);
    if (job) return { job };
    if (tray && named.length === 0 && !blankPrefixes.some((prefix) => tag.epc.startsWith(prefix)))
      return skip('not-blank', `${subject} has the EPC ${tag.epc}, so it is not blank and is left alone.`);
    const open = named.length === 0 && this.firstFree(this.open);
    if (open) return { job: open };
    return skip('no-row', `No row that is left is for the tag with EPC ${tag.epc} and TID ${tag.tid}.`);
  }

  /** The free row whose EPC a tag has already. The tag takes that row, so that no other tag gets the same EPC. */
  carriedBy(tag: FoundTag): Job | undefined {
    const job = this.byEpc.get(tag.epc) ?? this.byEpc.get(withoutTid(tag));
    return job && (job.tid === undefined || hasTid(tag, job)) ? this.firstFree([job]) : undefined;
  }

  private invitation({ row, tid, oldEpc }: Job): string {
    const name = tid ? `TID ${tid}` : oldEpc && `EPC ${oldEpc}`;
    if (name) return `Present the tag with ${name} for row ${row}, or that of another row.`;
    return this.settings.tray ? `Present blank tags, from row ${row} on.` : `Present a tag for row ${row}.`;
  }

  private rowsNaming(tag: FoundTag): readonly Job[] {
    const byTid = this.byTid.get(tag.tid.slice(0, TID_KEY_DIGITS))?.filter((job) => hasTid(tag, job)) ?? [];
    return byTid.length > 0
      ? byTid
      : (this.byOldEpc.get(tag.epc) ?? this.byOldEpc.get(withoutTid(tag)) ?? []);
  }

  private firstFree(jobs: readonly Job[]): Job | undefined {
    return jobs.find(({ epc }) => this.ledger.claimOn(epc) === undefined);
  }
}

function skip(reason: SkipReason, message: string): Skip {
  return { reason, message };
}

export function hasRow(row: number): Skip {
  return skip('done', `This tag has row ${row}. Take it away.`);
}

export function hasEpc(tag: FoundTag, epc: string): boolean {
  return tag.epc === epc || withoutTid(tag) === epc;
}

/** With Impinj's FastID, a tag sends its TID after the EPC that it holds. */
function withoutTid({ epc, tid }: FoundTag): string {
  return epc.endsWith(tid) ? epc.slice(0, epc.length - tid.length) : epc;
}

/** Other readers export more of the TID bank than the serial, and that does not make it another tag. */
function hasTid(tag: FoundTag, { tid }: Job): boolean {
  return tid === tag.tid || (tag.hasSerial && tid?.startsWith(tag.tid) === true);
}

function groupBy(jobs: readonly Job[], keyOf: (job: Job) => string | undefined): Map<string, Job[]> {
  const groups = new Map<string, Job[]>();
  for (const job of jobs) {
    const key = keyOf(job);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(job);
  }
  return groups;
}
