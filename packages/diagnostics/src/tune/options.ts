import type { AirProtocolPreset } from '@rxfid/codec';
import {
  antennaType,
  callback,
  checkOrThrow,
  GUARD_NAMES,
  integer,
  list,
  MAX_DELAY_MS,
  object,
  oneOf,
  pick,
  refine,
  withMethod,
} from '@rxfid/codec/internal';
import type { Expected, TagRef } from '@rxfid/operators';
import { ReaderError, type GuardedOptions } from '@rxfid/reader';

const LEAST_DOCUMENTED = 8;
const MOST_ATTENUATION = 19;
export const PRESETS: readonly AirProtocolPreset[] = ['dense', 'normal', 'fast'];

/** One combination of settings. It is a profile, which `configure()` and `persist()` take. */
export interface TuneSettings {
  /** Higher means less power. */
  readonly attenuation: number;
  /** The air protocol. It is absent if the reader does not report its own, which is then left alone. */
  readonly airProtocol?: AirProtocolPreset;
}

/** Options of {@link tune}. */
export interface TuneOptions extends GuardedOptions {
  /**
   * The tags that should be read: a list as `checkTags()` takes it, or a test for each tag. Every other tag is a stray.
   * Default: every tag that any step reads.
   */
  readonly wanted?: readonly Expected[] | ((tag: TagRef) => boolean);
  /**
   * The attenuations to try, each up to 19. Default: from the reader's own up to 19. One below the reader's own, or below
   * 8, means more power than unlicensed use may allow, and needs `allow: ['attenuation']`.
   */
  readonly attenuations?: readonly number[];
  /** The air protocols to try. Default: all three presets. */
  readonly airProtocols?: readonly AirProtocolPreset[];
  /** The antennas to use. Default: whatever the reader is set to. */
  readonly antennas?: readonly number[];
  /** The least time for a step. It goes on until its count is complete. Default: 1,000. */
  readonly minStepMs?: number;
  /** The most time for a step. Default: 60,000. */
  readonly maxStepMs?: number;
  /** Is told as each step starts. `step` counts from 1, and goes past `steps` while the best is being confirmed. */
  readonly onStep?: (settings: TuneSettings, step: number, steps: number) => void;
  /** Ends the sweep early. The reader is still put back, and the result holds the steps that were finished. */
  readonly signal?: AbortSignal;
}

const tuneOptions = object(
  {},
  {
    wanted: pick('a list or a function', (value) =>
      Array.isArray(value)
        ? refine('a list', Array.isArray)
        : typeof value === 'function'
          ? callback()
          : undefined,
    ),
    attenuations: list(integer(0, MOST_ATTENUATION), 1, MOST_ATTENUATION + 1),
    airProtocols: list(oneOf(...PRESETS), 1, PRESETS.length),
    antennas: list(antennaType, 1, 4),
    minStepMs: integer(1, MAX_DELAY_MS),
    maxStepMs: integer(1, MAX_DELAY_MS),
    onStep: callback(),
    signal: withMethod('addEventListener', 'an AbortSignal'),
    allow: list(oneOf(...GUARD_NAMES), 0, GUARD_NAMES.length),
  },
);

export function checkTuneOptions(options: TuneOptions): void {
  checkOrThrow(
    tuneOptions,
    options,
    'The options object of tune()',
    (message) => new ReaderError('invalid-argument', message),
  );
}

/**
 * The attenuations to try, from the most power to the least. Unlicensed use must not go below the value that the reader
 * reports after start-up. Learning that would take a reset, so the sweep never uses more power than is already in force.
 */
export function attenuationsToTry(own: number, { attenuations, allow = [] }: TuneOptions): number[] {
  const floor = Math.max(own, LEAST_DOCUMENTED);
  if (attenuations === undefined)
    return Array.from({ length: MOST_ATTENUATION - floor + 1 }, (_, index) => floor + index);
  const least = Math.min(...attenuations);
  if (least < floor && !allow.includes('attenuation')) {
    throw new ReaderError(
      'guarded',
      `An attenuation of ${least} is below ${floor === own ? `the reader's own ${own}` : `the documented ${floor}`}, and may mean more power than unlicensed use allows. To try it, allow "attenuation".`,
      { cause: 'attenuation' },
    );
  }
  return [...new Set(attenuations)].sort((one, other) => one - other);
}
