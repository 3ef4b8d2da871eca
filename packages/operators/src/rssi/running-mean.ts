/**
 * Adds a value to a running mean that follows a changing signal. It is the plain mean of the first `span`
 * values; after that each new one has a weight of 1/`span`.
 */
export function runningMean(mean: number, value: number, count: number, span: number): number {
  return mean + (value - mean) / Math.min(count, span);
}
