import { consumeBatches, noTimers } from '@rxfid/operators';
import { hostname } from 'node:os';
import { basename, resolve } from 'node:path';
import { filter, Subject, type Observable } from 'rxjs';
import { reportFailure, UsageError } from '../failure.js';
import { tell } from '../print.js';
import { checkStreamFlags } from './flags/conflicts.js';
import type { StreamFlags } from './flags/stream-flags.js';
import { destinationFor, formatFor, type Destination } from './output/destination.js';
import { eventTable } from './output/event-table.js';
import { mqttPublisher, type Publisher } from './output/mqtt.js';
import { Outlet } from './output/outlet.js';
import {
  csvPrinter,
  epcisPrinter,
  joined,
  ndjsonPrinter,
  silentPrinter,
  xlsxPrinter,
} from './output/printer.js';
import type { Output, Printer } from './output/printer.js';
import { givesReads, pipeline, type StreamEvent } from './pipeline.js';
import { Notices } from './report/notices.js';
import { summaryLines } from './report/summary.js';
import { Tally } from './report/tally.js';
import { counted } from './report/wording.js';
import type { OpenSource, Source } from './sources/source.js';
import { tablePrinter } from './table/table-printer.js';

export interface StreamJob {
  readonly command: 'scan' | 'decode';
  /** The port or the file. */
  readonly input: string;
  readonly flags: StreamFlags;
  /** The first stops the source and lets the queues drain. The second abandons them. */
  readonly stopRequests: Observable<unknown>;
  readonly open: OpenSource;
}

const BATCH_SIZE = 500;
/** How long a drain may take before the user is told how to cut it short. */
const SLOW_DRAIN_MS = 500;

/** Runs a source through the flags' operators to standard output and MQTT, and ends with a summary. */
export async function runStream(job: StreamJob): Promise<void> {
  checkStreamFlags(job.flags);
  const { output } = job.flags;
  if (output !== undefined && resolve(output) === resolve(job.input.replace(/^replay:/, ''))) {
    throw new UsageError('--output names the file that is being read.');
  }
  const format = formatFor(job.flags);
  const flags = { ...job.flags, format, presence: format === 'epcis' || job.flags.presence };
  const stream = new StreamRun(job, flags, await destinationFor(flags));
  await stream.run().catch(reportFailure);
  // A write to a blocked pipe cannot be taken back, and would keep the process alive.
  if (stream.isAbandoned) process.exit();
}

class StreamRun {
  private readonly notices = new Notices();
  private readonly tally = new Tally(this.notices);
  private readonly stopping = new AbortController();
  private readonly abandoning = new AbortController();
  private readonly outlets: Outlet[] = [];
  /** Unlike `stopping`, it does not abort when the source ends by itself. */
  private readonly interrupted = new AbortController();
  private advice: readonly string[] = [];
  private isOutputGone = false;

  constructor(
    private readonly job: StreamJob,
    private readonly flags: StreamFlags,
    private readonly destination: Destination,
  ) {}

  get isAbandoned(): boolean {
    return this.abandoning.signal.aborted;
  }

  async run(): Promise<void> {
    let requests = 0;
    const listening = this.job.stopRequests.subscribe(() => {
      if (++requests === 1) this.stopAndDrain();
      else this.abandoning.abort();
    });
    let source: Source | undefined;
    try {
      const { mqtt } = this.flags;
      const publish =
        mqtt === undefined ? mqtt : await mqttPublisher(mqtt, this.flags, this.name, this.notices);
      source = await this.open();
      if (source) await this.flow(source, publish);
    } finally {
      this.stopping.abort();
      await source?.close();
      await this.destination.close();
      listening.unsubscribe();
    }
  }

  /** Two readers on one host must not share a name, or they push each other off the broker. */
  private get name(): string {
    return this.flags.name ?? `${hostname()}-${basename(this.job.input)}`.slice(0, 128);
  }

  private async open(): Promise<Source | undefined> {
    try {
      return await this.job.open(this.stopping.signal, this.notices);
    } catch (error) {
      if (this.stopping.signal.aborted) return undefined;
      throw error;
    }
  }

  private async flow(source: Source, publish: Publisher | undefined): Promise<void> {
    const { flags, notices, tally } = this;
    const results = source.events.pipe(pipeline(flags, tally, source.scheduler ?? noTimers));
    const printer = await this.printerFor(source);
    await this.destination.open();
    const events = new Subject<StreamEvent>();
    const context = { flags, source, notices, stop: () => this.stopping.abort() };
    const abandon = this.abandoning.signal;

    const wanted = givesReads(flags) ? events : events.pipe(filter(({ type }) => type !== 'read'));
    const broker =
      publish && new Outlet('MQTT', wanted, context, (items, queue) => publish(items, { ...queue, abandon }));
    // A single line is written whole or not at all, so what a blocked pipe got is known exactly.
    const maxBatchSize = source.kind === 'reader' ? 1 : BATCH_SIZE;
    const write = (batch: StreamEvent[]): Promise<void> => this.write(joined(batch.map(printer.text)));
    const output = new Outlet(this.destination.name, events, context, (items, queue) =>
      consumeBatches(items, write, { ...queue, abandon, maxBatchSize }),
    );
    this.outlets.push(...(broker ? [broker, output] : [output]));

    printer.start?.();
    source.link?.subscribe((link) => tally.follow(link));
    const ended = events.forEach(() => undefined).catch((error: Error) => error);
    results.subscribe(events);
    const sourceFailure = await ended;
    if (!sourceFailure) this.advice = (await source.advise?.(tally, this.interrupted.signal)) ?? [];
    await source.close();
    const failures = await Promise.all(this.outlets.map(({ done }) => done));

    const failure = sourceFailure ?? failures.find(Boolean);
    await this.finish(source, printer, failure !== undefined && tally.startTime === undefined);
    if (failure) throw failure;
    if (broker && broker.left > 0 && !this.isAbandoned) {
      throw new Error(`The MQTT broker did not confirm ${counted(broker.left, 'event')} in time.`);
    }
  }

  private printerFor(source: Source): Printer | Promise<Printer> {
    const { flags, notices, tally } = this;
    switch (flags.format) {
      case 'table':
        return tablePrinter({ flags, source, tally, notices, mayBeLive: this.job.command === 'scan' });
      case 'csv':
        return csvPrinter(eventTable(flags, source.kind === 'log', notices));
      case 'xlsx':
        return xlsxPrinter(eventTable(flags, source.kind === 'log', notices));
      case 'epcis':
        return epcisPrinter(flags, this.name);
      case 'none':
        return silentPrinter;
      default:
        return ndjsonPrinter;
    }
  }

  private async write(output: Output): Promise<void> {
    if (this.isOutputGone || (await this.destination.write(output))) return;
    this.isOutputGone = true;
    this.interrupted.abort();
    this.stopping.abort();
  }

  private async finish(source: Source, printer: Printer, neverStarted: boolean): Promise<void> {
    const ending = printer.end();
    if (neverStarted) return;
    const abandoned = new Promise((resolve) => this.abandoning.signal.addEventListener('abort', resolve));
    const written = this.write(ending);
    if (!this.isAbandoned) await Promise.race([written, abandoned]);
    // Whoever closed the pipe, as `head` does, has what they wanted.
    if (this.isOutputGone && this.flags.mqtt === undefined) return;

    const lines = [...summaryLines(this.tally), ...this.outlets.flatMap((outlet) => outlet.losses())];
    const { unprinted } = this.notices;
    if (unprinted > 0) lines.push(`  ${counted(unprinted, 'message')} dropped: standard error was too slow`);
    [...lines, ...this.advice].forEach(tell);
  }

  private stopAndDrain(): void {
    this.interrupted.abort();
    this.stopping.abort();
    const explainWait = (): void => {
      const left = Math.max(0, ...this.outlets.map((outlet) => outlet.left));
      if (left === 0) return;
      this.notices.say(`Stopped, with ${counted(left, 'event')} still to send. Ctrl-C again abandons them.`);
    };
    setTimeout(explainWait, SLOW_DRAIN_MS).unref();
  }
}
