import type { EventLog } from '../../log/event-log.js';
import type { EventLogOptions } from './options.js';

/**
 * Opens a durable log of events in a SQLite file, and creates the file if there is none. Only one process may have it
 * open. It keeps the process alive until it is closed.
 *
 * It rejects with `store-in-use`, `store-damaged`, `newer-version`, `disk-full` or `store-failed`, and never replaces a file.
 *
 * @example
 * ```ts
 * import { openEventLog } from '@rxfid/service/node';
 *
 * const log = await openEventLog('site.db');
 * log.read('printer').subscribe((batch) => {
 *   for (const { id, event } of batch.events) console.log(id, event);
 *   batch.acknowledge();
 * });
 * await log.append([{ type: 'shift-started', time: Date.now() }]);
 * ```
 */
export async function openEventLog(path: string, options: EventLogOptions = {}): Promise<EventLog> {
  const { SqliteLog } = await import('./sqlite-log.js');
  return new SqliteLog(path, options);
}
