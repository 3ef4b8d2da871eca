import type { InventoryEvent } from '@rxfid/codec';
import { inventory } from '@rxfid/operators';
import { connect, type Backoff, type Reader, type Scheduler } from '@rxfid/reader';
import { backoffDelayMs, sleep } from '../backoff.js';
import { codeOf, messageOf } from '../error.js';
import type { HealthEvent } from '../health/events.js';
import type { ReaderSpec, ReaderStatus } from './options.js';

/** A reader that ran for this long before it failed is tried again promptly. */
const STEADY_MS = 30_000;

export interface Supervision {
  readonly scheduler: Scheduler;
  readonly backoff: Backoff;
  readonly stop: AbortSignal;
  emit(event: InventoryEvent & { readonly reader: string }): void;
  report(event: HealthEvent): void;
}

/**
 * Keeps one reader reading. A lost link is mended by the reader itself. After any other failure, such as a port that
 * is missing at the start or a setting that is refused, the reader is closed and opened afresh.
 */
export class SupervisedReader {
  private state: Pick<ReaderStatus, 'state' | 'since' | 'error'>;
  private reads = 0;
  private discarded = 0;
  private outages = 0;
  private isListening = false;

  constructor(
    private readonly name: string,
    private readonly spec: ReaderSpec,
    private readonly supervision: Supervision,
  ) {
    this.state = { state: 'starting', since: supervision.scheduler.now() };
  }

  get status(): ReaderStatus {
    const { name, state, reads, discarded, outages } = this;
    return { name, ...state, reads, discarded, outages };
  }

  /** Resolves when the reader has been stopped and closed. It never rejects. */
  async run(): Promise<void> {
    const { scheduler, backoff, stop } = this.supervision;
    for (let failures = 1; !stop.aborted; failures++) {
      const openedAt = scheduler.now();
      try {
        await this.openAndRead();
        break;
      } catch (error) {
        if (stop.aborted) break;
        // Without this, presence would take the silence for tags that have left.
        if (this.isListening) this.take({ type: 'paused', reason: 'disconnected', time: scheduler.now() });
        this.goDown(error);
      }
      if (scheduler.now() - openedAt > STEADY_MS) failures = 1;
      await sleep(scheduler, backoffDelayMs(failures, backoff), stop);
    }
    this.state = { state: 'stopped', since: scheduler.now() };
  }

  private async openAndRead(): Promise<void> {
    const { scheduler, backoff, stop: signal } = this.supervision;
    const { transport, settings, connect: connectOptions } = this.spec;
    const reader = await connect(transport, { ...connectOptions, signal, scheduler, reconnect: backoff });
    try {
      if (settings && 'open' in transport) await reader.configure(settings, { signal });
      await this.read(reader);
    } finally {
      await reader.close();
    }
  }

  private read(reader: Reader): Promise<void> {
    const { transport, settings, connect: connectOptions, ...runOptions } = this.spec;
    const { events } = inventory(reader, { ...runOptions, until: this.supervision.stop });
    return new Promise((resolve, reject) => {
      let hasStarted = false;
      const watching = reader.link.subscribe((link) => {
        if (link.state === 'reconnecting') this.goDown(link.error);
        if (link.state !== 'connected') return;
        // A reader that came back without one of its settings does not read as it was told to.
        const [refused] = link.refused ?? [];
        if (refused) reject(refused.error);
        else if (hasStarted) this.goUp();
      });
      const next = (event: InventoryEvent): void => {
        hasStarted ||= event.type === 'started';
        this.take(event);
      };
      events.subscribe({ next, error: reject, complete: resolve }).add(watching);
    });
  }

  private take(event: InventoryEvent): void {
    if (event.type === 'read') this.reads += 1;
    else if (event.type === 'discarded') this.discarded += 1;
    else if (event.type === 'paused' || event.type === 'stopped') this.isListening = false;
    else if (event.type === 'started' || event.type === 'gap') this.isListening = true;
    if (event.type === 'started') this.goUp();
    this.supervision.emit({ ...event, reader: this.name });
  }

  private goUp(): void {
    const { state, since } = this.state;
    if (state === 'up') return;
    const time = this.supervision.scheduler.now();
    this.state = { state: 'up', since: time };
    const outage = state === 'down' && { downMs: Math.max(0, time - since) };
    this.supervision.report({ type: 'reader-up', time, reader: this.name, ...outage });
  }

  private goDown(cause: unknown): void {
    const message = messageOf(cause);
    if (this.state.state === 'down') {
      this.state = { ...this.state, error: message };
      return;
    }
    const time = this.supervision.scheduler.now();
    this.state = { state: 'down', since: time, error: message };
    this.outages += 1;
    this.supervision.report({ type: 'reader-down', time, reader: this.name, message, code: codeOf(cause) });
  }
}
