import { describeEpc } from '@rxfid/gs1';
import type { Handler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { EventLog, StoredEvent } from '../../log/event-log.js';
import { isPresenceEvent } from '../../log/presence-events.js';
import type { Limits } from './limits.js';
import { choice, commaList, epc, readQuery, text, time, wholeNumber } from './query.js';

/** `GET /history`. */
export function historyHandler(log: EventLog, limits: Limits): Handler {
  let searches = 0;

  return async (context) => {
    const {
      identity,
      limit = 100,
      ...query
    } = readQuery(context, {
      epc,
      reader: text,
      types: commaList,
      from: time,
      to: time,
      order: choice('newest', 'oldest'),
      after: text,
      limit: wholeNumber(1, 1000),
      identity: choice('true', 'false'),
    });
    if (searches >= limits.searches) {
      context.header('retry-after', '1');
      throw new HTTPException(429, { message: `Only ${limits.searches} searches can run at one time.` });
    }
    searches += 1;
    try {
      const found = await log.history({ ...query, limit, signal: context.req.raw.signal });
      const next = found.length === limit ? found.at(-1)?.id : undefined;
      return context.json({
        version: 1,
        events: identity === 'true' ? found.map(withIdentity) : found,
        next,
      });
    } finally {
      searches -= 1;
    }
  };
}

function withIdentity(stored: StoredEvent): object {
  const { event } = stored;
  if (!isPresenceEvent(event) && event.type !== 'read') return stored;
  return { ...stored, identity: describeEpc(event.epc ?? '', (event as { pc?: string }).pc) };
}
