import { fromEvent, merge, throttleTime, type Observable } from 'rxjs';

/** `npm run` and `timeout` pass on a signal that the process also gets directly. That is one request. */
const ECHO_MS = 50;

/** Requests to stop, for a command that must leave the keyboard to others, such as the pager that it is piped to. */
export function stopSignals(): Observable<unknown> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => fromEvent(process, name));
  return merge(...signals).pipe(throttleTime(ECHO_MS));
}
