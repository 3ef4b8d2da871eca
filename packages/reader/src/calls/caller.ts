import type { Command } from '@rxfid/codec';
import { seesInventorySetup } from '@rxfid/codec/internal';
import type { Backend } from '../backend.js';
import { unwrap } from '../error.js';
import { enforceGuards } from '../state/guards.js';
import { suspendRunSetup } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import type { GuardedOptions } from './options.js';

/** Makes the user's calls on a backend. */
export class Caller {
  constructor(readonly backend: Backend) {}

  /** Sends one command. A bad or guarded one is refused before it waits its turn, so it never interrupts a run. */
  async command<Params, Answer>(
    command: Command<Params, Answer>,
    params: Params,
    options: GuardedOptions = {},
  ): Promise<Answer> {
    const request = unwrap(command.request(params));
    enforceGuards(request.text, options.allow);
    return this.exclusive(options, async (sender) => {
      if (seesInventorySetup(request.text)) await suspendRunSetup(sender);
      return sender.send(request);
    });
  }

  /** Gives `work` sole use of the reader, for a call of several commands. */
  exclusive<Value>(
    options: GuardedOptions | undefined,
    work: (sender: CommandSender) => Promise<Value>,
  ): Promise<Value> {
    return this.backend.exclusive(work, { signal: options?.signal, allow: options?.allow, forUser: true });
  }
}
