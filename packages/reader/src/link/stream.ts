import type { Frame } from '@rxfid/codec';
import { deadline, type Timer } from '../scheduler.js';
import { isInventoryFrame, type StreamEnd, type StreamOptions } from './channel.js';
import type { Wire } from './wire.js';

/** How often the stop character is sent within one time-out. A busy reader or a bad link can lose it. */
const STOP_ATTEMPTS = 8;

interface Limits {
  readonly timeoutMs: number;
  readonly probeAfterMs: number;
  /** Called when the reader has ignored every stop character. It must close the wire. */
  readonly giveUp: () => void;
}

export interface StreamOutcome {
  readonly end: StreamEnd;
  /** What came in place of an inventory, if none started. */
  readonly refusal?: Frame;
}

/** Runs one inventory command from its start to its prompt, and sees to it that a stop takes effect. */
export async function stream(
  wire: Wire,
  command: string,
  options: StreamOptions,
  limits: Limits,
): Promise<StreamOutcome> {
  let timer: Timer | undefined;
  let asked: Exclude<StreamEnd, 'finished'> | undefined;
  let refusal: Frame | undefined;
  let started = false;
  let sawStopLine = false;

  const after = (delayMs: number, work: () => void): void => {
    timer?.unsubscribe();
    timer = deadline(wire.scheduler, delayMs, work);
  };
  const sendStop = (attemptsLeft: number): void => {
    if (attemptsLeft === 0) return limits.giveUp();
    after(limits.timeoutMs / STOP_ATTEMPTS, () => sendStop(attemptsLeft - 1));
    wire.write('');
  };
  const stop = (reason: NonNullable<typeof asked>): void => {
    if (asked !== undefined || ended) return;
    asked = reason;
    sendStop(STOP_ATTEMPTS);
  };
  const watchSilence = (heardAt: number, waitMs: number): void =>
    after(waitMs, () => {
      if (wire.heardAt === heardAt) return stop('silent');
      const silentMs = Math.max(0, wire.scheduler.now() - wire.heardAt);
      watchSilence(wire.heardAt, Math.max(0, limits.probeAfterMs - silentMs));
    });
  const onAbort = (): void => stop('stopped');

  let ended = false;
  const until: Parameters<Wire['wait']>[1]['until'] = (frame, line) => {
    if (frame.type === 'prompt') return (ended = true);
    options.onFrame?.(frame, line);
    // Only a reset, with an inventory in the start-up macro, starts a second run.
    if (frame.type === 'start' && started) stop('abandoned');
    if (frame.type === 'error' && !started) refusal = frame;
    started ||= isInventoryFrame(frame);
    if (frame.type === 'stop') {
      sawStopLine = true;
      if (asked === undefined) after(limits.timeoutMs / STOP_ATTEMPTS, () => sendStop(STOP_ATTEMPTS));
    }
    return false;
  };

  if (options.probe) watchSilence(wire.heardAt, limits.probeAfterMs);
  options.stop.addEventListener('abort', onAbort);
  try {
    await wire.wait(command, { until });
  } finally {
    ended = true;
    timer?.unsubscribe();
    options.stop.removeEventListener('abort', onAbort);
  }
  return { end: sawStopLine ? (asked ?? 'finished') : 'abandoned', ...(!started && refusal && { refusal }) };
}
