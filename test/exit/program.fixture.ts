// Leaves a reader busy, and exits without closing it: `program.fixture.ts <port> <reading|armed> <exit|throw>`.
import { connect } from '@rxfid/reader';
import { serial, tcp } from '@rxfid/transport/node';

const [port, state, how] = process.argv.slice(2);
const url = URL.canParse(port) && new URL(port);
const reader = await connect(url ? tcp({ host: url.hostname, port: Number(url.port) }) : serial(port), {
  timeoutMs: 30_000,
});

function leave() {
  if (how === 'exit') process.exit(3);
  throw new Error('A mistake in the program.');
}

if (state === 'reading') {
  reader.run().events.subscribe(({ type }) => type === 'read' && setImmediate(leave));
} else {
  const allow = ['arm'];
  await reader.setWriteDescriptor(1, { bank: 'user', wordAddress: 0, data: 'DEAD' }, { allow });
  await reader.setLockDescriptor({ active: true }, { allow });
  await reader.send('GT0103FF', { allow });
  await reader.send('T4', { onLine: () => setImmediate(leave) });
}
