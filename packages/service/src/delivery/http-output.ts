import { excerpt, integer, MAX_DELAY_MS, object, ruled } from '@rxfid/codec/internal';
import type { EpcisOptions } from '@rxfid/gs1';
import type { Scheduler } from '@rxfid/reader';
import * as t from 'io-ts';
import { asyncScheduler } from 'rxjs';
import { codeOf, messageOf, ServiceError } from '../error.js';
import { checkOption, schedulerType } from '../options.js';
import { epcisFormat, rxfidFormat } from './bodies.js';
import { DeliveryError, type DeliveryErrorCode, type Output } from './output.js';
import { signer } from './signature.js';

/** Options of {@link httpOutput}. */
export interface HttpOutputOptions {
  /** Sent as `Authorization: Bearer <token>`. */
  readonly token?: string;
  /** Signs each request with HMAC-SHA256, as the Standard Webhooks specification describes. */
  readonly secret?: string;
  /** Sends EPCIS 2.0 documents made with these options, in place of rxfid's own JSON. */
  readonly epcis?: EpcisOptions;
  /** How long one request may take. Default: 10,000. */
  readonly timeoutMs?: number;
  /** The clock and timers. Default: real time. */
  readonly scheduler?: Scheduler;
}

/**
 * Only these statuses blame the events. Any other, such as 401 or 404, is a fault of the receiver or of its address
 * that someone will mend, and setting batches aside meanwhile would empty the whole backlog.
 */
const VERDICTS: Readonly<Record<number, DeliveryErrorCode>> = {
  400: 'refused',
  409: 'refused',
  413: 'too-large',
  422: 'refused',
};

const NETWORK_REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was cut',
  UND_ERR_SOCKET: 'the connection was cut',
  ENOTFOUND: 'there is no such host',
};

// These give their own messages, so that a wrong value is never quoted.
const optionsType = object(
  {},
  {
    token: ruled(t.string, (token) =>
      /^[!-~]+$/.test(token) ? undefined : 'must be printable ASCII with no spaces',
    ),
    secret: ruled(t.string, (secret) => (secret === '' ? 'must not be empty' : undefined)),
    epcis: t.UnknownRecord,
    timeoutMs: integer(1, MAX_DELAY_MS),
    scheduler: schedulerType,
  },
);

/**
 * An output that POSTs each batch as `{"version":1,"events":[{"id":…,"event":{…}}]}`, or as an EPCIS document.
 *
 * A 2xx status delivers the batch. 400, 409 and 422 refuse it for good, and 413 has it sent in halves. Anything else,
 * a time-out included, is tried again, after `Retry-After` if there is one. Redirects are not followed.
 */
export function httpOutput(url: string, options: HttpOutputOptions = {}): Output {
  const { origin } = checkUrl(url);
  checkOption(optionsType, options, 'The options object of httpOutput()');
  const { token, secret, epcis, timeoutMs = 10_000, scheduler = asyncScheduler } = options;
  const format = epcis ? epcisFormat(epcis) : rxfidFormat;
  const sign = secret === undefined ? undefined : signer(secret);

  // Messages name only the origin, since a path or a query can hold a key.
  async function post(headers: Record<string, string>, body: string, signal: AbortSignal): Promise<void> {
    const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal });
    const said = await startOf(response);
    if (response.ok) return;
    const shown = excerpt(token === undefined ? said : said.replaceAll(token, '***'));
    const message = `${origin} answered ${response.status}${shown && `: ${shown}`}`.replace(/\.?$/, '.');
    const retryAfterMs = parseRetryAfter(response.headers, scheduler.now());
    throw new DeliveryError(VERDICTS[response.status] ?? 'try-again', message, { retryAfterMs });
  }

  return {
    async send(events, signal) {
      const body = await format.write(events, scheduler.now());
      if (body === undefined) return;
      const headers = {
        ...format.headers,
        'user-agent': 'rxfid',
        ...(token !== undefined && { authorization: `Bearer ${token}` }),
        ...(await sign?.(`${events[0]?.id}_${events.at(-1)?.id}`, scheduler.now(), body)),
      };
      signal.throwIfAborted();

      const request = new AbortController();
      const abort = (): void => request.abort();
      const timer = scheduler.schedule(abort, timeoutMs);
      signal.addEventListener('abort', abort);
      try {
        await post(headers, body, request.signal);
      } catch (cause) {
        if (cause instanceof DeliveryError) throw cause;
        const reason = request.signal.aborted
          ? `it did not answer within ${timeoutMs} ms`
          : networkReason(cause);
        throw new DeliveryError('try-again', `Cannot deliver to ${origin}: ${reason}.`, { cause });
      } finally {
        timer.unsubscribe();
        signal.removeEventListener('abort', abort);
      }
    },
  };
}

function checkUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !['http:', 'https:'].includes(url.protocol)) {
    throw new ServiceError('invalid-option', 'The URL must be whole, and start with http:// or https://.');
  }
  if (url.username !== '' || url.password !== '') {
    throw new ServiceError('invalid-option', 'The URL may not hold a user or a password. Use a token.');
  }
  return url;
}

/** The first piece of the body. The status has already decided the outcome, so a body that is cut or endless is no failure. */
async function startOf(response: Response): Promise<string> {
  const body = response.body?.getReader();
  const first = response.ok ? undefined : await body?.read().catch(() => undefined);
  await body?.cancel().catch(() => undefined);
  return new TextDecoder().decode(first?.value).replace(/\s+/g, ' ').trim();
}

/** The header holds seconds or a date. A date is measured from the receiver's own clock, if it tells it. */
function parseRetryAfter(headers: Headers, now: number): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000;
  const ms = Date.parse(value) - (Date.parse(headers.get('date') ?? '') || now);
  return ms >= 0 ? ms : undefined;
}

/** `fetch` says only that it failed, and keeps the reason in its cause. */
function networkReason(error: unknown): string {
  const cause = (error as Error).cause ?? error;
  return (
    NETWORK_REASONS[codeOf(cause) ?? ''] ??
    excerpt(messageOf(cause) || (codeOf(cause) ?? 'the request failed'))
  );
}
