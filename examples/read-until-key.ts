// Prints each tag in the field, at most once a second, until a key is pressed.
import { connect, dedupe, inventory } from 'rxfid';
import { scenes } from 'rxfid/simulator';
import { finalize } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';

const reader = await connect(portOrSimulator(process.argv[2], scenes.desk));

inventory(reader, { until: keyOrTimeout(2000) })
  .pipe(
    dedupe({ windowMs: 1000 }),
    finalize(() => void reader.close()),
  )
  .subscribe((read) => console.log(`${read.epc}  ${read.rssi.toFixed(1)} dB`));
