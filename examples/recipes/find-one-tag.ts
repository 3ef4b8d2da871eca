// Shows how strongly one tag answers, so that you can walk towards it. Arguments: [EPC] [port]
import { connect, inventory, smoothRssi } from 'rxfid';
import { keypress } from 'rxfid/operators/node';
import { createSimulator } from 'rxfid/simulator';
import { serial } from 'rxfid/transport/node';
import { bufferTime } from 'rxjs';

const [epc = 'ABCD00000000000000000001', port] = process.argv.slice(2);

// With no port, a simulated store stands in, in which the tag comes nearer among 500 others.
const scene = {
  tags: [{ epc, rssi: 6, moves: [{ atMs: 5000, rssi: 30, glide: true }] }],
  crowds: [{ count: 500 }],
};
const reader = await connect(port ? serial(port) : createSimulator({ scene }));

// The prefix keeps the other tags silent, so this one has all of the air time.
await inventory(reader, { prefix: epc, until: keypress() })
  .pipe(smoothRssi({ method: 'median' }), bufferTime(500))
  .forEach((reads) => {
    const rssi = reads.at(-1)?.rssi;
    console.log(rssi === undefined ? 'not heard' : `${'#'.repeat(Math.round(rssi))} ${rssi.toFixed(0)}`);
  })
  .finally(() => reader.close());
