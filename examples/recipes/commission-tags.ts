// Gives each tag that is held to the antenna the next serial of a product. Arguments: [port]
import { connect } from 'rxfid';
import { createSimulator, scenes } from 'rxfid/simulator';
import { encodeTags, memoryJournal, serialJobs } from 'rxfid/station';
import { openJournal } from 'rxfid/station/node';
import { serial } from 'rxfid/transport/node';

const list = serialJobs({ gtin: '80614141123458', first: 1, last: 3, companyPrefixDigits: 7, filter: 1 });

// The journal remembers which serials are used. Simulated tags must not use up real ones.
const port = process.argv[2];
const journalFile = port ? await openJournal('80614141123458.journal', list) : undefined;

// With no port, a simulated desk stands in, on which a blank tag is put down every three seconds.
const reader = await connect(port ? serial(port) : createSimulator({ scene: scenes.blanks }));

try {
  await encodeTags(reader, list.jobs, { journal: journalFile ?? memoryJournal() }).forEach((event) => {
    if (event.type === 'encoded') console.log(`${event.done} of ${event.total}: ${event.epc}`);
    else if (event.type !== 'writing') console.error(event.message);
  });
} finally {
  await reader.close();
  await journalFile?.close();
}
