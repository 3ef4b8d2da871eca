import { objectOf, oneOf, type Members } from './checks.js';

/**
 * A switch for each behaviour of the reader that is assumed, unknown or documented in two ways. Code that is to work
 * on a real reader should work with every value. The first value of each is its default.
 */
export interface Quirks {
  /** The key names in replies whose keys are undocumented: `Q=3` or `SLOTEXP=3`. */
  readonly keyNames: 'plain' | 'unfamiliar';
  /** The values in those replies: as sent (`GAIN=2`, `TARGET=1`), by meaning (`-6dB`, `B`, `ON`), or as `0x2`. */
  readonly valueSpelling: 'code' | 'meaning' | 'prefixed-hex';
  /** How fields are laid out: as in the manual's examples, always one a line, or always several on a line. */
  readonly replyLayout: 'as-manual' | 'one-a-line' | 'several-a-line';
  /** What a bare `IQ`, `AG`, `FL` and the like report: their one value, their whole group, or an unknown command. */
  readonly bareQuery: 'value' | 'group' | 'missing';
  /** The reply to a bad parameter: an error line, the unchanged value, or the line for an unknown command. */
  readonly badParameter: 'error' | 'unchanged' | 'unknown';
  /** The line that answers an unknown command. */
  readonly unknownText: 'UNKNOWN COMMAND' | 'ERROR: UNKNOWN CMD';
  /**
   * What power-up prints before its prompt: nothing, lines of text, or line noise and text. With `no-prompt` it prints
   * nothing at all. A banner also greets the first connection.
   */
  readonly banner: 'none' | 'text' | 'garbled' | 'no-prompt';
  /** Whether the character that stops an inventory is also taken as the start of a command. */
  readonly stopCharacter: 'consumed' | 'parsed';
  /** What becomes of characters that arrive between a command and its prompt. */
  readonly busyInput: 'queued' | 'dropped';
  /** `STOPINVENTORY 0x004A EPCCOUNT=1`, `STOPINVENTORY 0x0001 0x004A` or `STOPINVENTORY=0x0001 0x004A`. */
  readonly stopLine: 'epccount' | 'count-first' | 'equals';
  /** The base of `EPCCOUNT`. */
  readonly countRadix: 'decimal' | 'hex';
  /** Where the stop line's count wraps round. */
  readonly countWrap: 'none' | '16-bit' | '8-bit';
  /** Where the stop line's duration wraps round. */
  readonly durationWrap: 'none' | '16-bit';
  /** What a round that found nothing prints. */
  readonly emptyRound: 'notag' | 'silent';
  /** The fields on a `T6` tag line. */
  readonly t6Fields: 'signal' | 'loop';
  /** The clock on tag lines: milliseconds in 16 or 32 bits, since the run began, ten ticks a millisecond, or stuck. */
  readonly clock: '16-bit' | '32-bit' | 'per-run' | 'fast' | 'frozen';
  /** How a tag line names antenna 2 after `RPE`: `2`, `02`, `ANT=2`, not at all, or as `PORT-B`. */
  readonly antennaSuffix: 'digit' | 'two-digits' | 'key' | 'none' | 'unusable';
  /** The key of a write's result line. */
  readonly writeResultKey: 'XRD' | 'XWR';
  /** The result of an operation that the tag did not answer. */
  readonly failureText: 'RESPONSE FAILURE' | 'FAILED' | 'CRC ERROR';
  /** The result lines of access, lock and kill: `LOCK SUCCESS`, `LOCK=SUCCESS`, `L OK`, or no line. */
  readonly resultLines: 'words' | 'keys' | 'terse' | 'none';
  /** Which descriptors run first on a tag. */
  readonly descriptorOrder: 'reads-first' | 'writes-first';
  /** After a wrong access password, whether every descriptor fails or they run as if none had been given. */
  readonly afterWrongPassword: 'fails' | 'continues';
  /** Whether a tag whose access password is zero can be locked. The manual says no, and Gen2 says yes. */
  readonly lockWithoutPassword: 'fails' | 'accepted';
  /** The `TARGET` in a mask's report. */
  readonly maskTargetEcho: 'always-1' | 'as-sent';
  /** When an inventory asks for tags by their SL flag: as `IL` says, or also whenever an active mask sets that flag. */
  readonly slQuery: 'by-il' | 'by-masks';
  /** Whether `V` exists. */
  readonly versionCommand: 'present' | 'missing';
  /** Whether `KK` exists. When `unrelated` it is some other command, whose reply has no `ACTIVE`. */
  readonly killCommand: 'present' | 'missing' | 'unrelated';
  /**
   * How `KL<active><bits>` is taken: as meant, as a bad parameter, for its first digit alone, or with the bits first
   * and the active digit last.
   */
  readonly lockForm: 'understood' | 'rejected' | 'value-ignored' | 'active-last';
  /** How `KK<active><password>` is taken, with the same choices as {@link Quirks.lockForm}. */
  readonly killForm: 'understood' | 'rejected' | 'value-ignored' | 'active-last';
  /** The base of the `IO` and `II` counts, sent and reported. `IOFF` is understood in both. */
  readonly loopCountRadix: 'hex' | 'decimal';
  /** Whether a bare `R` exists. */
  readonly rfReport: 'present' | 'missing';
  /** Whether a bare `RM`, `RMM` and `RP` exist. */
  readonly antennaQueries: 'present' | 'missing';
  /** Whether `RM0` turns multiplexing off, or is one more way to sequence the antennas. */
  readonly muxMode0: 'off' | 'sequences';
  /** The `MAXANT` in the reply to `RM`: always 4, as in the manual's example, or what `RMM` set. */
  readonly muxMaxEcho: 'always-4' | 'as-set';
  /** Whether `RA` takes a value below the documented 8. */
  readonly lowAttenuation: 'accepted' | 'refused';
  /** The unit of `RF`: `RF915250`, `RF915.25`, or a channel from 1 to 50. In each, `RF0` goes back to hopping. */
  readonly frequencyFormat: 'khz' | 'mhz' | 'channel';
  /** The air protocol after a reset: the stated default, or the one in the manual's example. */
  readonly defaultAirProtocol: '231' | '132';
  /** The values that `AH` takes. */
  readonly hysteresisRange: '0-7' | '0-6';
  /** Whether `NMA` exists. */
  readonly macroAppend: 'present' | 'missing';
  /** Whether a prompt follows `NMW`, `NMA` and each line before `END`. */
  readonly macroPrompt: 'each-line' | 'after-end';
  /** Whether the macro's commands print their replies as it plays. */
  readonly macroReplies: 'silent' | 'printed';
  /** Whether a prompt follows a triggered run that ends by itself. */
  readonly triggerPrompt: 'prompt' | 'none';
  /** What a trigger runs: the `Tn` that its mode digit names, or `T` with its descriptors whatever the digit. */
  readonly triggerMode: 'inventory-mode' | 'always-t';
  /** Whether XPC words are printed after the PC, and whether the PC's length counts them. */
  readonly xpc: 'printed-counted' | 'printed-uncounted' | 'hidden-counted' | 'hidden-uncounted';
  /** Whether tags that answer in one slot always hide each other, or a much stronger one is sometimes read. */
  readonly slotCollision: 'garbled' | 'capture';
  /** Whether a bare `T` runs until it is stopped, or ends after one outer loop, until `IO` says otherwise. */
  readonly defaultOuterLoops: 'forever' | 'finite';
  /** The base of a two-digit count after `T1` to `T6`. `FF` and a single digit mean the same in both. */
  readonly roundCountRadix: 'hex' | 'decimal';
  /** Whether a mask acts on the flag that it names, or always on SL, by which the inventory then picks its tags. */
  readonly maskTarget: 'as-sent' | 'always-sl';
  /** Whether only flag 1 arms a write descriptor, or flag 2 does too, as up to firmware 1.3.3. */
  readonly writeArming: 'flag-1' | 'flag-1-or-2';
}

/** Every value of every switch, with the default first. */
export const QUIRKS: { readonly [Name in keyof Quirks]: readonly Quirks[Name][] } = {
  keyNames: ['plain', 'unfamiliar'],
  valueSpelling: ['code', 'meaning', 'prefixed-hex'],
  replyLayout: ['as-manual', 'one-a-line', 'several-a-line'],
  bareQuery: ['value', 'group', 'missing'],
  badParameter: ['error', 'unchanged', 'unknown'],
  unknownText: ['UNKNOWN COMMAND', 'ERROR: UNKNOWN CMD'],
  banner: ['none', 'text', 'garbled', 'no-prompt'],
  stopCharacter: ['consumed', 'parsed'],
  busyInput: ['queued', 'dropped'],
  stopLine: ['epccount', 'count-first', 'equals'],
  countRadix: ['decimal', 'hex'],
  countWrap: ['none', '16-bit', '8-bit'],
  durationWrap: ['none', '16-bit'],
  emptyRound: ['notag', 'silent'],
  t6Fields: ['signal', 'loop'],
  clock: ['16-bit', '32-bit', 'per-run', 'fast', 'frozen'],
  antennaSuffix: ['digit', 'two-digits', 'key', 'none', 'unusable'],
  writeResultKey: ['XRD', 'XWR'],
  failureText: ['RESPONSE FAILURE', 'FAILED', 'CRC ERROR'],
  resultLines: ['words', 'keys', 'terse', 'none'],
  descriptorOrder: ['reads-first', 'writes-first'],
  afterWrongPassword: ['fails', 'continues'],
  lockWithoutPassword: ['fails', 'accepted'],
  maskTargetEcho: ['always-1', 'as-sent'],
  slQuery: ['by-il', 'by-masks'],
  versionCommand: ['present', 'missing'],
  killCommand: ['present', 'missing', 'unrelated'],
  lockForm: ['understood', 'rejected', 'value-ignored', 'active-last'],
  killForm: ['understood', 'rejected', 'value-ignored', 'active-last'],
  loopCountRadix: ['hex', 'decimal'],
  rfReport: ['present', 'missing'],
  antennaQueries: ['present', 'missing'],
  muxMode0: ['off', 'sequences'],
  muxMaxEcho: ['always-4', 'as-set'],
  lowAttenuation: ['accepted', 'refused'],
  frequencyFormat: ['khz', 'mhz', 'channel'],
  defaultAirProtocol: ['231', '132'],
  hysteresisRange: ['0-7', '0-6'],
  macroAppend: ['present', 'missing'],
  macroPrompt: ['each-line', 'after-end'],
  macroReplies: ['silent', 'printed'],
  triggerPrompt: ['prompt', 'none'],
  triggerMode: ['inventory-mode', 'always-t'],
  xpc: ['printed-counted', 'printed-uncounted', 'hidden-counted', 'hidden-uncounted'],
  slotCollision: ['garbled', 'capture'],
  defaultOuterLoops: ['forever', 'finite'],
  roundCountRadix: ['hex', 'decimal'],
  maskTarget: ['as-sent', 'always-sl'],
  writeArming: ['flag-1', 'flag-1-or-2'],
};

/** Sets of quirks that belong together. */
export const quirkPresets: {
  /** The reader that the public host libraries for the TR50, TR-200 and TR-265 expect. */
  readonly olderReaders: Partial<Quirks>;
} = {
  olderReaders: {
    stopLine: 'equals',
    writeResultKey: 'XWR',
    defaultOuterLoops: 'finite',
    writeArming: 'flag-1-or-2',
  },
};

/**
 * One set of quirks for each value that is not a default, such as `{ stopLine: 'equals' }`.
 *
 * @example
 * ```ts
 * import { createSimulator, eachQuirk } from '@rxfid/simulator';
 *
 * for (const quirks of eachQuirk()) console.log(quirks, createSimulator({ quirks }).run('IQ'));
 * ```
 */
export function eachQuirk(): Partial<Quirks>[] {
  return Object.entries(QUIRKS).flatMap(([name, values]) =>
    values.slice(1).map((value) => ({ [name]: value })),
  );
}

function mapSwitches(pick: (values: readonly string[], name: keyof Quirks) => unknown): unknown {
  const names = Object.keys(QUIRKS) as (keyof Quirks)[];
  return Object.fromEntries(names.map((name) => [name, pick(QUIRKS[name], name)]));
}

export const quirksCodec = objectOf<Partial<Quirks>>(mapSwitches(oneOf) as Members<Quirks>);

export function withDefaultQuirks(chosen: Partial<Quirks> = {}): Quirks {
  return Object.freeze(mapSwitches((values, name) => chosen[name] ?? values[0]) as Quirks);
}
