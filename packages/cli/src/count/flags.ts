import type { PortFlags } from '../port-flags.js';
import type { FilterFlags, RadioFlags } from '../stream/flags/selection-flags.js';

/** Lengths of time are in milliseconds. */
export interface CountFlags extends FilterFlags, RadioFlags, PortFlags {
  readonly expect?: string;
  readonly duration?: number;
  readonly minDuration?: number;
  readonly keepCounting?: true;
  readonly format?: 'text' | 'ndjson';
}
