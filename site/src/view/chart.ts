import { byId, count, element, setText } from '@rxfid/service/internal';
import uPlot from 'uplot';
import type { Results } from '../model/results.js';
import { chartData, type ChartView, type SeriesName } from './chart-data.js';
import { minutes } from './minutes.js';

const TICK_SECONDS = [1, 2, 5, 10, 30, 60, 300, 600, 3600, 21_600, 86_400, 2_592_000];

/** Draws {@link chartData} in the theme's colours. */
export class Chart {
  private readonly host = byId('chart');
  private readonly swatch = this.host.appendChild(element('span', ''));
  private readonly series: Record<SeriesName, uPlot.Series> = {
    'antenna-1': this.dots('antenna-1'),
    'antenna-2': this.dots('antenna-2'),
    'antenna-3': this.dots('antenna-3'),
    'antenna-4': this.dots('antenna-4'),
    unlabelled: this.dots('accent'),
    trace: {
      stroke: () => this.colour('text'),
      width: 1.5,
      points: this.dots('text').points,
    },
    total: {
      stroke: () => this.colour('accent'),
      fill: () => this.colour('tint'),
      width: 2,
      points: { show: false },
    },
  };
  private readonly plot = new uPlot(this.options(), undefined, this.host);
  private floorDb: number | undefined;

  constructor() {
    new ResizeObserver(() => this.plot.setSize(this.size())).observe(this.host);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.plot.redraw());
  }

  draw(results: Results, view: ChartView): void {
    const { title, note, summary, span, top, seconds, series } = chartData(results, view);
    setText(byId('chart-title'), title);
    setText(byId('chart-note'), note);
    this.host.ariaLabel = summary;
    this.floorDb = view.floorDb;

    const blank = seconds.map(() => null);
    const columns = Object.keys(this.series).map((name) => series[name as SeriesName] ?? blank);
    this.plot.batch(() => {
      this.plot.setData([seconds, ...columns], false);
      this.plot.setScale('x', { min: span[0], max: span[1] });
      this.plot.setScale('y', { min: 0, max: top });
    });
  }

  private options(): uPlot.Options {
    const axis: uPlot.Axis = {
      stroke: () => this.colour('muted'),
      font: '11px system-ui, sans-serif',
      ticks: { show: false },
      grid: { stroke: () => this.colour('faint'), width: 1 },
    };
    // uPlot would otherwise widen a range around a single value, or round it.
    const scale: uPlot.Scale = { time: false, auto: false, range: (_plot, min, max) => [min, max] };
    return {
      ...this.size(),
      padding: [10, 20, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: scale, y: scale },
      axes: [
        {
          ...axis,
          size: 26,
          grid: { show: false },
          incrs: TICK_SECONDS,
          values: (_plot, ticks) => ticks.map(minutes),
        },
        { ...axis, size: 52, space: 36, values: (_plot, ticks) => ticks.map(count) },
      ],
      series: [{}, ...Object.values(this.series)],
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
    if (this.floorDb === undefined) return;
    const { ctx, bbox } = plot;
    const top = plot.valToPos(this.floorDb, 'y', true);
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
