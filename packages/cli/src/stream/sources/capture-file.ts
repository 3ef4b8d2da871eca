import type { CaptureRecord, CaptureSink } from '@rxfid/transport';
import { captureFile } from '@rxfid/transport/node';

/** A capture file that is not touched until the inventory starts, so that a wrong port costs no earlier capture. */
export function deferredCaptureFile(path: string, overwrite: boolean): CaptureSink {
  let file: CaptureSink | undefined;
  const handshake: CaptureRecord[] = [];
  return {
    write(record) {
      if (file) return file.write(record);
      handshake.push(record);
      if (record.type !== 'note' || record.note.kind !== 'run') return;
      file = captureFile(path, { overwrite });
      for (const held of handshake.splice(0)) file.write(held);
    },
    close: () => file?.close?.(),
  };
}
