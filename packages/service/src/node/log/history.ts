import { setImmediate } from 'node:timers/promises';
import type { HistoryQuery, StoredEvent } from '../../log/event-log.js';
import type { Database } from './database.js';
import {
  BLOCK_BITS,
  hashOf,
  positionOf,
  SELECT_EVENTS,
  toStoredEvent,
  type EventRow,
} from './event-table.js';

const NO_LIMIT = Number.MAX_SAFE_INTEGER;
const BLOCK_SIZE = 2 ** BLOCK_BITS;

/** Searches one block at a time, so that a long search never holds up the readers. `checkOpen` runs before each. */
export async function searchHistory(
  database: Database,
  query: HistoryQuery,
  checkOpen: () => void,
): Promise<StoredEvent[]> {
  const { epc, reader, types, from = -NO_LIMIT, to = NO_LIMIT, limit = 100, signal } = query;
  const isNewestFirst = query.order !== 'oldest';
  const order = isNewestFirst ? 'DESC' : 'ASC';
  const after = query.after === undefined ? undefined : positionOf(query.after);
  const lowest = after === undefined || isNewestFirst ? 0 : after + 1;
  const highest = after === undefined || !isNewestFirst ? NO_LIMIT : after - 1;

  const blocks = database.rows<[number]>(
    `SELECT block FROM blocks WHERE block BETWEEN (? >> ${BLOCK_BITS}) AND (? >> ${BLOCK_BITS})
     AND max_time >= ? AND min_time < ? AND (? OR NOT only_reads) ORDER BY block ${order}`,
    [lowest, highest, from, to, Number(types?.includes('read') ?? true)],
  );
  const source =
    epc === undefined
      ? 'WHERE'
      : `INDEXED BY events_by_tag WHERE position >> ${BLOCK_BITS} = ?8 AND epc_hash = ?9
         AND upper(event ->> 'epc') = ?10 AND`;
  const sql = `${SELECT_EVENTS} ${source} position BETWEEN ?1 AND ?2
    AND (?5 IS NULL OR type IN (SELECT value FROM json_each(?5))) AND (?6 IS NULL OR event ->> 'reader' = ?6)
    AND event ->> 'time' >= ?3 AND event ->> 'time' < ?4 ORDER BY position ${order} LIMIT ?7`;

  const found: StoredEvent[] = [];
  for (const [block] of blocks) {
    signal?.throwIfAborted();
    checkOpen();
    const rows = database.rows<EventRow>(sql, [
      Math.max(lowest, block * BLOCK_SIZE),
      Math.min(highest, (block + 1) * BLOCK_SIZE - 1),
      from,
      to,
      types === undefined ? null : JSON.stringify(types),
      reader ?? null,
      limit - found.length,
      ...(epc === undefined ? [] : [block, hashOf(epc), epc.toUpperCase()]),
    ]);
    found.push(...rows.map(toStoredEvent));
    if (found.length === limit) break;
    await setImmediate();
  }
  return found;
}
