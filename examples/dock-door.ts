// A dock door with antenna 1 inside and antenna 2 outside: tells what went through, and which way.
import { connect, doorway, inventory } from 'rxfid';
import { decodeEpc } from 'rxfid/gs1';
import { scenes } from 'rxfid/simulator';
import { filter, finalize } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';

const reader = await connect(portOrSimulator(process.argv[2], scenes.dockDoor));
const run = inventory(reader, { antennas: [1, 2], until: keyOrTimeout(14_000) });

// Given every event and not just the reads, doorway() can tell a silent tag from a lost link.
run.events
  .pipe(
    doorway({ inside: 1, outside: 2 }),
    filter((event) => event.type === 'crossed'),
    finalize(() => void reader.close()),
  )
  .subscribe(({ direction, epc }) => {
    const identity = decodeEpc(epc);
    console.log(direction.padEnd(4), identity.ok ? identity.idUri : epc);
  });
