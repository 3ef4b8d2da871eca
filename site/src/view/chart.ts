import uPlot from 'uplot';
import type { Results, Sample } from '../model/results.js';
import { byId, element, setText } from './dom.js';
import { count, minutes, plural, tagName } from './wording.js';

const LIVE_SPAN_SECONDS = 20;
const ANTENNAS = [1, 2, 3, 4, undefined];

export interface ChartView {
  readonly floorDb?: number;
  /** The EPC of a tag to trace. */
  readonly selected?: string;
  /** Whether to span every read that is held, as for a file, and not just the last seconds. */
  readonly showsAll: boolean;
}

/** Each read's RSSI in its antenna's colour. Where reads have none, it shows how many tags have been found. */
export class Chart {
  private readonly host = byId('chart');
  private readonly swatch = this.host.appendChild(element('span', ''));
  private readonly plot: uPlot;
  private seconds: uPlot.Range.MinMax = [0, LIVE_SPAN_SECONDS];
  private lacksRssi = false;
  private view: ChartView = { showsAll: false };

  constructor() {
    this.plot = new uPlot(this.options(), undefined, this.host);
    new ResizeObserver(() => this.plot.setSize(this.size())).observe(this.host);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.plot.redraw());
  }

  draw(results: Results, view: ChartView): void {
    const secondsAt = (time: number): number => (time - (results.startTime ?? 0)) / 1000;
    const held = results.samples.list().sort((a, b) => a.time - b.time);
    const now = Math.max(0, secondsAt(results.latestTime));
    this.view = view;
    this.lacksRssi = held.length > 0 && held.every(({ rssi }) => rssi === undefined);

    const [first, last] = [held[0], held.at(-1)];
    if (first && last && (view.showsAll || this.lacksRssi)) {
      this.seconds = [secondsAt(first.time), Math.max(secondsAt(last.time), secondsAt(first.time) + 1)];
    } else {
      this.seconds = [Math.max(0, now - LIVE_SPAN_SECONDS), Math.max(now, LIVE_SPAN_SECONDS)];
    }
    const samples = held.filter(({ time }) => secondsAt(time) >= this.seconds[0]!);
    const column = (valueOf: (sample: Sample) => number | false | undefined): (number | null)[] =>
      samples.map((sample) => valueOf(sample) || null);

    this.plot.setData([
      samples.map(({ time }) => secondsAt(time)),
      ...ANTENNAS.map((wanted) => column(({ antenna, rssi }) => antenna === wanted && rssi)),
      column(({ epc, rssi }) => epc === view.selected && rssi),
      column(({ tagsSeen }) => this.lacksRssi && tagsSeen),
    ]);
    this.describe(results, samples);
  }

  private describe({ tags }: Results, samples: readonly Sample[]): void {
    const { selected } = this.view;
    const tag = selected === undefined ? undefined : tags.get(selected);
    const note = tag ? tagName(tag) : 'Relative dB, coloured by antenna';
    setText(byId('chart-title'), this.lacksRssi ? 'Tags seen over time' : 'RSSI over time');
    setText(byId('chart-note'), this.lacksRssi ? 'These reads carry no RSSI' : note);

    const levels = samples.flatMap(({ epc, rssi }) => (tag && epc !== selected ? [] : (rssi ?? [])));
    const range = `from ${Math.min(...levels).toFixed(1)} to ${Math.max(...levels).toFixed(1)} dB`;
    const ofRssi = levels.length > 0 ? `${plural(levels.length, 'read')}, ${range}` : 'No reads to plot';
    this.host.ariaLabel = this.lacksRssi ? `A rise to ${plural(tags.size, 'tag')}` : ofRssi;
  }

  private options(): uPlot.Options {
    const axis: uPlot.Axis = {
      stroke: () => this.colour('muted'),
      font: '11px system-ui, sans-serif',
      ticks: { show: false },
      grid: { stroke: () => this.colour('faint'), width: 1 },
    };
    return {
      ...this.size(),
      padding: [10, 16, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: () => this.seconds },
        y: { range: (_plot, _min, max) => (this.lacksRssi ? [0, Math.max(5, max * 1.05)] : [0, 35]) },
      },
      axes: [
        {
          ...axis,
          size: 26,
          grid: { show: false },
          incrs: [1, 2, 5, 10, 30, 60, 300, 600, 3600, 21_600, 86_400, 2_592_000],
          values: (_plot, ticks) => ticks.map(minutes),
        },
        { ...axis, size: 48, space: 36, values: (_plot, ticks) => ticks.map(count) },
      ],
      series: [
        {},
        ...ANTENNAS.map((antenna) => this.dots(antenna ? `antenna-${antenna}` : 'accent')),
        { stroke: () => this.colour('text'), width: 1.5, spanGaps: true, points: this.dots('text').points },
        {
          stroke: () => this.colour('accent'),
          fill: () => this.colour('tint'),
          width: 2,
          points: { show: false },
        },
      ],
      hooks: { drawAxes: [(plot) => this.drawFloor(plot)] },
    };
  }

  private dots(colour: string): uPlot.Series {
    return {
      alpha: 0.8,
      paths: () => null,
      points: { show: true, size: 4, width: 0, fill: () => this.colour(colour) },
    };
  }

  /** Shades what the floor cuts off. */
  private drawFloor(plot: uPlot): void {
    if (this.view.floorDb === undefined) return;
    const { ctx, bbox } = plot;
    const top = plot.valToPos(this.view.floorDb, 'y', true);
    ctx.save();
    ctx.globalAlpha = 0.12;
    ctx.fillStyle = this.colour('muted');
    ctx.fillRect(bbox.left, top, bbox.width, bbox.top + bbox.height - top);
    ctx.restore();
  }

  /** A canvas cannot use the theme's variables, so they are resolved on an element. */
  private colour(name: string): string {
    this.swatch.style.color = `var(--${name})`;
    return getComputedStyle(this.swatch).color;
  }

  private size(): { width: number; height: number } {
    return { width: this.host.clientWidth, height: this.host.clientHeight };
  }
}
