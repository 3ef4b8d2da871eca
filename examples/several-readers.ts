// Two readers as one stream: tells at which of them each tag is. If one fails, the other goes on.
import { connect, inventory, mergeReaders, presence } from 'rxfid';
import { finalize } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';
import { receiving, shipping } from './warehouse.js';

const [receivingReader, shippingReader] = await Promise.all([
  connect(portOrSimulator(process.argv[2], receiving)),
  connect(portOrSimulator(process.argv[3], shipping)),
]);

const until = keyOrTimeout(6000);
const site = mergeReaders({
  receiving: inventory(receivingReader, { until }),
  shipping: inventory(shippingReader, { until }),
});

site.events
  .pipe(
    presence(),
    finalize(() => void Promise.all([receivingReader.close(), shippingReader.close()])),
  )
  .subscribe((event) => {
    if (event.type === 'arrived') console.log(`${event.epc} arrived at ${event.reader}`);
    if (event.type === 'moved') console.log(`${event.epc} moved from ${event.fromReader} to ${event.reader}`);
    if (event.type === 'departed') console.log(`${event.epc} left ${event.reader}`);
  });
