// A page with a button that asks for the reader, and a list of the tags that are in front of it.
import { connect, inventory, presence, presentTags } from 'rxfid';
import { requestWebSerial } from 'rxfid/transport/web';
import { fromEvent } from 'rxjs';

const [start, stop] = [document.createElement('button'), document.createElement('button')];
const list = document.createElement('pre');
start.textContent = 'Read tags';
stop.textContent = 'Stop';
document.body.append(start, stop, list);

async function readTags(): Promise<void> {
  const reader = await connect(await requestWebSerial());
  await inventory(reader, { until: fromEvent(stop, 'click') })
    .events.pipe(presence(), presentTags())
    .forEach((event) => {
      if (event.type === 'present') list.textContent = event.tags.map(({ epc }) => epc).join('\n');
    })
    .finally(() => reader.close());
}

// A browser shows its port chooser only in answer to a click.
start.addEventListener('click', () => {
  start.disabled = true;
  readTags()
    .catch((error: Error) => (list.textContent = error.message))
    .finally(() => (start.disabled = false));
});
