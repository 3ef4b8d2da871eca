// A desk with tags lying around: tells which one is being held up to the antenna.
import { connect, inventory, minRssi, nearestTag } from 'rxfid';
import type { Scene } from 'rxfid/simulator';
import { finalize } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';

const desk: Scene = {
  noiseDb: 1,
  repeatMs: 8000,
  tags: [
    { epc: 'AAAA00000000000000000001', rssi: 22, departMs: 4000 },
    { epc: 'BBBB00000000000000000002', rssi: 30, arriveMs: 2000, departMs: 4000 },
    { epc: 'CCCC00000000000000000003', rssi: 8 },
  ],
};

const reader = await connect(portOrSimulator(process.argv[2], desk));

inventory(reader, { until: keyOrTimeout(6500) })
  .pipe(
    // The floor keeps out what merely lies nearby, which would otherwise be the nearest on an empty desk.
    minRssi(15),
    nearestTag(),
    finalize(() => void reader.close()),
  )
  .subscribe(({ read }) => console.log(read ? `Nearest: ${read.epc}` : 'Nothing is near'));
