import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { merge, Subject, Subscription, takeUntil, tap } from 'rxjs';
import { deliver } from '../../delivery/deliver.js';
import type { Output } from '../../delivery/output.js';
import { isHealthEvent } from '../../health/events.js';
import { outputHealth } from '../../health/output-health.js';
import type { EventLog, LogEvent } from '../../log/event-log.js';
import type { ReaderSet } from '../../readers/reader-set.js';
import { checkSite, usingKey } from '../../site/check-site.js';
import { Monitor } from '../../site/monitor.js';
import { sitePipeline } from '../../site/pipeline.js';
import type { Site } from '../../site/site.js';
import type { SiteStatus } from '../../site/status.js';
import { accessRules, type Access } from '../http/address.js';
import { listen, type HttpServer } from '../http/server.js';
import { openEventLog } from '../log/open.js';
import type { ServeOptions, Service } from './options.js';
import { planOutputs, type PlannedOutput } from './site-outputs.js';
import { siteReaders } from './site-readers.js';

const DAY_MS = 86_400_000;
const DRAIN_MS = 2000;
const DRAIN_CHECK_MS = 20;

/** Checks all that can be checked before the store is touched, and starts the radios last. */
export async function startService(given: Site, options: ServeOptions): Promise<Service> {
  const { folder = process.cwd(), env = process.env, onNotice = () => undefined } = options;
  const checked = checkSite(given);
  const site = { ...checked, name: checked.name ?? hostname() };
  const access = accessRules(site, env);
  const readers = await siteReaders(site, folder);
  const outputs = await planOutputs(site, options.outputs ?? {}, { folder, env });

  const { days, megabytes } = site.retention ?? {};
  const log = await openEventLog(resolve(folder, site.store), {
    maxAgeMs: days && days * DAY_MS,
    maxBytes: megabytes && megabytes * 2 ** 20,
  });
  const service = new RunningService(site, log, readers, new Monitor(site, log, readers, onNotice));
  await service.start(access, outputs);
  return service;
}

class RunningService implements Service {
  url = '';
  readonly stopped: Promise<void>;
  private readonly stopping = new Subject<void>();
  private readonly deliveries = new Subscription();
  private readonly outputs: Output[] = [];
  private server: HttpServer | undefined;
  private storing: Promise<void> | undefined;
  private readonly failures: unknown[] = [];

  constructor(
    private readonly site: Site,
    readonly log: EventLog,
    private readonly readers: ReaderSet,
    private readonly monitor: Monitor,
  ) {
    this.stopped = this.stopping.forEach(() => undefined).then(() => this.shutDown());
  }

  async start(access: Access, outputs: readonly PlannedOutput[]): Promise<void> {
    try {
      this.log.health.subscribe((event) => this.monitor.noteHealth(event));
      this.server = await listen(access, {
        log: this.log,
        status: () => this.status(),
        say: this.monitor.say,
      });
      this.url = this.server.url;
      for (const output of outputs) await this.startOutput(output);
      this.storing = this.store(outputs.map(({ name }) => name)).catch((error: unknown) => this.fail(error));
    } catch (error) {
      this.fail(error);
      await this.stopped;
    }
  }

  status(): SiteStatus {
    return this.monitor.status();
  }

  close(): Promise<void> {
    this.stopping.next();
    this.stopping.complete();
    return this.stopped;
  }

  private async startOutput(planned: PlannedOutput): Promise<void> {
    const { name, delivery } = planned;
    this.monitor.addOutput(name);
    const output = await usingKey(`outputs.${name}`, () => planned.open(this.log, this.monitor));
    this.outputs.push(output);
    this.deliveries.add(
      deliver(this.log, name, output, delivery).subscribe({
        next: (attempt) => this.monitor.noteAttempt(name, attempt),
        error: (error: unknown) => this.fail(error),
      }),
    );
  }

  private store(outputs: readonly string[]): Promise<void> {
    const { site, log, readers, monitor } = this;
    const behindAfterMs = site.health?.outputBehindAfterMs;
    const events = readers.events.pipe(tap((event) => event.type === 'read' && monitor.noteRead(event)));
    return log.append(
      merge<LogEvent[]>(
        readers.health,
        outputHealth(log, { behindAfterMs, outputs }).pipe(takeUntil(this.stopping)),
        sitePipeline(site, log, events),
      ).pipe(tap((event) => isHealthEvent(event) && monitor.noteHealth(event))),
    );
  }

  private fail(error: unknown): void {
    this.failures.push(error);
    void this.close();
  }

  private async shutDown(): Promise<void> {
    const steps: (() => unknown)[] = [
      () => this.readers.close(),
      () => this.storing,
      () => this.drain(),
      () => this.deliveries.unsubscribe(),
      () => Promise.all(this.outputs.map(async (output) => output.close?.())),
      () => this.server?.close(),
      () => this.log.close(),
    ];
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        this.failures.push(error);
      }
    }
    if (this.failures.length > 0) throw this.failures[0];
  }

  /** Lets outputs that work finish, so that an orderly restart repeats nothing. */
  private async drain(): Promise<void> {
    const isSending = (): boolean =>
      this.status().outputs.some(({ backlog, error }) => backlog > 0 && error === undefined);
    for (let waitedMs = 0; waitedMs < DRAIN_MS && this.failures.length === 0 && isSending();) {
      waitedMs += await setTimeout(DRAIN_CHECK_MS, DRAIN_CHECK_MS);
    }
  }
}
