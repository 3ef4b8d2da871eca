import { createAssembler, createDecoder, type Assembler, type InventoryEvent } from '@rxfid/codec';
import { latin1 } from '@rxfid/codec/internal';
import type { CaptureRecord } from '@rxfid/transport';

/** An inventory command, or one that arms a trigger. */
const STARTS_RADIO = /^\s*G?T/i;

/**
 * Decodes the inventories of a capture that no run note covers: all those of a capture made by other code, and those
 * that raw commands started. What a reader was still streaming when rxfid connected was no part of the live results.
 */
export class RawRuns {
  private state: 'decoding' | 'idle' | 'in-run' = 'decoding';
  private time = 0;
  private readonly assembler: Assembler;
  private readonly decoder = createDecoder((frame) => this.assembler.push(frame, this.time));

  constructor(onEvent: (event: InventoryEvent) => void) {
    this.assembler = createAssembler(onEvent);
  }

  follow(record: CaptureRecord): void {
    if (record.type === 'note') return this.note(record.note.kind);
    this.time = record.time;
    if (record.type === 'received') {
      if (this.state === 'decoding') this.decoder.push(record.bytes);
    } else if (this.state === 'idle' && STARTS_RADIO.test(latin1(record.bytes))) {
      this.state = 'decoding';
    }
  }

  end(): void {
    this.decoder.end();
    this.assembler.end(this.time);
  }

  private note(kind: unknown): void {
    if (kind === 'connect' || kind === 'run' || kind === 'disconnected') this.end();
    if (kind === 'connect' || kind === 'end') this.state = 'idle';
    if (kind === 'run') this.state = 'in-run';
  }
}
