import type { Reader } from '@rxfid/reader';
import { Observable } from 'rxjs';
import { checkJobs, type Job } from '../jobs/job.js';
import { withJournalAlone } from '../journal/in-use.js';
import { loadLedger } from '../journal/ledger.js';
import type { StationEvent } from './events.js';
import { checkOptions, type StationOptions } from './options.js';
import { Rows } from './rows.js';
import { runStation } from './station.js';

/**
 * Gives each tag that is presented one row of a job. A row belongs to its tag from before the first write, so however
 * the station is stopped, no EPC goes to two tags. Run it again on the same journal to resume.
 *
 * **Any tag that is near enough and that the journal does not know is overwritten**, unless the rows name their tags.
 *
 * Subscribing starts the station. It completes when every row is on a tag, or after `signal` aborts. Unsubscribing also
 * stops it, but it still finishes the tag in hand, so use `signal` if you go on to close the journal or the reader.
 * It holds the reader meanwhile, so an inventory is suspended, though other calls get through.
 * A lost link is waited out. It fails if the journal does, or if the reader is closed or cannot be made safe.
 *
 * @throws {@link StationError} at once, if a job or an option is wrong.
 *
 * @example
 * ```ts
 * import type { Reader } from '@rxfid/reader';
 * import { encodeTags, readJobs } from '@rxfid/station';
 * import { openJournal } from '@rxfid/station/node';
 * declare const reader: Reader;
 *
 * const list = await readJobs('epc,user\n3074257BF7194E4000000001,CAFE0001\n');
 * const journal = await openJournal('order-7.journal', list);
 * await encodeTags(reader, list.jobs, { journal }).forEach(({ message }) => console.log(message));
 * await journal.close();
 * ```
 */
export function encodeTags(
  reader: Reader,
  jobs: readonly Job[],
  options: StationOptions,
): Observable<StationEvent> {
  const checkedJobs = checkJobs(jobs);
  const settings = checkOptions(options);
  const { journal, signal } = settings;

  return new Observable((subscriber) => {
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);

    const work = async (): Promise<void> => {
      const rows = new Rows(checkedJobs, await loadLedger(journal), settings);
      await runStation(reader, rows, { ...settings, signal: stop.signal }, (event) => subscriber.next(event));
    };
    withJournalAlone(journal, work, stop.signal).then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
    return () => {
      signal?.removeEventListener('abort', abort);
      abort();
    };
  });
}
