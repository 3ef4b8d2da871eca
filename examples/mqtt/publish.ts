// Runs beside a reader, and publishes its reads under a name. Arguments: <broker URL> <name> [port]
import { connect, inventory } from 'rxfid';
import { publishMqtt } from 'rxfid/mqtt';
import { keyOrTimeout, portOrSimulator } from '../setup.js';
import { receiving, shipping } from '../warehouse.js';

const [url = 'mqtt://127.0.0.1', name = 'receiving', port] = process.argv.slice(2);

const reader = await connect(portOrSimulator(port, name === 'shipping' ? shipping : receiving));
try {
  const run = inventory(reader, { until: keyOrTimeout(7000) });
  // If the broker is away for so long that the queue fills, the radio pauses.
  const { delivered, received } = await publishMqtt(run.events, url, { reader: name, whenFull: run });
  console.log(`${name} published ${delivered} of ${received} events`);
} finally {
  await reader.close();
}
