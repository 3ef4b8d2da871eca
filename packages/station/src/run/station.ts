import { ReaderError, type FoundTag, type Reader } from '@rxfid/reader';
import type { Job } from '../jobs/job.js';
import type { Claim } from '../journal/ledger.js';
import { encodeTag, isLinkTrouble, targetOf } from './encode-tag.js';
import type { StationEvent } from './events.js';
import { look } from './look.js';
import type { Settings } from './options.js';
import { Reporter } from './reporter.js';
import type { Rows } from './rows.js';

const PAUSE_MS = 100;
const TRIES_A_TAG = 3;

/** Looks at the field again and again, and gives each tag that is presented one row. */
export class Station {
  private readonly reporter: Reporter;
  /** How often each tag in the field has failed, by TID. One that has had its tries is left alone until it is taken away. */
  private failures = new Map<string, number>();

  constructor(
    private readonly reader: Reader,
    private readonly rows: Rows,
    private readonly settings: Settings,
    onEvent: (event: StationEvent) => void,
  ) {
    this.reporter = new Reporter(reader.scheduler, rows, onEvent);
  }

  /** Runs until every row is on a tag, or the signal aborts. */
  async run(): Promise<void> {
    while (this.shouldGoOn()) {
      try {
        await this.serveField();
      } catch (error) {
        if (error instanceof ReaderError && error.code === 'aborted') return;
        if (!isLinkTrouble(error)) throw error;
        this.reporter.stands({
          type: 'blocked',
          by: 'reader',
          message: `Waiting for the reader. ${error.message}`,
        });
      }
      if (this.shouldGoOn())
        await new Promise<void>((resolve) => this.reader.scheduler.schedule(resolve, PAUSE_MS));
    }
  }

  private shouldGoOn(): boolean {
    const { done, total } = this.rows.progress;
    return done < total && !this.settings.signal?.aborted;
  }

  private async serveField(): Promise<void> {
    this.reporter.startLook();
    const { tags, hearsWeakTag, problem } = await look(this.reader, this.settings);
    if (problem !== undefined)
      return this.reporter.stands({ type: 'blocked', by: 'field', message: problem });
    this.failures = new Map(tags.map(({ tid }) => [tid, this.failures.get(tid) ?? 0]));

    let hasWritten = false;
    let doneOnTray = 0;
    for (const tag of tags) {
      if (!this.shouldGoOn()) return;
      if ((this.failures.get(tag.tid) ?? 0) >= TRIES_A_TAG) continue;
      const choice = this.rows.choose(tag);
      if ('job' in choice) await this.encode(tag, choice.job, choice.claim);
      else if (this.settings.tray && choice.reason === 'done') doneOnTray++;
      else this.reporter.stands({ type: 'skipped', tag, ...choice });
      hasWritten ||= 'job' in choice;
    }
    const next = this.rows.next();
    const needsOtherTag = tags.length === 0 || this.settings.tray || next.begunOnTid !== undefined;
    const message = (doneOnTray > 0 ? `Encoded tags in the field: ${doneOnTray}. ` : '') + next.message;
    if (!hasWritten && needsOtherTag)
      this.reporter.stands({ type: 'waiting', ...next, message, hearsWeakTag });
  }

  private async encode(tag: FoundTag, job: Job, claim: Claim | undefined): Promise<void> {
    const { antenna, blockWrite, tray } = this.settings;
    const { row, epc } = job;
    const { tid, hasSerial } = tag;
    const isResumed = claim !== undefined;
    if (!isResumed) await this.rows.record({ type: 'begin', row, epc, tid, hasSerial, was: tag.epc });
    const writing = `${isResumed ? 'Finishing' : 'Writing'} row ${row}.${tray ? '' : ' Hold the tag still.'}`;
    this.reporter.happened({ type: 'writing', row, epc, tag, isResumed, message: writing });

    const failure = await encodeTag(this.reader, tag, job, { antenna, blockWrite });
    if (failure === undefined) {
      await this.rows.record({ type: 'done', row, epc });
      this.failures.delete(tid);
      return this.reporter.happened({
        type: 'encoded',
        row,
        epc,
        tag: { ...tag, epc },
        message: `Row ${row} is verified.`,
      });
    }

    // A tag that was begun before is known to be without the EPC only if its serial shows that it is the same tag.
    const wasUnwritten =
      tag.epc !== epc && (!isResumed || (!failure.isPassing && hasSerial && tag.epc === claim.was));
    const isFree = wasUnwritten && (failure.sparedEpc || (await this.isUnchanged(tag)));
    if (isFree) await this.rows.record({ type: 'release', row, epc });
    const tries = failure.isPassing ? (this.failures.get(tid) ?? 0) + 1 : TRIES_A_TAG;
    this.failures.set(tid, tries);
    const willRetry = tries < TRIES_A_TAG;
    const message = [
      `Row ${row} failed${tray ? ` on the tag with TID ${tid}` : ''}.`,
      failure.message,
      isFree ? 'The row is still free.' : 'The row is kept for this tag.',
      ...(willRetry ? [] : ['Take the tag away.']),
    ].join(' ');
    this.reporter.happened({ type: 'failed', row, epc, tag, isRowKept: !isFree, willRetry, message });
  }

  private async isUnchanged(tag: FoundTag): Promise<boolean> {
    const found = await this.reader.findTag(targetOf(tag), { antenna: this.settings.antenna });
    return found.status === 'verified' && found.tag.epc === tag.epc;
  }
}
