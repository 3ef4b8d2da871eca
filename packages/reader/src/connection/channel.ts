import type { Frame } from '@rxfid/codec';

/** Takes a frame, and a way to get the line that it came from. */
export type FrameListener = (frame: Frame, line: () => string) => void;

export interface ExchangeOptions {
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
  /** For the commands after which a prompt need not come. Silence then ends the reply, and is no failure. */
  readonly promptOptional?: boolean;
  /** Makes sure that the reply is not something that a reset printed. A reply that is new costs a second exchange. */
  readonly confirm?: boolean;
  readonly onFrame?: FrameListener;
}

export interface StreamOptions {
  /** Sends the stop character the moment that it aborts. */
  readonly stop: AbortSignal;
  /** Whether to stop the run after a long silence, to learn whether the reader is still there. */
  readonly probe: boolean;
  readonly onFrame?: FrameListener;
}

/**
 * How an inventory ended: by its own count, on request, to probe a silence, or with no proper end, which is what a reset
 * looks like.
 */
export type StreamEnd = 'finished' | 'stopped' | 'silent' | 'abandoned';

/** Commands and their replies, on a live link or from a capture. Whoever uses it holds the reader's mutex. */
export interface Channel {
  /** Sends a command, and gives the frames before its prompt. */
  exchange(command: string, options?: ExchangeOptions): Promise<Frame[]>;
  /** Sends a command that starts an inventory, and waits for the inventory to end. */
  stream(command: string, options: StreamOptions): Promise<StreamEnd>;
  /** Makes sure that the next reply belongs to the next command. `force` checks even when nothing is in doubt. */
  resync(force?: boolean): Promise<void>;
  /** Says that the last reply made no sense, so that another may still be on its way. */
  markOutOfSync(): void;
}

/** The same channel, with every reply confirmed. */
export function confirming(channel: Channel): Channel {
  return {
    exchange: (command, options) => channel.exchange(command, { ...options, confirm: true }),
    stream: (command, options) => channel.stream(command, options),
    resync: (force) => channel.resync(force),
    markOutOfSync: () => channel.markOutOfSync(),
  };
}

export function isInventoryFrame({ type }: Frame): boolean {
  return type === 'tag' || type === 'xdata' || type === 'start' || type === 'stop' || type === 'no-tag';
}

/** How many time-outs a reader is given to stop while its tag lines keep coming. It may finish its round first. */
export const STOP_TIMEOUTS_WHILE_STREAMING = 10;
