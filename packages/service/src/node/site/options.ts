import type { Output } from '../../delivery/output.js';
import type { EventLog } from '../../log/event-log.js';
import type { SiteStatus } from '../../site/status.js';

/** Options of {@link serveSite}. */
export interface ServeOptions {
  /** The folder in which the site's relative paths start. Default: the working folder. */
  readonly folder?: string;
  /** Where tokens and passwords come from. Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Outputs of your own, by name, beside those of the site. They get presence events. */
  readonly outputs?: Readonly<Record<string, Output>>;
  /** Is told in a sentence of each change in health, and of each output that starts or stops failing. */
  readonly onNotice?: (message: string) => void;
}

/** A site that is running. */
export interface Service {
  /** The address of the live page, such as `http://127.0.0.1:8080/`. */
  readonly url: string;
  /** Its event log. */
  readonly log: EventLog;
  /** What `/health` gives. */
  status(): SiteStatus;
  /** Settles when the service has stopped. It rejects if a failure stopped it, such as a damaged store. */
  readonly stopped: Promise<void>;
  /** Stops the radios, stores what is left, gives working outputs up to 2 s to finish, and closes everything. */
  close(): Promise<void>;
}
