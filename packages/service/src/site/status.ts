import type { CursorStatus, LogStatus } from '../log/event-log.js';
import type { ReaderStatus } from '../readers/options.js';

/** How one antenna is doing. */
export interface AntennaStatus {
  /** The antenna, 1 to 4. It is absent for a reader that does not report antennas. */
  readonly antenna?: number;
  /** How many reads it has given since the service started. */
  readonly reads: number;
  /** How many tags are present there. */
  readonly tags: number;
  /** Whether it has gone quiet while the reader's other antennas read. */
  readonly quiet: boolean;
}

/** How one reader of a site is doing. */
export interface SiteReaderStatus extends ReaderStatus {
  /** Its antennas. */
  readonly antennas: readonly AntennaStatus[];
}

/** How one output is doing. */
export interface OutputStatus extends CursorStatus {
  /** `retrying` while delivery fails, and `behind` once its oldest event has waited too long. */
  readonly state: 'ok' | 'retrying' | 'behind';
  /** How many events it has delivered since the service started. */
  readonly delivered: number;
  /** How many attempts have failed since the service started. */
  readonly failures: number;
  /** Why it cannot deliver, while that lasts. */
  readonly error?: string;
}

/** The health of a site, as `/health` gives it. */
export interface SiteStatus {
  /** `failing` if a reader is down, an output is behind or the store cannot be written. `warning` for any other problem. */
  readonly status: 'ok' | 'warning' | 'failing';
  /** What is wrong, in sentences. */
  readonly problems: readonly string[];
  /** The site's name. */
  readonly name: string;
  /** The service's clock, in milliseconds since the Unix epoch. */
  readonly time: number;
  /** When the service started. */
  readonly startedAt: number;
  /** How many tags are present. */
  readonly tags: number;
  /** The readers. */
  readonly readers: readonly SiteReaderStatus[];
  /** The outputs. */
  readonly outputs: readonly OutputStatus[];
  /** The event log. */
  readonly store: Omit<LogStatus, 'cursors'>;
}
