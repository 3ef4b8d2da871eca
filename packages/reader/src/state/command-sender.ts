import type { Command, Guard, Request } from '@rxfid/codec';
import { leavesInventoryAlone, redactCommand } from '@rxfid/codec/internal';
import { throwIfAborted, unwrap } from '../error.js';
import type { Channel, ExchangeOptions } from '../connection/channel.js';
import type { Scheduler } from '../scheduler.js';
import { enforceGuards } from './guards.js';
import type { PendingCleanups } from './pending-cleanups.js';
import type { ReaderState } from './reader-state.js';

export interface SenderOptions {
  readonly signal?: AbortSignal;
  readonly allow?: readonly Guard[];
  /** Whether the commands are the user's own, so that their settings are applied again after a reset. */
  readonly forUser?: boolean;
  /** Told whenever a later call or a new inventory starts to wait for the reader. A caller that keeps the reader for long makes way. */
  readonly onCallWaiting?: () => void;
}

/** Work that restores settings on the reader. It may be run more than once. */
export type Cleanup = (sender: CommandSender) => Promise<void>;

/** One physical reader, as it is known across connections. */
export interface Device {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly readerState: ReaderState;
  readonly cleanups: PendingCleanups<Cleanup>;
}

/** Sends commands for whoever holds the reader's mutex. Every command passes through here, and is checked against the guards. */
export class CommandSender {
  constructor(
    readonly device: Device,
    readonly channel: Channel,
    readonly options: SenderOptions = {},
  ) {}

  /** A sender on the same channel with other options. With none, it suits clean-up, which no signal may abort. */
  with(options: SenderOptions = {}): CommandSender {
    return new CommandSender(this.device, this.channel, options);
  }

  /** For changes that will be undone, and so are not the user's settings. */
  forTemporaryChanges(): CommandSender {
    return this.with({ ...this.options, forUser: false });
  }

  async call<Params, Answer>(command: Command<Params, Answer>, params: Params): Promise<Answer> {
    return this.send(unwrap(command.request(params)));
  }

  async send<Answer>(request: Request<Answer>, options: ExchangeOptions = {}): Promise<Answer> {
    const { signal, allow, forUser } = this.options;
    enforceGuards(request.text, allow);
    throwIfAborted(signal);
    if (forUser && !leavesInventoryAlone(request.text)) this.device.readerState.markChanged();

    const frames = await this.channel.exchange(request.text, { signal, ...options });
    const answer = request.decode(frames);
    if (answer._tag === 'Left' && answer.left.code === 'bad-reply') this.channel.markOutOfSync();
    const value = unwrap(answer, `${redactCommand(request.text)} failed on ${this.device.name}. `);
    if (forUser) this.device.readerState.remember(request, frames);
    return value;
  }
}
