// Tells what is put on a shelf and what is taken off it, until a key is pressed. Arguments: [port]
import { connect, inventory, minRssi, presence } from 'rxfid';
import { keypress } from 'rxfid/operators/node';
import { createSimulator } from 'rxfid/simulator';
import { serial } from 'rxfid/transport/node';

// With no port, a simulated shelf stands in. One tag is taken, one is added, and a weak one is on the next shelf.
const tags = [
  { epc: 'AAAA0001', departMs: 3000 },
  { epc: 'BBBB0002', arriveMs: 4000 },
  { epc: 'CCCC0003', rssi: 6 },
];

const port = process.argv[2];
const reader = await connect(port ? serial(port) : createSimulator({ scene: { tags } }));

await inventory(reader, { until: keypress() })
  .events.pipe(minRssi(10, { hysteresisDb: 3 }), presence({ arriveAfterReads: 2 }))
  .forEach((event) => {
    if (event.type === 'arrived') console.log(`${event.epc} is on the shelf`);
    if (event.type === 'departed') console.log(`${event.epc} was taken`);
  })
  .finally(() => reader.close());
