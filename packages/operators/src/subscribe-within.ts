import { Observable, type Observer, type Subscriber } from 'rxjs';

/**
 * Subscribes `observer` to `source` for as long as `subscriber` lasts. Returning the subscription as a teardown would
 * be too late for a source that emits while it is being subscribed to: `take(1)` could not stop it.
 */
export function subscribeWithin<Value>(
  subscriber: Subscriber<never>,
  source: Observable<Value>,
  observer: Observer<Value>,
): void {
  new Observable<Value>((inner) => {
    subscriber.add(inner);
    source.subscribe(inner);
  }).subscribe(observer);
}
