import type { Scheduler } from '@rxfid/reader';
import { defer, finalize, type Observable } from 'rxjs';
import { ServiceError } from '../../error.js';
import type { CursorStatus, LogBatch, ReadOptions } from '../../log/event-log.js';
import { batches, type Refusal } from './batches.js';
import { positionOf } from './event-table.js';
import type { Store } from './store.js';
import type { Writer } from './writer.js';

const MAX_MESSAGE_LENGTH = 1000;

/** Reads the log for named cursors, and reports what they lose or set aside. */
export class NamedCursors {
  /** For each cursor that is being read, where the batch that its reader holds ends, and what was lost before it. */
  private readonly taken = new Map<string, { end: number; lost: number }>();

  constructor(
    private readonly store: Store,
    private readonly writer: Writer,
    private readonly scheduler: Scheduler,
  ) {}

  read(name: string, options: ReadOptions): Observable<LogBatch> {
    return defer(() => {
      if (this.taken.has(name)) {
        const message = `The cursor "${name}" is already being read. Give each reader of the log its own name.`;
        throw new ServiceError('invalid-option', message);
      }
      const position = this.store.cursors.get(name)?.position ?? this.create(name, options);
      this.taken.set(name, { end: position, lost: 0 });
      return batches(
        this.store,
        this.writer.commits,
        {
          position,
          taken: (end, lost) => this.taken.set(name, { end, lost }),
          acknowledged: (end, lost, refusals) => this.advance(name, end, lost, refusals),
        },
        options,
      ).pipe(finalize(() => this.taken.delete(name)));
    });
  }

  status(): CursorStatus[] {
    const { first, last } = this.store.span;
    return this.store.cursors.all().map(({ name, position, lost, setAside }) => {
      const held = this.taken.get(name) ?? { end: position, lost: 0 };
      const deleted = held.lost + Math.max(0, first - 1 - held.end);
      const waitingSince = this.store.events.storedAt(Math.max(first, position + 1));
      return { name, backlog: last - position - deleted, waitingSince, lost: lost + deleted, setAside };
    });
  }

  private create(name: string, { start }: ReadOptions): number {
    const { first, last } = this.store.span;
    const position = start === 'next' ? last : first - 1;
    this.store.cursors.set({ name, position, lost: 0, setAside: 0 });
    this.writer.commitSoon();
    return position;
  }

  private advance(output: string, position: number, lost: number, refusals: readonly Refusal[]): void {
    const time = this.scheduler.now();
    const cursor = this.store.cursors.get(output)!;
    this.taken.set(output, { end: position, lost: 0 });
    const records = refusals.map(({ message, events }) => ({
      output,
      time,
      message: message.slice(0, MAX_MESSAGE_LENGTH),
      positions: events.map(({ id }) => positionOf(id)),
    }));
    const setAside = records.reduce((sum, { positions }) => sum + positions.length, cursor.setAside);
    this.store.cursors.set({ name: output, position, lost: cursor.lost + lost, setAside }, records);
    this.writer.commitSoon();

    if (lost > 0) this.writer.report({ type: 'events-lost', time, reason: 'retention', output, count: lost });
    records.forEach(({ message, positions }, at) => {
      // A receiver that refuses everything would refuse this report too, and so on without end.
      if (refusals[at]?.events.every(({ event }) => event.type === 'batch-refused')) return;
      this.writer.report({ type: 'batch-refused', time, output, count: positions.length, message });
    });
  }
}
