import type { Handler } from 'hono';
import { Counter, Gauge, Registry } from 'prom-client';
import type { SiteStatus } from '../../site/status.js';

type Labels = Record<string, string | number>;

/** A name that ends in `_total` is a counter, and any other is a gauge. */
type Metric<Subject> = [name: string, help: string, value: (subject: Subject) => number | boolean];

/** `GET /metrics`. Each answer is made from one status, so that its figures agree with each other. */
export function metricsHandler(status: () => SiteStatus): Handler {
  return async (context) => {
    const registry = registryOf(status());
    return context.text(await registry.metrics(), 200, { 'content-type': registry.contentType });
  };
}

function registryOf(site: SiteStatus): Registry {
  const registry = new Registry();

  function add<Subject>(subjects: [Labels, Subject][], ...metrics: Metric<Subject>[]): void {
    if (subjects.length === 0) return;
    for (const [name, help, value] of metrics) {
      const options = { name, help, labelNames: Object.keys(subjects[0]?.[0] ?? {}), registers: [registry] };
      const metric = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
      for (const [labels, subject] of subjects) metric.inc(labels, Number(value(subject)));
    }
  }

  add(
    [[{}, site]],
    ['rxfid_healthy', 'Whether /health answers 200.', ({ status }) => status !== 'failing'],
    ['rxfid_tags_present', 'Tags that are present.', ({ tags }) => tags],
    ['rxfid_store_events', 'Events in the store.', ({ store }) => store.events],
    ['rxfid_store_used_bytes', 'How much of the store is in use.', ({ store }) => store.bytes],
    ['rxfid_store_unwritten_events', 'Events that are not yet on disk.', ({ store }) => store.unwritten],
    ['rxfid_store_writable', 'Whether the store can be written.', ({ store }) => store.error === undefined],
    ['process_start_time_seconds', 'When the service started.', ({ startedAt }) => startedAt / 1000],
    ['process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss()],
    ['process_cpu_seconds_total', 'User and system CPU time.', cpuSeconds],
  );
  add(
    site.readers.map((reader) => [{ reader: reader.name }, reader]),
    ['rxfid_reader_up', 'Whether the reader is reading.', ({ state }) => state === 'up'],
    ['rxfid_reader_outages_total', 'Times that the reader went down.', ({ outages }) => outages],
    ['rxfid_reader_discarded_lines_total', 'Lines that could not be used.', ({ discarded }) => discarded],
  );
  add(
    site.readers.flatMap(({ name: reader, antennas }) =>
      antennas.map((one): [Labels, typeof one] => [{ reader, antenna: one.antenna ?? '' }, one]),
    ),
    ['rxfid_antenna_reads_total', 'Reads, before any filter.', ({ reads }) => reads],
    ['rxfid_antenna_tags_present', 'Tags that are present at the antenna.', ({ tags }) => tags],
    ['rxfid_antenna_quiet', 'Whether the antenna has gone quiet while others read.', ({ quiet }) => quiet],
  );
  add(
    site.outputs.map((output) => [{ output: output.name }, output]),
    ['rxfid_output_up', 'Whether the output is able to deliver.', ({ error }) => error === undefined],
    [
      'rxfid_output_backlog_events',
      'Stored events that the output has yet to pass.',
      ({ backlog }) => backlog,
    ],
    [
      'rxfid_output_wait_seconds',
      'How long the oldest of them has waited.',
      ({ waitingSince = site.time }) => Math.max(0, site.time - waitingSince) / 1000,
    ],
    ['rxfid_output_delivered_events_total', 'Events that were delivered.', ({ delivered }) => delivered],
    ['rxfid_output_failures_total', 'Attempts that failed and were repeated.', ({ failures }) => failures],
    ['rxfid_output_set_aside_events_total', 'Events that were refused for good.', ({ setAside }) => setAside],
    ['rxfid_output_lost_events_total', 'Events lost to retention or a full disk.', ({ lost }) => lost],
  );
  return registry;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
