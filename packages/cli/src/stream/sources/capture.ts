import { playCapture } from '@rxfid/operators';
import type { Recording, ReplayOptions } from '@rxfid/transport';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { Notices } from '../report/notices.js';
import { figure } from '../report/wording.js';
import type { Source } from './source.js';
import { traceTo } from './trace.js';

export function replayOptions(speed: number | undefined, stop: AbortSignal, notices: Notices): ReplayOptions {
  const onCut = (line: number): void => {
    if (!stop.aborted)
      notices.say(`The capture was cut off in line ${figure(line)}. All before it was played.`);
  };
  return { speed, onCut };
}

export function captureSource(
  recording: Recording,
  flags: StreamFlags & { readonly duration?: number },
  stop: AbortSignal,
  notices: Notices,
): Source {
  const events = playCapture(recording, {
    prefix: flags.prefix,
    antennas: flags.antennas,
    xdata: flags.read,
    durationMs: flags.duration,
    trace: flags.trace && traceTo(notices),
    signal: stop,
  });
  return {
    kind: 'capture',
    name: recording.name,
    events,
    pause: () => events.pause(),
    close: () => undefined,
  };
}
