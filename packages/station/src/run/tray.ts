import { encodeRow, type Station } from './encode-row.js';

/** Serves every blank tag in the field, each by its TID. */
export class Tray {
  /** How often each tag in the field has failed, by TID. One that was given up is left alone until it is taken away. */
  private failures = new Map<string, number | 'given-up'>();

  constructor(private readonly station: Station) {}

  /** Lists the tags and deals with each. Says whether to go straight on, or to pause first. */
  async serve(): Promise<boolean> {
    const { held, rows, reporter, settings } = this.station;
    const heard = await held.listTags({ signal: settings.signal });
    const tags = heard.filter(({ rssi = settings.minRssi }) => rssi >= settings.minRssi);
    this.failures = new Map(heard.map(({ tid }) => [tid, this.failures.get(tid) ?? 0]));

    // A tag that has a row's EPC already comes first, or a blank one could be given the same.
    tags.sort((a, b) => Number(!rows.carriedBy(a)) - Number(!rows.carriedBy(b)));

    let hasWritten = false;
    let doneCount = 0;
    for (const tag of tags) {
      if (rows.isComplete || settings.signal?.aborted) return true;
      const failures = this.failures.get(tag.tid) ?? 0;
      if (failures === 'given-up') continue;
      const choice = rows.choose(tag);
      if ('job' in choice) {
        const { next } = await encodeRow(this.station, { tag, ...choice, failures });
        if (next !== 'done') this.failures.set(tag.tid, next === 'retry' ? failures + 1 : 'given-up');
        hasWritten = true;
      } else if (choice.reason === 'done') doneCount++;
      else reporter.stands({ type: 'skipped', tag, ...choice });
    }
    if (hasWritten) return true;

    const next = rows.next();
    const message = (doneCount > 0 ? `Encoded tags in the field: ${doneCount}. ` : '') + next.message;
    reporter.stands({ type: 'waiting', ...next, message, hearsWeakTag: tags.length < heard.length });
    return false;
  }
}
