// The program under test. It prints each key and lets go at `q` or SIGTERM. Its argument names another ending.
import { range, skip, take, takeWhile } from 'rxjs';
import { consume } from '../../packages/operators/src/backpressure/index.js';
import { keypress } from '../../packages/operators/src/node/index.js';

const ending = process.argv[2];
const alive = setInterval(() => {}, 1000);

keypress()
  .pipe(take(1))
  .subscribe((key) => console.log(`first=${key};`));
keypress()
  .pipe(skip(1), take(1))
  .subscribe((key) => console.log(`second=${key};`));
keypress()
  .pipe(takeWhile((key) => key !== 'q' && key !== 'SIGTERM', true))
  .subscribe({
    next(key) {
      console.log(`key=${key};`);
      if (key === 'SIGHUP' && ending === 'hang-up') process.exit(0);
      if (key === 'x' && ending === 'exit') process.exit(3);
      if (key === 'x' && ending === 'throw') throw new Error('crash');
    },
    complete() {
      console.log('released=yes;');
      if (ending !== 'linger') clearInterval(alive);
    },
  });
console.log(`ready=${process.pid};`);

if (ending === 'busy') {
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  const { abandoned } = await consume(range(0, 10_000), block, { capacity: 10_000, abandon: keypress() });
  console.log(`abandoned=${abandoned};`);
}
