// Runs anywhere, and follows tags between all the readers that publish to a broker. Argument: <broker URL>
import { presence } from 'rxfid';
import { readsFromMqtt, type ConnectionChange } from 'rxfid/mqtt';
import { takeUntil } from 'rxjs';
import { keyOrTimeout } from '../setup.js';

const [url = 'mqtt://127.0.0.1'] = process.argv.slice(2);

function onConnection({ connected }: ConnectionChange): void {
  console.log(connected ? 'Tracking' : 'The broker is away');
}

readsFromMqtt(url, { onConnection })
  .pipe(presence(), takeUntil(keyOrTimeout(60_000)))
  .subscribe((event) => {
    if (event.type === 'arrived') console.log(`${event.epc} arrived at ${event.reader}`);
    if (event.type === 'moved') console.log(`${event.epc} moved from ${event.fromReader} to ${event.reader}`);
    if (event.type === 'departed') console.log(`${event.epc} left ${event.reader}`);
  });
