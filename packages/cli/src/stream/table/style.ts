const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Look = keyof typeof CODES;
export type Paint = (look: Look | undefined, text: string) => string;

export const unpainted: Paint = (_look, text) => text;

export const painted: Paint = (look, text) => (look && text ? `\x1b[${CODES[look]}m${text}\x1b[0m` : text);

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, TERM } = process.env;
  return stream.isTTY && !NO_COLOR && TERM !== 'dumb' ? painted : unpainted;
}

/** Shortens text in its middle, since EPCs tend to differ at their ends. */
export function shortened(text: string, width: number): string {
  if (text.length <= width) return text;
  const head = Math.floor((width - 1) / 2);
  return width < 1 ? '' : `${text.slice(0, head)}…${text.slice(text.length - (width - 1 - head))}`;
}

/** As many of the pieces as fit on one line, the last of them cut short if need be. */
export function fitted(
  pieces: readonly (readonly [Look | undefined, string])[],
  width: number,
  paint: Paint,
): string {
  let line = '';
  let room = width;
  for (const [look, text] of pieces) {
    if (room <= 0) break;
    line += paint(look, text.length > room ? `${text.slice(0, room - 1)}…` : text);
    room -= text.length;
  }
  return line;
}
