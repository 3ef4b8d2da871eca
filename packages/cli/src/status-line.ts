import { plainText } from './plain-text.js';
import { widthOf } from './wrap.js';

const ERASE_LINE = '\r\x1b[K';
/** A wait that is shorter than this needs no explanation. */
const QUIET_WAIT_MS = 1000;

let isShown = false;

/** Shows what is going on in one line of a terminal, in place of the last such line. A log gets nothing. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  process.stderr.write(ERASE_LINE + plainText(text).slice(0, widthOf(process.stderr) - 1));
  isShown = true;
}

/** Makes way for other output. `print`, `tell` and a failure do this by themselves. */
export function clearStatus(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}

/** Shows `activity`, such as `Looking for the tag`, with the seconds so far, once `work` has taken more than a second. */
export async function whileWaiting<Value>(
  activity: string | (() => string),
  work: PromiseLike<Value>,
): Promise<Value> {
  const start = performance.now();
  const timer = setInterval(() => {
    const seconds = Math.round((performance.now() - start) / 1000);
    showStatus(`${typeof activity === 'string' ? activity : activity()} (${seconds} s)`);
  }, QUIET_WAIT_MS).unref();
  try {
    return await work;
  } finally {
    clearInterval(timer);
    clearStatus();
  }
}
