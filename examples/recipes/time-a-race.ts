// Prints the time at which each runner crosses the line, until a key is pressed. Arguments: [port]
import { connect, inventory, passes, repairTimes } from 'rxfid';
import { hexToText, textToHex } from 'rxfid/gs1';
import { keypress } from 'rxfid/operators/node';
import { createSimulator, type SceneTag } from 'rxfid/simulator';
import { serial } from 'rxfid/transport/node';

// With no port, simulated runners stand in. Each one's signal rises until the line, and then fades.
const runner = (bib: string, atMs: number): SceneTag => ({
  epc: textToHex(bib),
  rssi: 6,
  arriveMs: atMs - 1000,
  moves: [
    { atMs, rssi: 30, glide: true },
    { atMs: atMs + 1000, rssi: 6, glide: true },
  ],
  departMs: atMs + 1000,
});
const tags = [runner('Bib-17', 3000), runner('Bib-42', 4500)];

const port = process.argv[2];
const reader = await connect(port ? serial(port) : createSimulator({ scene: { tags } }));
const startTime = Date.now();

// A fixed Q keeps the radio listening without a break. 3 suits up to about ten runners at the line together.
await inventory(reader, { q: 3, until: keypress() })
  .pipe(repairTimes(), passes({ minIntervalMs: 30_000 }))
  .forEach(({ epc, time }) => console.log(hexToText(epc) ?? epc, ((time - startTime) / 1000).toFixed(1), 's'))
  .finally(() => reader.close());
