import { from, fromEvent, of, type Observable, type ObservableInput } from 'rxjs';

/** What ends something: the first value of an Observable such as `keypress()`, a promise, or an `AbortSignal`. */
export type StopSignal = ObservableInput<unknown> | AbortSignal;

export function toObservable(signal: StopSignal): Observable<unknown> {
  if (!('aborted' in Object(signal))) return from(signal as ObservableInput<unknown>);
  const abortSignal = signal as AbortSignal;
  return abortSignal.aborted ? of(undefined) : fromEvent(abortSignal, 'abort');
}
