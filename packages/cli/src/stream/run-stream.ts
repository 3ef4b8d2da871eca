import { consumeBatches, noTimers } from '@rxfid/operators';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import { filter, Subject, type Observable } from 'rxjs';
import { reportFailure } from '../failure.js';
import { checkStreamFlags } from './flags/conflicts.js';
import type { StreamFlags } from './flags/stream-flags.js';
import { csvPrinter } from './output/csv-printer.js';
import { mqttPublisher, type Publisher } from './output/mqtt.js';
import { Outlet } from './output/outlet.js';
import { epcisPrinter, ndjsonPrinter, silentPrinter, type Printer } from './output/printer.js';
import { givesReads, pipeline, type StreamEvent } from './pipeline.js';
import { Notices } from './report/notices.js';
import { crowdHint, summaryLines } from './report/summary.js';
import { Tally } from './report/tally.js';
import { counted } from './report/wording.js';
import type { OpenSource, Source } from './sources/source.js';
import { print } from './stdout.js';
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
const PATIENCE_MS = 500;

/** Runs a source through the flags' operators to standard output and MQTT, and ends with the account of it. */
export async function runStream(job: StreamJob): Promise<void> {
  checkStreamFlags(job.flags);
  const stream = new StreamRun(job, withDefaults(job.flags));
  await stream.run().catch(reportFailure);
  // A write to a blocked pipe cannot be taken back, and would keep the process alive.
  if (stream.isAbandoned) process.exit();
}

function withDefaults(flags: StreamFlags): StreamFlags {
  const isScreen = process.stdout.isTTY && process.env.TERM !== 'dumb';
  const format = flags.format ?? (isScreen ? 'table' : 'ndjson');
  return { ...flags, format, presence: format === 'epcis' || flags.presence };
}

class StreamRun {
  private readonly notices = new Notices();
  private readonly tally = new Tally(this.notices);
  private readonly stopping = new AbortController();
  private readonly abandoning = new AbortController();
  private readonly outlets: Outlet[] = [];
  private isOutputGone = false;

  constructor(
    private readonly job: StreamJob,
    private readonly flags: StreamFlags,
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
    const printer = this.printerFor(source);
    const events = new Subject<StreamEvent>();
    const context = { flags, source, notices, stop: () => this.stopping.abort() };
    const abandon = this.abandoning.signal;

    const wanted = givesReads(flags) ? events : events.pipe(filter(({ type }) => type !== 'read'));
    const broker =
      publish && new Outlet('MQTT', wanted, context, (items, queue) => publish(items, { ...queue, abandon }));
    // A single line is written whole or not at all, so what a blocked pipe got is known exactly.
    const maxBatchSize = source.kind === 'reader' ? 1 : BATCH_SIZE;
    const write = (batch: StreamEvent[]): Promise<void> => this.write(batch.map(printer.text).join(''));
    const output = new Outlet('standard output', events, context, (items, queue) =>
      consumeBatches(items, write, { ...queue, abandon, maxBatchSize }),
    );
    this.outlets.push(...(broker ? [broker, output] : [output]));

    printer.start?.();
    source.link?.subscribe((link) => tally.follow(link));
    const ended = events.forEach(() => undefined).catch((error: Error) => error);
    results.subscribe(events);
    const sourceFailure = await ended;
    await source.close();
    const failures = await Promise.all(this.outlets.map(({ done }) => done));

    const failure = sourceFailure ?? failures.find(Boolean);
    await this.finish(source, printer, failure !== undefined && tally.startTime === undefined);
    if (failure) throw failure;
    if (broker && broker.left > 0 && !this.isAbandoned) {
      throw new Error(`The MQTT broker did not confirm ${counted(broker.left, 'event')} in time.`);
    }
  }

  private printerFor(source: Source): Printer {
    const { flags, notices, tally } = this;
    switch (flags.format) {
      case 'table':
        return tablePrinter({ flags, source, tally, notices, mayBeLive: this.job.command === 'scan' });
      case 'csv':
        return csvPrinter(flags, source.kind === 'log', notices);
      case 'epcis':
        return epcisPrinter(flags, this.name);
      case 'none':
        return silentPrinter;
      default:
        return ndjsonPrinter;
    }
  }

  private async write(text: string): Promise<void> {
    if (this.isOutputGone || (await print(text))) return;
    this.isOutputGone = true;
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
    if (source.mayBeShortOfSlots) lines.push(...crowdHint(this.tally));
    process.stderr.write(`${lines.join('\n')}\n`);
  }

  private stopAndDrain(): void {
    this.stopping.abort();
    const explainWait = (): void => {
      const left = Math.max(0, ...this.outlets.map((outlet) => outlet.left));
      if (left === 0) return;
      this.notices.say(`Stopped, with ${counted(left, 'event')} still to send. Ctrl-C again abandons them.`);
    };
    setTimeout(explainWait, PATIENCE_MS).unref();
  }
}
