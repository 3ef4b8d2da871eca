import { disarmingCommandFor, latin1Bytes } from '@rxfid/codec/internal';
import type { Connection } from '@rxfid/transport';
import type { Wire } from './wire.js';

// No reply can be read while the process exits, and a busy reader may drop what it is sent. So each step is given time.
const STOP_WAIT_MS = 100;
const COMMAND_WAIT_MS = 30;

/** Stops the radio and disarms the reader if the process exits without `close()`. It outlives connections. */
export class ExitStop {
  /** For each descriptor and trigger that may be armed, the command that switches it off. */
  private readonly disarming = new Set<string>();

  sending(command: string): void {
    const disarm = disarmingCommandFor(command);
    if (disarm !== undefined) this.disarming.add(disarm);
  }

  /** Notes a command that the reader has answered without an error. */
  accepted(command: string): void {
    this.disarming.delete(command);
    if (command === 'XWR') for (const index of [0, 1, 2, 3]) this.disarming.delete(`XW${index}0`);
  }

  /** Watches for the exit until the wire closes, if the transport can tell. */
  watch(connection: Connection, wire: Wire): void {
    const cancel = connection.onExit?.(() => {
      const send = (command: string, waitMs: number): void =>
        connection.writeSync?.(latin1Bytes(`${command}\r`), waitMs);
      // Triggers sort first, so that none starts a run while a descriptor is still armed.
      const commands = [...this.disarming].sort();
      if (!wire.atPrompt || commands.length > 0) send('', commands.length > 0 ? STOP_WAIT_MS : 0);
      for (const command of commands) send(command, COMMAND_WAIT_MS);
    });
    if (cancel) void wire.whenClosed.then(cancel);
  }
}
