// Checks the tags in the field against a delivery note. Arguments: <file> [port]
import { checkTags, connect, inventory } from 'rxfid';
import { readExpectedList } from 'rxfid/files';
import { fileChunks } from 'rxfid/files/node';
import { createSimulator } from 'rxfid/simulator';
import { serial } from 'rxfid/transport/node';
import { filter, lastValueFrom } from 'rxjs';

const [file = 'delivery.csv', port] = process.argv.slice(2);
const { epcs, products, warnings } = await readExpectedList(fileChunks(file), { name: file });
for (const warning of warnings) console.warn(warning);

// With no port, a simulated box stands in. It is one case short, and holds one of another product.
const crowds = [
  { count: 12, epc: '3054257BF4625F8000000001' },
  { count: 7, epc: '3054257BF4C3D9C000000001' },
  { count: 1, epc: '3054257BF7194E4000000001' },
];
const reader = await connect(port ? serial(port) : createSimulator({ scene: { crowds } }));

const reports = inventory(reader).events.pipe(
  checkTags([...epcs, ...products]),
  filter((event) => event.type === 'check'),
);
const report = await lastValueFrom(reports).finally(() => reader.close());

for (const { gtin, found, expected } of report.products) console.log(`${gtin}: ${found} of ${expected}`);
for (const entry of report.missing) console.log(`Missing: ${entry}`);
for (const epc of report.unexpected) console.log(`Unexpected: ${epc}`);
if (!report.complete) console.log('Some tags may not have been read.');
process.exitCode = report.ok ? 0 : 1;
