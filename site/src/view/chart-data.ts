import { count, plural, tagName } from '@rxfid/service/internal';
import { MAX_PLOTTED_READS, type Results, type Sample } from '../model/results.js';

const LIVE_SPAN_SECONDS = 20;
/** A silence that a tag's line does not bridge, since the tag may have been away. */
const TRACE_BREAK_MS = 2000;

type Column = (number | null | undefined)[];

export interface ChartView {
  readonly floorDb?: number;
  /** The EPC of a tag to trace. */
  readonly selected?: string;
  /** Whether to span every read that is held, as for a file, and not just the last seconds. */
  readonly showsAll: boolean;
}

export type SeriesName =
  'antenna-1' | 'antenna-2' | 'antenna-3' | 'antenna-4' | 'unlabelled' | 'trace' | 'total';

/** What the chart shows, with times in seconds since the run began. */
export interface ChartData {
  readonly title: string;
  readonly note: string;
  /** The picture in words, for a screen reader. */
  readonly summary: string;
  readonly span: readonly [from: number, to: number];
  readonly top: number;
  readonly seconds: number[];
  readonly series: Partial<Record<SeriesName, Column>>;
}

/** Each read's RSSI by antenna, or for reads that have none, how many tags have been seen. */
export function chartData(results: Results, view: ChartView): ChartData {
  return results.passed > 0 && !results.hasRssi ? tagsSeen(results) : signal(results, view);
}

function signal(results: Results, { selected, showsAll }: ChartView): ChartData {
  const held = results.samples
    .list()
    .map((sample) => ({ ...sample, at: secondsAt(sample.time, results) }))
    .sort((a, b) => a.at - b.at);
  const liveEnd = Math.max(secondsAt(results.latestTime, results), LIVE_SPAN_SECONDS);
  const span = showsAll
    ? spanOf(held.map(({ at }) => at))
    : ([liveEnd - LIVE_SPAN_SECONDS, liveEnd] as const);
  const samples = held.filter(({ at }) => at >= span[0]);
  const ofAntenna = (wanted?: number): Column =>
    samples.map(({ antenna, rssi = null }) => (antenna === wanted ? rssi : null));

  const tag = selected === undefined ? undefined : results.tags.get(selected);
  const levels = samples.flatMap(({ epc, rssi }) => (tag && epc !== selected ? [] : (rssi ?? [])));
  const range = `from ${Math.min(...levels).toFixed(1)} to ${Math.max(...levels).toFixed(1)} dB`;
  const isCut = showsAll && results.samples.added > MAX_PLOTTED_READS;
  const legend = isCut ? `The last ${count(MAX_PLOTTED_READS)} reads` : 'Relative dB, coloured by antenna';
  return {
    title: 'RSSI over time',
    note: tag ? tagName(tag) : legend,
    summary: levels.length > 0 ? `${plural(levels.length, 'read')}, ${range}` : 'No reads to plot',
    span,
    top: 35,
    seconds: samples.map(({ at }) => at),
    series: {
      'antenna-1': ofAntenna(1),
      'antenna-2': ofAntenna(2),
      'antenna-3': ofAntenna(3),
      'antenna-4': ofAntenna(4),
      unlabelled: ofAntenna(undefined),
      trace: traceOf(samples, selected),
    },
  };
}

/** One tag's RSSI. uPlot draws a line across `undefined` and breaks it at `null`. */
function traceOf(samples: readonly Sample[], selected: string | undefined): Column {
  const trace: Column = samples.map(() => null);
  let previous: { index: number; time: number } | undefined;
  for (const [index, { epc, time, rssi }] of samples.entries()) {
    if (epc !== selected) continue;
    if (previous && time - previous.time <= TRACE_BREAK_MS) trace.fill(undefined, previous.index + 1, index);
    trace[index] = rssi;
    previous = { index, time };
  }
  return trace;
}

function tagsSeen(results: Results): ChartData {
  const { firstSeenTimes, latestTime, tags } = results;
  const seconds = [...firstSeenTimes, latestTime]
    .map((time) => secondsAt(time, results))
    .sort((a, b) => a - b);
  return {
    title: 'Tags seen over time',
    note: 'These reads carry no RSSI',
    summary: `A rise to ${plural(tags.size, 'tag')}`,
    span: spanOf(seconds),
    top: Math.max(5, tags.size * 1.1),
    seconds,
    series: { total: seconds.map((_, index) => Math.min(index + 1, tags.size)) },
  };
}

function secondsAt(time: number, { startTime = 0 }: Results): number {
  return (time - startTime) / 1000;
}

/** From the first time to the last, and never less than a second. */
function spanOf(seconds: readonly number[]): ChartData['span'] {
  const [first = 0] = seconds;
  return [first, Math.max(seconds.at(-1) ?? 0, first + 1)];
}
