import { Observable } from 'rxjs';
import { StreamError } from '../error.js';

/** The part of a `KeyboardEvent` that {@link keypress} uses. */
export interface KeyEvent {
  /** The key's name, such as `Escape`. */
  readonly key: string;
  /** Whether the key is being held down. */
  readonly repeat?: boolean;
  /** Whether the key belongs to an input method's composition. */
  readonly isComposing?: boolean;
}

/** Where key events come from: a window, a document or an element. */
export interface KeyTarget {
  /** Starts to listen. */
  addEventListener(type: 'keydown', listener: (event: KeyEvent) => void): void;
  /** Stops listening. */
  removeEventListener(type: 'keydown', listener: (event: KeyEvent) => void): void;
}

/** Options of {@link keypress}. */
export interface KeypressOptions {
  /** The keys that count, as `KeyboardEvent.key` names them. Default `['Escape']`. */
  readonly keys?: readonly string[];
  /** Where to listen. Default: the window. */
  readonly target?: KeyTarget;
}

/**
 * The stop signal of a web page. Emits the key's name each time Escape, or another chosen key, goes down.
 * A key that is held down counts once.
 *
 * ```text
 * user        ---a---Escape---b---Escape---
 * keypress()  -------Escape-------Escape---
 * ```
 *
 * It never completes. It fails with the code `invalid-option` where there is no window and no `target`.
 *
 * @example
 * ```ts
 * import { inventory } from '@rxfid/operators';
 * import { keypress } from '@rxfid/operators/web';
 * import type { Reader } from '@rxfid/reader';
 *
 * declare const reader: Reader;
 *
 * inventory(reader, { until: keypress() }).subscribe((read) => console.log(read.epc));
 * ```
 */
export function keypress(options: KeypressOptions = {}): Observable<string> {
  const { keys = ['Escape'], target = globalThis as unknown as KeyTarget } = options;
  return new Observable((subscriber) => {
    if (typeof target.addEventListener !== 'function') {
      throw new StreamError(
        'invalid-option',
        "keypress() has no window to listen to. Pass a target, or in Node import it from '@rxfid/operators/node'.",
      );
    }
    function onKeyDown(event: KeyEvent): void {
      if (keys.includes(event.key) && !event.repeat && !event.isComposing) subscriber.next(event.key);
    }
    target.addEventListener('keydown', onKeyDown);
    return () => target.removeEventListener('keydown', onKeyDown);
  });
}
