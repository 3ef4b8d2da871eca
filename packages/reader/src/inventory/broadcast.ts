import { Observable, Subject, type Observer, type Subscriber } from 'rxjs';

/** A Subject whose values go straight to its subscribers. With a thousand readers, a Subject's own steps show in the CPU time. */
export class Broadcast<Value> implements Observer<Value> {
  readonly observable = new Observable<Value>((subscriber) => {
    this.subscribers = [...this.subscribers, subscriber];
    subscriber.add(() => (this.subscribers = this.subscribers.filter((other) => other !== subscriber)));
    return this.ending.subscribe(subscriber);
  });

  /** It is replaced and never changed, so that a value goes to those who were subscribed when it came. */
  private subscribers: readonly Subscriber<Value>[] = [];
  /** It tells late subscribers of the end as well. */
  private readonly ending = new Subject<never>();

  next(value: Value): void {
    for (const subscriber of this.subscribers) subscriber.next(value);
  }

  error(error: unknown): void {
    this.ending.error(error);
  }

  complete(): void {
    this.ending.complete();
  }
}
