import { setImmediate as turn } from 'node:timers/promises';
import { Subject } from 'rxjs';

export { turn };

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

export const read = (epc, time = 0) => ({ type: 'read', epc, pc: '3000', time });

/** A source that counts its holds. */
export function pausableSource() {
  const source = Object.assign(new Subject(), {
    holds: 0,
    pause() {
      source.holds++;
      return () => source.holds--;
    },
    send: (items) => items.forEach((item) => source.next(item)),
  });
  return source;
}

/** A consumer whose calls end only when the test says so. */
export function gatedConsumer() {
  const calls = [];
  const open = [];
  const consumer = (item, signal) =>
    new Promise((resolve, reject) => {
      calls.push({ item, signal, reject });
      open.push(resolve);
    });
  return {
    consumer,
    calls,
    items: () => calls.map((call) => call.item),
    async finish(count = 1) {
      await turn();
      for (let done = 0; done < count; done++) {
        open.shift()();
        await turn();
      }
    },
  };
}

/** A clock that stands still, so that the queue never yields. */
export const frozenClock = { now: () => 0, schedule: () => ({ unsubscribe() {} }) };
