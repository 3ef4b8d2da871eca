import type { TagRead } from '@rxfid/codec';
import type { DeliveryAttempt } from '../delivery/deliver.js';
import { describeHealth } from '../health/describe.js';
import type { HealthEvent } from '../health/events.js';
import type { EventLog } from '../log/event-log.js';
import type { ReaderSet } from '../readers/reader-set.js';
import type { Site } from './site.js';
import type { AntennaStatus, OutputStatus, SiteStatus } from './status.js';

/** For how long lost or refused events count as a problem. Their totals are kept for good. */
const REMEMBER_LOSS_MS = 3_600_000;

type Mutable<Value> = { -readonly [Field in keyof Value]: Value[Field] };
type Antenna = Mutable<Omit<AntennaStatus, 'tags'>>;
type Delivery = Mutable<Pick<OutputStatus, 'delivered' | 'failures' | 'error'>> & { isBehind: boolean };

/** Gathers what the parts report into one status, and tells a person of each change. */
export class Monitor {
  private readonly startedAt = Date.now();
  private readonly antennas = new Map<string | undefined, Map<number | undefined, Antenna>>();
  private readonly deliveries = new Map<string, Delivery>();
  /** The latest loss of each kind, for each output. */
  private readonly losses = new Map<string, HealthEvent>();

  constructor(
    private readonly site: Site & { readonly name: string },
    private readonly log: EventLog,
    private readonly readers: ReaderSet,
    readonly say: (message: string) => void,
  ) {
    for (const [name, { antennas = [] }] of Object.entries(site.readers)) {
      for (const antenna of antennas) this.antenna(name, antenna);
    }
  }

  addOutput(name: string): void {
    this.deliveries.set(name, { delivered: 0, failures: 0, isBehind: false });
  }

  noteRead({ reader, antenna }: TagRead): void {
    this.antenna(reader, antenna).reads += 1;
  }

  noteHealth(event: HealthEvent): void {
    if (event.type === 'antenna-quiet' || event.type === 'antenna-active') {
      this.antenna(event.reader, event.antenna).quiet = event.type === 'antenna-quiet';
    } else if (event.type === 'output-behind' || event.type === 'output-caught-up') {
      this.deliveries.get(event.output)!.isBehind = event.type === 'output-behind';
    } else if (event.type === 'events-lost' || event.type === 'batch-refused') {
      this.losses.set(`${event.type} ${event.output ?? ''}`, event);
    }
    this.say(describeHealth(event));
  }

  noteAttempt(output: string, { outcome, count, message }: DeliveryAttempt): void {
    const delivery = this.deliveries.get(output)!;
    if (outcome === 'delivered') delivery.delivered += count;
    if (outcome === 'failed') delivery.failures += 1;
    this.noteOutputError(output, outcome === 'failed' ? message : undefined);
  }

  noteOutputError(output: string, error: string | undefined): void {
    const delivery = this.deliveries.get(output)!;
    const wasFailing = delivery.error !== undefined;
    delivery.error = error;
    if (error !== undefined && !wasFailing) this.say(`${retrying(output, error)} Its events are kept.`);
    if (error === undefined && wasFailing) this.say(`Output ${output} works again.`);
  }

  status(): SiteStatus {
    const time = Date.now();
    const { cursors, ...store } = this.log.status();
    const tags = this.log.presentTags();
    const counts = new Map<Antenna | undefined, number>();
    for (const { reader, antenna } of tags) {
      const place = this.antenna(reader, antenna);
      counts.set(place, (counts.get(place) ?? 0) + 1);
    }
    const readers = this.readers.status().map((reader) => ({
      ...reader,
      antennas: [...(this.antennas.get(reader.name)?.values() ?? [])]
        .map((antenna) => ({ ...antenna, tags: counts.get(antenna) ?? 0 }))
        .sort((one, other) => (one.antenna ?? 0) - (other.antenna ?? 0)),
    }));
    const outputs = [...this.deliveries].flatMap(([name, { isBehind, ...delivery }]): OutputStatus[] => {
      const cursor = cursors.find((one) => one.name === name);
      const state = isBehind ? 'behind' : delivery.error === undefined ? 'ok' : 'retrying';
      return cursor ? [{ ...cursor, state, ...delivery }] : [];
    });

    const parts = { time, readers, outputs, store };
    const failures = failuresOf(parts);
    const losses = [...this.losses.values()].filter((loss) => time - loss.time < REMEMBER_LOSS_MS);
    const problems = [...failures, ...warningsOf(parts), ...losses.map(describeHealth)];
    const status = failures.length > 0 ? 'failing' : problems.length > 0 ? 'warning' : 'ok';
    return { status, problems, name: this.site.name, startedAt: this.startedAt, tags: tags.length, ...parts };
  }

  private antenna(reader: string | undefined, antenna: number | undefined): Antenna {
    let antennas = this.antennas.get(reader);
    if (antennas === undefined)
      this.antennas.set(reader, (antennas = new Map<number | undefined, Antenna>()));
    let found = antennas.get(antenna);
    if (found === undefined) antennas.set(antenna, (found = { antenna, reads: 0, quiet: false }));
    return found;
  }
}

type Parts = Pick<SiteStatus, 'time' | 'readers' | 'outputs' | 'store'>;

function failuresOf({ time, readers, outputs, store }: Parts): string[] {
  return [
    ...(store.error === undefined ? [] : [store.error]),
    ...readers
      .filter(({ state }) => state === 'down')
      .map(({ name, error = '' }) =>
        describeHealth({ type: 'reader-down', time, reader: name, message: error }),
      ),
    ...outputs
      .filter(({ state }) => state === 'behind')
      .map(({ name, backlog }) => describeHealth({ type: 'output-behind', time, output: name, backlog })),
  ];
}

function warningsOf({ time, readers, outputs }: Parts): string[] {
  return [
    ...outputs.flatMap(({ name, error }) => (error === undefined ? [] : [retrying(name, error)])),
    ...readers.flatMap(({ name: reader, antennas }) =>
      antennas
        .filter(({ quiet }) => quiet)
        .map(({ antenna = 0 }) => describeHealth({ type: 'antenna-quiet', time, reader, antenna })),
    ),
  ];
}

function retrying(output: string, error: string): string {
  return `Output ${output} is retrying. ${error}`;
}
