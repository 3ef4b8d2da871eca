// Saves every read to a database that cannot keep up. The radio pauses whenever the queue is full, so memory stays
// bounded and no read is dropped. The first key stops the radio and drains the queue; a second abandons it.
import { connect, consumeBatches, inventory } from 'rxfid';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TagRead } from 'rxfid/codec';
import { keypress } from 'rxfid/operators/node';
import { scenes } from 'rxfid/simulator';
import { skip } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';

/** Stands in for your database. */
async function insert(reads: TagRead[], signal: AbortSignal): Promise<void> {
  await sleep(400, undefined, { signal });
  console.log(`Inserted ${reads.length}`);
}

const reader = await connect(portOrSimulator(process.argv[2], scenes.desk));
try {
  const run = inventory(reader, { until: keyOrTimeout(3000) });
  const { received, delivered, pauses } = await consumeBatches(run, insert, {
    maxBatchSize: 10,
    capacity: 30,
    whenFull: run,
    abandon: keypress().pipe(skip(1)),
  });
  console.log(`Saved ${delivered} of ${received} reads. Pauses of the radio: ${pauses}.`);
} finally {
  await reader.close();
}
