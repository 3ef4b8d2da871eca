import type { HttpBindings } from '@hono/node-server';
import type { Handler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { interval, Subscription, type Observable } from 'rxjs';
import type { EventLog, LogBatch } from '../../log/event-log.js';
import type { Limits } from './limits.js';
import { commaList, readQuery, text } from './query.js';

const RECONNECT_MS = 2000;

/** `GET /events`. */
export function eventsHandler(log: EventLog, limits: Limits): Handler<{ Bindings: HttpBindings }> {
  let listeners = 0;

  return async (context) => {
    const query = readQuery(context, { types: commaList, after: text });
    if (listeners >= limits.listeners) {
      context.header('retry-after', '10');
      throw new HTTPException(429, {
        message: `Only ${limits.listeners} listeners can be served at one time.`,
      });
    }
    listeners += 1;
    const connection = new Subscription(() => (listeners -= 1));
    context.env.outgoing.once('close', () => connection.unsubscribe());

    // A new listener is told the latest id at once, so that it can resume even if it is cut off before any event.
    const after =
      context.req.header('last-event-id') || query.after || (await log.history({ limit: 1 }))[0]?.id;
    const opening = `retry: ${RECONNECT_MS}\n${after === undefined ? '' : `id: ${after}\n`}\n`;
    const body = eventStream(log.follow({ after, types: query.types }), opening, connection, limits);
    return context.body(body, 200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
  };
}

/** Takes the next batch from the log only when the socket has taken the last, so a slow listener costs no memory. */
function eventStream(
  batches: Observable<LogBatch>,
  opening: string,
  connection: Subscription,
  { heartbeatMs }: Limits,
): ReadableStream<Uint8Array> {
  let sent: LogBatch | undefined;
  return new ReadableStream({
    start(stream) {
      const write = (lines: string): void => stream.enqueue(Buffer.from(lines));
      const end = (): void => {
        connection.unsubscribe();
        stream.close();
      };
      const next = (batch: LogBatch): void => {
        sent = batch;
        write(messagesOf(batch));
      };
      write(opening);
      connection.add(interval(heartbeatMs).subscribe(() => stream.desiredSize === 1 && write(':\n\n')));
      connection.add(batches.subscribe({ next, error: end, complete: end }));
    },
    pull: () => sent?.acknowledge(),
    cancel: () => connection.unsubscribe(),
  });
}

function messagesOf({ events, lost }: LogBatch): string {
  const loss = { type: 'events-lost', time: Date.now(), reason: 'retention', count: lost };
  const messages = events.map(({ id, event }) => `id: ${id}\ndata: ${JSON.stringify(event)}\n\n`);
  return (lost > 0 ? `data: ${JSON.stringify(loss)}\n\n` : '') + messages.join('');
}
