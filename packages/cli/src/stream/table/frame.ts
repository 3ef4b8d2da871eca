import { plainText } from '../../plain-text.js';
import { GAP_CAUSES, type Tally } from '../report/tally.js';
import { counted, figure, timeOfDay, timeSpan } from '../report/wording.js';
import { columnsFor } from './columns.js';
import { layOutGrid } from './grid.js';
import { fitted, shortened, type Look, type Paint } from './style.js';
import type { Row, TagRows } from './tag-rows.js';

/** A final table with more rows than this is sorted. */
const SORT_ABOVE = 20;

export interface View {
  readonly rows: TagRows;
  readonly tally: Tally;
  readonly width: number;
  readonly height: number;
  readonly paint: Paint;
  readonly showsIdentity?: boolean;
}

export interface LiveView extends View {
  readonly name: string;
  readonly isReplay: boolean;
  readonly now: number;
  readonly notice: string | undefined;
  readonly hint: string;
}

/** The lines of the live screen. They fit its width and height. */
export function liveFrame(view: LiveView): string[] {
  const { rows, tally, now, width, height, paint, notice, hint } = view;
  const isQuiet = (row: Row): boolean => rows.isQuiet(row, now);
  const line = (look: Look, text: string): string => fitted([[look, text]], width, paint);
  const spacer = height >= 12 ? [''] : [];
  const top = [statusLine(view), ...spacer];
  const noticeLine = notice === undefined ? spacer : [line('yellow', plainText(notice))];

  const all = rows.all;
  const room = Math.max(0, height - top.length - noticeLine.length - 2);
  const shown = choose(all, room, isQuiet);
  const columns = columnsFor(
    shown,
    {
      lastSeen: ({ lastSeen }) => ago(now - lastSeen),
      rate: ({ rate }) => rate.at(now),
    },
    view.showsIdentity,
  );
  const { lines, omissions } = layOutGrid(columns, shown, { width, paint, isFaded: isQuiet });
  if (all.length === 0 && room > 0) lines.push(line('dim', 'No tag yet.'));

  const isSpareLine = notice === undefined && spacer.length > 0;
  const note = isSpareLine && omissions !== undefined ? [line('dim', omissions)] : noticeLine;
  const newest = ago(now - (tally.lastNewTagTime ?? now));
  const more =
    all.length > shown.length
      ? `${counted(all.length - shown.length, 'more tag')}. Last new tag: ${newest}. `
      : '';
  return [...top, ...lines, ...note, line('dim', more + hint)].slice(0, height);
}

/** The table that stays, with up to `height` tags. Rates are means over the whole time. */
export function finalTable({ rows, tally, width, height, paint, showsIdentity }: View): string[] {
  const all = rows.all;
  if (all.length === 0) return [];
  // In a long list, order lets a reader find one tag, and keeps the tags of one product together.
  const shown = (all.length > SORT_ABOVE ? all.toSorted(byEpc) : all).slice(0, height);
  const columns = columnsFor(
    shown,
    {
      lastSeen: ({ lastSeen }) => timeOfDay(lastSeen),
      rate: ({ count }) => (tally.durationMs > 0 ? (count * 1000) / tally.durationMs : undefined),
    },
    showsIdentity,
  );
  const { lines, omissions } = layOutGrid(columns, shown, {
    width,
    paint,
    isFaded: ({ state }) => state === 'departed',
  });

  const left = all.length - shown.length + rows.forgotten;
  const notes = [omissions, left > 0 && `${counted(left, 'more row')}. --format csv gives every read.`];
  return [...lines, ...notes.flatMap((note) => (note ? fitted([['dim', note]], width, paint) : []))];
}

function byEpc(one: Row, other: Row): number {
  return Number(one.epc > other.epc) - Number(one.epc < other.epc);
}

function statusLine(view: LiveView): string {
  const { tally, rows, now, width, paint } = view;
  const [look, state] = linkState(view);
  const figures = [
    tally.tags,
    counted(tally.reads, 'read'),
    `${figure(rows.rate.at(now))}/s`,
    timeSpan(Math.max(0, now - (tally.startTime ?? now))),
    ...(tally.discarded > 0 ? [`${figure(tally.discarded)} discarded`] : []),
  ];
  const name = shortened(plainText(view.name), Math.floor(width / 3));
  const pieces = [
    [look, `● ${state}`],
    ['bold', `  ${name}`],
    [undefined, `  ${figures.join(' · ')}`],
  ] as const;
  return fitted(pieces, width, paint);
}

function linkState({ tally: { link, pausedFor }, isReplay }: LiveView): [Look, string] {
  if (link.state === 'reconnecting') return ['red', `reconnecting, attempt ${link.attempt}`];
  if (link.state === 'closed') return ['dim', 'stopped'];
  if (pausedFor !== undefined && pausedFor !== 'probe') return ['yellow', `paused: ${GAP_CAUSES[pausedFor]}`];
  return isReplay ? ['cyan', 'replaying'] : ['green', 'connected'];
}

/** Rows keep their order, so that the eye can follow one. Those that went quiet first are the first to be left out. */
function choose(rows: readonly Row[], room: number, isQuiet: (row: Row) => boolean): readonly Row[] {
  if (rows.length <= room) return rows;
  const active = rows.filter((row) => !isQuiet(row));
  if (active.length >= room) return active.slice(0, room);
  const quiet = rows.filter(isQuiet).sort((one, other) => other.lastSeen - one.lastSeen);
  const chosen = new Set([...active, ...quiet.slice(0, room - active.length)]);
  return rows.filter((row) => chosen.has(row));
}

function ago(ms: number): string {
  if (ms < 1000) return 'now';
  if (ms < 100_000) return `${Math.floor(ms / 1000)}s ago`;
  return ms < 6_000_000 ? `${Math.floor(ms / 60_000)}m ago` : `${Math.floor(ms / 3_600_000)}h ago`;
}
