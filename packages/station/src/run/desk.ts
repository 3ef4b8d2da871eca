import type { FoundTag } from '@rxfid/reader';
import { encodeRow, type Station } from './encode-row.js';
import { hasRow } from './rows.js';

/** A tag that is carried past is weak or missing for a poll or two, which is nothing to tell the operator. */
const STEADY_POLLS = 8;

/** Serves the nearest tag, one after another. */
export class Desk {
  /** The tag that was last finished or turned away. It does not count again until it has been taken away. */
  private finished: FoundTag | undefined;
  private failing: { readonly tid: string; readonly failures: number } | undefined;

  constructor(private readonly station: Station) {}

  /** Waits for a tag and deals with it. Says whether to go straight on, or to pause first. */
  async serve(): Promise<boolean> {
    const { rows, reporter } = this.station;
    const tag = await this.nextTag();
    if (tag === undefined) return false;

    const choice = rows.choose(tag);
    if (!('job' in choice)) {
      const message = choice.message + (choice.reason === 'no-row' ? ` ${rows.next().message}` : '');
      reporter.stands({ type: 'skipped', tag, reason: choice.reason, message });
      // A chip with no serial is known only by its EPC, which the next blank tag may share, so it is looked at again.
      this.finished = tag.hasSerial ? tag : undefined;
      return tag.hasSerial;
    }

    const failures = this.failing?.tid === tag.tid ? this.failing.failures : 0;
    const outcome = await encodeRow(this.station, { tag, ...choice, failures });
    const willRetry = outcome.next === 'retry';
    this.failing = willRetry ? { tid: tag.tid, failures: failures + 1 } : undefined;
    this.finished = willRetry ? undefined : outcome.tag;
    if (outcome.next === 'done' && !rows.isComplete)
      reporter.stands({ type: 'skipped', tag: outcome.tag, ...hasRow(choice.job.row) });
    return !willRetry;
  }

  private async nextTag(): Promise<FoundTag | undefined> {
    const { held, rows, reporter, settings } = this.station;
    const { nearestByDb, minRssi, signal } = settings;
    const next = rows.next();
    let emptyPolls = 0;
    let weakPolls = 0;
    const found = await held.waitForTag({
      ...{ nearestByDb, minRssi, signal, except: this.finished },
      onPoll({ exceptedTag, weakTag }) {
        // When only unfinished rows are left, the operator needs to know that before putting the last tag down.
        if (exceptedTag && next.begunOnTid === undefined) return;
        if (weakTag) weakPolls++;
        if (++emptyPolls < STEADY_POLLS) return;
        reporter.startLook();
        reporter.stands({ type: 'waiting', ...next, hearsWeakTag: weakPolls >= STEADY_POLLS });
      },
    });
    if (found.status === 'verified') return found.tag;
    reporter.stands({ type: 'blocked', by: 'field', message: found.message });
    return undefined;
  }
}
