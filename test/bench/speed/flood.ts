import type { Simulator } from '@rxfid/simulator';
import type { Receiver, Transport } from '@rxfid/transport';

/** A simulated reader whose tag lines come from the caller, for more tags or more readers than its radio can model. */
export class Flood implements Transport {
  readonly name = 'flood';
  isStreaming = false;

  private receiver: Receiver | undefined;
  private lines = 0;

  constructor(private readonly simulator: Simulator) {}

  async open(receiver: Receiver): ReturnType<Transport['open']> {
    this.receiver = receiver;
    const connection = await this.simulator.open(receiver);
    const write = (bytes: Uint8Array): void => {
      const startsRun = Buffer.from(bytes).toString() === 'T4\r';
      if (!startsRun && !this.isStreaming) return connection.write(bytes);
      const reply = startsRun
        ? 'STARTINVENTORY\r\n'
        : `STOPINVENTORY 0x0000 EPCCOUNT=${this.lines}\r\n\r\nREADY>`;
      this.isStreaming = startsRun;
      this.lines = 0;
      queueMicrotask(() => receiver.data(Buffer.from(reply)));
    };
    return { write, close: () => connection.close() };
  }

  send(lines: readonly string[]): void {
    this.lines += lines.length;
    this.receiver?.data(Buffer.from(lines.join(''), 'latin1'));
  }
}
