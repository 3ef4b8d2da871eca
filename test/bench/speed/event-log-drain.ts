// Delivers the whole of a store to an HTTP receiver, in a process of its own so that its memory can be measured.
import { deliver, httpOutput } from '@rxfid/service';
import { openEventLog } from '@rxfid/service/node';
import { firstValueFrom, scan, skipWhile } from 'rxjs';

const [path = '', url = ''] = process.argv.slice(2);
const log = await openEventLog(path);
const backlog = log.status().events;
const delivered = await firstValueFrom(
  deliver(log, `run-${process.pid}`, httpOutput(url)).pipe(
    scan((sum, { outcome, count }) => sum + (outcome === 'delivered' ? count : 0), 0),
    skipWhile((sum) => sum < backlog),
  ),
);
await log.close();
console.log(JSON.stringify({ delivered, peakBytes: process.resourceUsage().maxRSS * 1024 }));
