import type { FoundTag } from '@rxfid/reader';
import type { Job } from '../jobs/job.js';
import type { JournalEntry } from '../journal/journal.js';
import type { Claim, Ledger } from '../journal/ledger.js';
import type { SkipReason } from './events.js';
import type { Settings } from './options.js';

/** The row for a tag, with its claim if it was begun before, or else why the tag gets none. */
export type Choice =
  { readonly job: Job; readonly claim?: Claim } | { readonly reason: SkipReason; readonly message: string };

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
    const {
      row = 0,
      epc = '',
      tid,
      oldEpc,
    } = free ?? this.jobs.find((job) => !this.ledger.claimOn(job.epc)?.isDone) ?? {};
    const begunOnTid = this.ledger.claimOn(epc)?.tid;
    if (!free)
      return {
        row,
        begunOnTid,
        message: `Present the unfinished tag of row ${row}, with TID ${begunOnTid}.`,
      };
    const named = tid ? `the tag with TID ${tid}` : oldEpc && `the tag with EPC ${oldEpc}`;
    if (named) return { row, message: `Present ${named} for row ${row}, or that of another row.` };
    return {
      row,
      message: this.settings.tray
        ? `Present blank tags, from row ${row} on.`
        : `Present a tag for row ${row}.`,
    };
  }

  choose(tag: FoundTag): Choice {
    const { tray, allowNoSerial, blankPrefixes } = this.settings;
    const subject = tray ? `The tag with TID ${tag.tid}` : 'This tag';
    const claim = this.ledger.claimOf(tag);
    if (claim && (tag.hasSerial || !tray)) {
      const job = this.byEpc.get(claim.epc);
      if (job && !claim.isDone) return { job, claim };
      const row = job?.row ?? claim.row;
      if (claim.isDone) return hasRow(row);
      return {
        reason: 'no-row',
        message: `${subject} was begun as row ${row}, which is not among these rows.`,
      };
    }
    if (!tag.hasSerial && !allowNoSerial) {
      const chip = tray ? `The chip with EPC ${tag.epc}` : 'This chip';
      return {
        reason: 'no-serial',
        message: `${chip} has no serial in its TID, so it cannot be told from its twins.`,
      };
    }

    const named = this.rowsNaming(tag);
    // A tag that already carries a free row's EPC takes that row, so that no other tag gets the same.
    const own = this.firstFree([this.byEpc.get(tag.epc) ?? []].flat().filter((job) => mayKeep(job, tag)));
    const isBlank = blankPrefixes.some((prefix) => tag.epc.startsWith(prefix));
    if (tray && !own && named.length === 0 && !isBlank)
      return {
        reason: 'not-blank',
        message: `${subject} has the EPC ${tag.epc}, so it is not blank and is left alone.`,
      };

    const fitting = named.filter(({ oldEpc = tag.epc }) => oldEpc === tag.epc);
    const job =
      named.length > 0
        ? (this.firstFree(fitting) ?? (own && named.includes(own) ? own : undefined))
        : (own ?? this.firstFree(this.open));
    if (job) return { job };
    return {
      reason: 'no-row',
      message: `No row that is left is for the tag with EPC ${tag.epc} and TID ${tag.tid}.`,
    };
  }

  private rowsNaming(tag: FoundTag): readonly Job[] {
    const byTid = this.byTid.get(tag.tid.slice(0, TID_KEY_DIGITS))?.filter((job) => hasTid(tag, job)) ?? [];
    return byTid.length > 0 ? byTid : (this.byOldEpc.get(tag.epc) ?? []);
  }

  private firstFree(jobs: readonly Job[]): Job | undefined {
    return jobs.find(({ epc }) => this.ledger.claimOn(epc) === undefined);
  }
}

export function hasRow(row: number): { readonly reason: SkipReason; readonly message: string } {
  return { reason: 'done', message: `This tag has row ${row}. Take it away.` };
}

/** Other readers export more of the TID bank than the serial, and that does not make it another tag. */
function hasTid(tag: FoundTag, { tid }: Job): boolean {
  return tid === tag.tid || (tag.hasSerial && tid?.startsWith(tag.tid) === true);
}

function mayKeep(job: Job, tag: FoundTag): boolean {
  return job.tid === undefined || hasTid(tag, job);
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
