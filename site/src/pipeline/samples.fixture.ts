import { inventory } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime, scenes } from '@rxfid/simulator';
import { captureText } from '@rxfid/transport';

/** Two runs at the dock door, in which all 16 tags are read: as a capture, and as a terminal would have logged them. */
export async function recordDockDoor() {
  const scheduler = createVirtualTime();
  let capture = '';
  let log = '';

  async function record() {
    const reader = await connect(createSimulator({ scene: scenes.dockDoor, scheduler }), {
      scheduler,
      record: captureText((text) => (capture += text)),
      trace(record) {
        if (record.type === 'received') log += Buffer.from(record.bytes).toString('latin1');
      },
    });
    let reads = 0;
    for (let run = 0; run < 2; run++) {
      await inventory(reader, { antennas: [1, 2], durationMs: 7000 }).forEach(() => reads++);
    }
    await reader.close();
    return reads;
  }

  const reads = await scheduler.run(record());
  return { capture, log, reads };
}
