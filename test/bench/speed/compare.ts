import assert from 'node:assert/strict';

const ROUNDS = 7;

export interface Sample {
  /** What the side computed. Sides that are compared must agree on it. */
  readonly answer?: unknown;
  readonly [figure: string]: unknown;
}

export type Side<Result> = () => Result | Promise<Result>;

/** Runs the sides in turn, seven times over, and gives the median of each figure. Fails if their answers differ. */
export async function compare<Name extends string, Result extends Sample>(
  sides: Record<Name, Side<Result>>,
): Promise<Record<Name, Result>> {
  const names = Object.keys(sides) as Name[];
  const samples = new Map<Name, Result[]>(names.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      collectGarbage();
      samples.get(name)?.push(await sides[name]());
    }
  }

  const answers = [...samples.values()]
    .flat()
    .flatMap(({ answer }) => (answer === undefined ? [] : [answer]));
  for (const answer of answers) assert.deepEqual(answer, answers[0], 'The sides give different answers.');
  return Object.fromEntries([...samples].map(([name, results]) => [name, medians(results)])) as Record<
    Name,
    Result
  >;
}

function medians<Result extends Sample>(results: readonly Result[]): Result {
  const figures = Object.keys(results[0] ?? {}).filter((figure) => figure !== 'answer');
  const entries = figures.map((figure) => [
    figure,
    quantile(
      results.map((result) => result[figure] as number),
      0.5,
    ),
  ]);
  return Object.fromEntries(entries) as Result;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** A side that is judged by how long it takes to give its answer. */
export function timed(work: Side<unknown>): Side<{ ms: number; answer: unknown }> {
  return async () => {
    const startedAt = performance.now();
    const answer = await work();
    return { ms: performance.now() - startedAt, answer };
  };
}

export function collectGarbage(): void {
  assert.ok(globalThis.gc, 'Run this with --expose-gc.');
  globalThis.gc();
}

/** The heap in use, with what it holds outside itself, once garbage is gone. */
export function liveBytes(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Prints a ratio beside its goal, and makes the process fail if the goal is missed. */
export function report(
  work: string,
  ratio: number,
  goal: { atLeast: number } | { atMost: number },
  detail: string,
): void {
  const isMet = 'atLeast' in goal ? ratio >= goal.atLeast : ratio <= goal.atMost;
  const wanted = 'atLeast' in goal ? `>= ${goal.atLeast}` : `<= ${goal.atMost}`;
  console.log(
    `${isMet ? 'ok  ' : 'MISS'} ${work.padEnd(52)} ${ratio.toFixed(2).padStart(6)}x ${wanted.padEnd(7)} ${detail}`,
  );
  if (!isMet) process.exitCode = 1;
}

export const perSecond = (count: number, ms: number): string => `${(count / ms / 1000).toFixed(2)}M/s`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
