import { createLogDecoder } from '@rxfid/codec/logs';
import { stopSignals } from '@rxfid/operators/node';
import { isCapture, replay } from '@rxfid/transport';
import { UsageError } from '../failure.js';
import { openInput } from './decode-input.js';
import type { DecodeFlags } from './flags/stream-flags.js';
import { runStream } from './run-stream.js';
import { captureSource, replayOptions } from './sources/capture.js';
import { logSource } from './sources/log.js';
import type { OpenSource } from './sources/source.js';

export async function decode(path: string, flags: DecodeFlags): Promise<void> {
  const name = path === '-' ? 'standard input' : path;

  const open: OpenSource = async (stop, notices) => {
    const onCut = (): void => {
      if (!stop.aborted) notices.say(`The gzip data of ${name} was cut off. All before the cut was decoded.`);
    };
    const { start, chunks } = await openInput(path, name, stop, onCut);
    const kind = isCapture(start) ? 'capture' : isSavedScan(start) ? 'saved scan' : 'log';
    if (flags.trace && kind !== 'capture')
      throw new UsageError(`--trace needs a capture, and ${name} is a ${kind}.`);
    if (flags.startTime !== undefined && kind !== 'log') {
      throw new UsageError(`--start-time is for logs. ${name} is a ${kind}, which has its own times.`);
    }
    if (kind === 'capture') {
      const recording = replay(chunks, { name, ...replayOptions(Infinity, stop, notices) });
      return captureSource(recording, flags, stop, notices);
    }
    // A saved scan names its memory results, as a capture does, so its CSV needs no columns for unnamed ones.
    return { ...logSource(name, chunks, flags, stop, notices), kind: kind === 'log' ? 'log' : 'capture' };
  };

  await runStream({ command: 'decode', input: path, flags, stopRequests: stopSignals(), open });
}

function isSavedScan(start: Uint8Array): boolean {
  const decoder = createLogDecoder(() => undefined);
  decoder.push(start.subarray(0, 4096));
  return decoder.end().isSavedScan === true;
}
