import type { Command, Guard, Request } from '@rxfid/codec';
import { leavesInventoryAlone, redactCommand } from '@rxfid/codec/internal';
import { throwIfAborted, unwrap } from '../error.js';
import type { Channel, ExchangeOptions } from '../connection/channel.js';
import type { Scheduler } from '../scheduler.js';
import { enforceGuards } from './guards.js';
import type { Knowledge } from './reader-state.js';

export interface SessionOptions {
  readonly signal?: AbortSignal;
  readonly allow?: readonly Guard[];
  /** Whether the commands are the user's own, so that their settings are applied again after a reset. */
  readonly forUser?: boolean;
}

export interface SessionHost {
  readonly name: string;
  readonly scheduler: Scheduler;
  readonly knowledge: Knowledge;
}

/** The use of a reader by whoever holds its lock. Every command passes through here, and so past the guards. */
export class Session {
  constructor(
    readonly host: SessionHost,
    readonly channel: Channel,
    readonly options: SessionOptions = {},
  ) {}

  /** The same hold on the reader, on other terms. With no options, it suits clean-up, which no signal may abort. */
  with(options: SessionOptions = {}): Session {
    return new Session(this.host, this.channel, options);
  }

  /** For changes that will be undone, and so are not the user's settings. */
  scratch(): Session {
    return this.with({ ...this.options, forUser: false });
  }

  async call<Params, Answer>(command: Command<Params, Answer>, params: Params): Promise<Answer> {
    return this.send(unwrap(command.request(params)));
  }

  async send<Answer>(request: Request<Answer>, options: ExchangeOptions = {}): Promise<Answer> {
    const { signal, allow, forUser } = this.options;
    enforceGuards(request.text, allow);
    throwIfAborted(signal);
    if (forUser && !leavesInventoryAlone(request.text)) this.host.knowledge.revise();

    const answer = request.decode(await this.channel.exchange(request.text, { signal, ...options }));
    if (answer._tag === 'Left' && answer.left.code === 'bad-reply') this.channel.doubt();
    const value = unwrap(answer, `${redactCommand(request.text)} failed on ${this.host.name}. `);
    if (forUser) this.host.knowledge.remember(request);
    return value;
  }
}
