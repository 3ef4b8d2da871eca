/**
 * Makes a callback safe to give to serialport's native code, which calls back without telling Node that JavaScript ran.
 * From Node 26.4 the promises that such a callback settles wait for some unrelated event, which can take seconds.
 * An immediate is such an event.
 */
export function nativeCallback<Args extends unknown[]>(
  callback: (...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    callback(...args);
    setImmediate(() => undefined);
  };
}
