// Reads each tag's TID and the start of its user memory, in the same pass that finds it.
import { connect, dedupe, inventory, mergeXdata } from 'rxfid';
import { parseTid, type XdataResult } from 'rxfid/codec';
import { scenes } from 'rxfid/simulator';
import { finalize } from 'rxjs';
import { keyOrTimeout, portOrSimulator } from './setup.js';

const reader = await connect(portOrSimulator(process.argv[2], scenes.desk));

inventory(reader, {
  xdata: { tid: { bank: 'tid' }, user: { bank: 'user', words: 2 } },
  until: keyOrTimeout(3000),
})
  .pipe(
    // A weak tag may give its TID in one read and its user memory in the next.
    mergeXdata(),
    dedupe({ windowMs: 60_000 }),
    finalize(() => void reader.close()),
  )
  .subscribe(({ epc, xdata: { tid, user } }) => {
    console.log(epc);
    console.log('  TID ', show(tid));
    if (tid.ok) console.log('  chip', chipOf(tid.data));
    console.log('  user', show(user));
  });

/** A failed access is an ordinary value: many chips have no user memory. */
function show(result: XdataResult): string {
  return result.ok ? result.data : `(${result.message})`;
}

function chipOf(tid: string): string {
  const chip = parseTid(tid);
  return chip ? `${chip.makerName ?? `maker ${chip.maker}`}, model ${chip.model}` : 'unknown';
}
