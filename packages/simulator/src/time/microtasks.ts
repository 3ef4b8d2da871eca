type Defer = (work: () => void) => void;

/** What the platform may offer. Browsers have neither, and bundlers' stand-ins for `process` have no `versions.node`. */
interface Platform {
  setImmediate?: Defer;
  process?: { nextTick: Defer; versions?: { node?: string } };
}

/** Letting the event loop turn now and then keeps a test runner's own time-outs working. */
const TICKS_PER_TURN = 1024;

const { setImmediate: immediate, process: host } = globalThis as Platform;
const nextTick = host?.versions?.node === undefined ? undefined : host.nextTick.bind(host);
let ticks = 0;

/** Resolves after a whole turn of the event loop, without the delay that `setTimeout` imposes. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (immediate) return immediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(undefined);
  });
}

/** Resolves once every promise chain that can go on has done so, however long it is. */
export function microtasksDone(): Promise<void> {
  if (!nextTick || ++ticks % TICKS_PER_TURN === 0) return nextTurn();
  // A tick that is queued from a microtask runs when the microtask queue is empty, and costs no system call.
  return new Promise((resolve) => void Promise.resolve().then(() => nextTick(resolve)));
}
