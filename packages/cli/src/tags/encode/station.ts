import type { FoundTag, Reader } from '@rxfid/reader';
import { isAbort } from '../interrupt.js';
import { encodeTag, isLinkTrouble, targetOf, type RadioOptions } from './encode-tag.js';
import type { Job } from './jobs.js';
import type { Journal } from './journal.js';

const PAUSE_MS = 100;
const TRIES_A_TAG = 3;

export interface StationOptions extends RadioOptions {
  readonly nearestByDb: number;
  readonly minRssi: number;
  readonly allowNoSerial?: boolean;
  /** Stops the station once it has finished the tag in hand. */
  readonly signal?: AbortSignal;
  /** Is told what the operator should know or do. It is often told the same again. */
  readonly onStatus: (status: string) => void;
  readonly onEncoded: (job: Job, tag: FoundTag) => void;
}

/** Gives each tag that is presented one row. A row belongs to its tag from before the first write. */
export class Station {
  private readonly byEpc: ReadonlyMap<string, Job>;
  /** The last tag that failed. It is left alone once it has had its tries, until it has been taken away. */
  private trouble: { readonly tid: string; readonly tries: number } | undefined;

  constructor(
    private readonly reader: Reader,
    private readonly jobs: readonly Job[],
    private readonly journal: Journal,
    private readonly options: StationOptions,
  ) {
    this.byEpc = new Map(jobs.map((job) => [job.epc, job]));
  }

  /** Runs until every row is on a tag, or the signal aborts. */
  async run(): Promise<void> {
    while (this.journal.ledger.doneCount < this.jobs.length && !this.options.signal?.aborted) {
      try {
        const tag = await this.presentedTag();
        if (tag && (await this.serve(tag))) continue;
      } catch (error) {
        if (isAbort(error)) return;
        if (!isLinkTrouble(error)) throw error;
        this.options.onStatus(`Waiting for the reader. ${error.message}`);
      }
      await new Promise<void>((resolve) => this.reader.scheduler.schedule(resolve, PAUSE_MS));
    }
  }

  private async presentedTag(): Promise<FoundTag | undefined> {
    const { nearestByDb, minRssi, antenna, signal, onStatus } = this.options;
    const found = await this.reader.findTag({ nearestByDb }, { antenna, signal });
    const strongest = found.status === 'verified' ? found.tag : found.candidates?.[0];
    if (found.status === 'not-found' || (strongest && (strongest.rssi ?? 0) < minRssi)) {
      this.trouble = undefined;
      onStatus(this.invitation() + (strongest ? ' The nearest one is weaker than --min-rssi.' : ''));
      return undefined;
    }
    if (found.status === 'verified') return found.tag;
    onStatus(found.message);
    return undefined;
  }

  /** Says whether the tag was encoded. */
  private async serve(tag: FoundTag): Promise<boolean> {
    const { onStatus, onEncoded, antenna, blockWrite } = this.options;
    const job = this.jobFor(tag);
    if (job === undefined) return false;

    const { row, epc } = job;
    const isNew = this.journal.ledger.claimOn(epc) === undefined;
    if (isNew)
      await this.journal.record({
        type: 'begin',
        row,
        epc,
        tid: tag.tid,
        hasSerial: tag.hasSerial,
        was: tag.epc,
      });
    onStatus(`${isNew ? 'Writing' : 'Finishing'} row ${row}. Hold the tag still.`);
    const failure = await encodeTag(this.reader, tag, job, { antenna, blockWrite });
    if (failure === undefined) {
      await this.journal.record({ type: 'done', row, epc });
      this.trouble = undefined;
      onEncoded(job, tag);
      return true;
    }

    const isFree = isNew && tag.epc !== epc && (failure.sparedEpc || (await this.isUnchanged(tag)));
    if (isFree) await this.journal.record({ type: 'release', row, epc });
    const tries = failure.isPassing ? this.triesOf(tag) + 1 : TRIES_A_TAG;
    this.trouble = { tid: tag.tid, tries };
    const fate = isFree ? 'The row is still free.' : 'The row is kept for this tag.';
    onStatus(
      `Row ${row} failed. ${failure.message} ${fate}${tries < TRIES_A_TAG ? '' : ' Take the tag away.'}`,
    );
    return false;
  }

  private jobFor(tag: FoundTag): Job | undefined {
    const { onStatus, allowNoSerial } = this.options;
    if (this.triesOf(tag) >= TRIES_A_TAG) return undefined;
    const claim = this.journal.ledger.claimOf(tag);
    const job = claim ? this.byEpc.get(claim.epc) : this.nextFree();
    if (claim?.isDone) onStatus(`This tag has row ${job?.row}. Take it away.`);
    else if (!claim && !tag.hasSerial && !allowNoSerial)
      onStatus(
        'This chip has no serial in its TID, so it cannot be told from its twins. See --allow-no-serial.',
      );
    else if (job === undefined) onStatus(this.invitation());
    else return job;
    return undefined;
  }

  private async isUnchanged(tag: FoundTag): Promise<boolean> {
    const found = await this.reader.findTag(targetOf(tag), { antenna: this.options.antenna });
    return found.status === 'verified' && found.tag.epc === tag.epc;
  }

  private triesOf({ tid }: FoundTag): number {
    return this.trouble?.tid === tid ? this.trouble.tries : 0;
  }

  private nextFree(): Job | undefined {
    return this.jobs.find(({ epc }) => this.journal.ledger.claimOn(epc) === undefined);
  }

  private invitation(): string {
    const next = this.nextFree();
    if (next) return `Present a tag for row ${next.row}.`;
    const { ledger } = this.journal;
    const { row, epc = '' } = this.jobs.find((job) => !ledger.claimOn(job.epc)?.isDone) ?? {};
    return `Present the unfinished tag of row ${row}, with TID ${ledger.claimOn(epc)?.tid}. If it is destroyed, run again with --release ${row}.`;
  }
}
