import type { Subscriber } from 'rxjs';

/**
 * Makes a function that hands inputs to `handle` one at a time. A subscriber may feed the source from within its own
 * callback, and such an input waits until the one in hand is finished. What `handle` throws fails the stream.
 */
export function inOrder<Input extends object>(
  subscriber: Subscriber<never>,
  handle: (input: Input) => void,
): (input: Input) => void {
  const waiting: Input[] = [];
  let isBusy = false;

  return (first) => {
    if (isBusy) return void waiting.push(first);
    isBusy = true;
    try {
      let input: Input | undefined = first;
      while (input !== undefined && !subscriber.closed) {
        handle(input);
        input = waiting.length > 0 ? waiting.shift() : undefined;
      }
    } catch (error) {
      subscriber.error(error);
    }
    isBusy = false;
  };
}
