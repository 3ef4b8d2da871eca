// Gives the nearest tag a new EPC, as hex or a tag URI. Arguments: [port] [EPC]
import { connect } from 'rxfid';
import { scenes } from 'rxfid/simulator';
import { portOrSimulator } from './setup.js';

// A real tag is never given the sample.
const sample = ['sim', 'urn:epc:tag:sgtin-96:3.0614141.812345.7000'];
const [port, epc] = process.argv.length > 2 ? process.argv.slice(2) : sample;
if (epc === undefined) {
  console.error('Give the new EPC after the port.');
  process.exit(2);
}

const reader = await connect(portOrSimulator(port, scenes.desk));
try {
  // Unless one tag is clearly the strongest, none is written. `verified` means that the EPC was read back.
  const result = await reader.writeEpc({ nearestByDb: 3 }, epc);
  if (result.status === 'verified') {
    console.log(`The tag with TID ${result.tag.tid} is now ${result.tag.epc}`);
  } else {
    console.error(`${result.status}: ${result.message}`);
    process.exitCode = 1;
  }
} finally {
  await reader.close();
}
