import { Argument, InvalidArgumentError } from 'commander';

export function portArgument(): Argument {
  return new Argument('<port>', 'a serial path, tcp://host:port, sim, sim:<scene.json> or replay:<capture>');
}

/** A parser for a whole number, in decimal or with `0x` in hex. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^(\d+|0x[0-9a-f]+)$/i.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const MAX_DAYS = 24;

/** Reads a length of time such as `500ms`, `2s` or `1.5m`. A bare number is refused, as its unit would be a guess. */
export function durationMs(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?|\.\d+) ?([a-z]+)$/.exec(text) ?? [];
  const value = Math.round(Number(amount) * (UNIT_MS[unit] ?? NaN));
  if (value >= 1 && value <= MAX_DAYS * 86_400_000) return value;
  throw new InvalidArgumentError(
    `Give a time with its unit, such as 500ms, 2s or 5m, from 1ms to ${MAX_DAYS}d.`,
  );
}
