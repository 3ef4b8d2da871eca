import { isatty } from 'node:tty';
import type { StreamFlags } from '../flags/stream-flags.js';
import type { Printer } from '../output/printer.js';
import type { Notices } from '../report/notices.js';
import type { Tally } from '../report/tally.js';
import type { Source } from '../sources/source.js';
import { finalTable, liveFrame } from './frame.js';
import { showScreen, sizeOf } from './screen.js';
import { paintFor } from './style.js';
import { TagRows } from './tag-rows.js';

/** More rows than this would only push the session out of a terminal's scrollback. */
const MAX_FINAL_ROWS = 5000;

export interface TableContext {
  readonly flags: StreamFlags;
  readonly source: Source;
  readonly tally: Tally;
  readonly notices: Notices;
  readonly mayBeLive: boolean;
}

/** Collects a row for each tag and prints them at the end. Until then, a terminal shows them live. */
export function tablePrinter(context: TableContext): Printer {
  const { flags, tally, mayBeLive } = context;
  const { stdout, stderr } = process;
  const rows = new TagRows(flags.key);
  const paint = paintFor(stdout);
  const isLive = mayBeLive && stdout.isTTY && process.env.TERM !== 'dumb' && !(flags.trace && stderr.isTTY);
  let closeScreen: (() => void) | undefined;

  return {
    start() {
      if (isLive) closeScreen = showLive(rows, context);
    },
    text(event) {
      if ('epc' in event) rows.add(event);
      return '';
    },
    end() {
      closeScreen?.();
      const size = stdout.isTTY
        ? { ...sizeOf(stdout), height: MAX_FINAL_ROWS }
        : { width: 1e4, height: Infinity };
      return finalTable({ rows, tally, paint, showsIdentity: flags.gs1, ...size })
        .map((line) => `${line}\n`)
        .join('');
    },
  };
}

function showLive(rows: TagRows, { flags, source, tally, notices }: TableContext): () => void {
  const { stdout, stderr } = process;
  const release = stderr.isTTY ? notices.hold() : undefined;
  const view = {
    rows,
    tally,
    paint: paintFor(stdout),
    showsIdentity: flags.gs1,
    name: source.name,
    isReplay: source.kind === 'capture',
    hint: isatty(0) ? 'Press any key to stop.' : 'Press Ctrl-C to stop.',
  };
  const close = showScreen(stdout, () => {
    const now = source.scheduler?.now() ?? tally.lastTime;
    const notice = tally.link.state === 'reconnecting' ? tally.link.error.message : notices.recent;
    return liveFrame({ ...view, ...sizeOf(stdout), now, notice });
  });
  return () => {
    close();
    release?.();
  };
}
