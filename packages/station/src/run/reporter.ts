import type { Scheduler } from '@rxfid/reader';
import type { StationEvent } from './events.js';
import type { Rows } from './rows.js';

/** An event without the fields that every event gets. */
export type Report<Event = StationEvent> = Event extends unknown
  ? Omit<Event, 'time' | 'done' | 'total'>
  : never;

/** Emits a station's events. The field is looked at many times a second, and what has not changed is said only once. */
export class Reporter {
  private before = new Set<string>();
  private current = new Set<string>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly rows: Rows,
    private readonly onEvent: (event: StationEvent) => void,
  ) {}

  /** Reports something that happened. */
  happened(report: Report): void {
    this.onEvent({ ...report, ...this.rows.progress, time: this.scheduler.now() });
  }

  /** Reports how things stand, unless they stood so at the last look. */
  stands(report: Report): void {
    const key = JSON.stringify([
      report.message,
      'tag' in report && report.tag.tid,
      'hearsWeakTag' in report && report.hearsWeakTag,
    ]);
    if (!this.before.has(key) && !this.current.has(key)) this.happened(report);
    this.current.add(key);
  }

  startLook(): void {
    this.before = this.current;
    this.current = new Set();
  }
}
