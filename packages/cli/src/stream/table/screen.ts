const FRAME_MS = 100;

// The alternate screen, no cursor and no wrapping: a resize then leaves no debris, and the scrollback stays as it was.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l';
const HOME = '\x1b[H';
const CLEAR_LINE = '\x1b[K';
const CLEAR_BELOW = '\x1b[J';

/** The size of a terminal. One that has none, such as a serial console, is taken to be 80 by 24. */
export function sizeOf(terminal: NodeJS.WriteStream): { width: number; height: number } {
  // The last column stays free, because clearing the rest of a full line would erase it.
  return { width: Math.max(1, (terminal.columns || 80) - 1), height: terminal.rows || 24 };
}

/** Shows frames on the terminal until the returned function is called, or the process exits. */
export function showScreen(terminal: NodeJS.WriteStream, frame: () => string[]): () => void {
  let shown = '';

  function draw(): void {
    if (terminal.writableNeedDrain) return;
    const text = frame().join(`${CLEAR_LINE}\r\n`);
    if (text !== shown) terminal.write(HOME + text + CLEAR_BELOW);
    shown = text;
  }

  function redraw(): void {
    shown = '';
    draw();
  }

  function close(): void {
    clearInterval(timer);
    terminal.off('resize', redraw).write(LEAVE);
    process.off('exit', close);
  }

  const timer = setInterval(draw, FRAME_MS).unref();
  process.on('exit', close);
  terminal.on('resize', redraw).write(ENTER);
  draw();
  return close;
}
