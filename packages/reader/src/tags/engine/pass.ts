import {
  createAssembler,
  type LockAreas,
  type TagRead,
  type WriteDescriptor,
  type XdataResult,
} from '@rxfid/codec';
import { throwIfAborted } from '../../error.js';
import type { CommandSender } from '../../state/command-sender.js';
import type { SelectionMethod } from '../results.js';
import type { TagIdentity } from '../target.js';
import type { Span } from './words.js';

/** The largest Q that the reader takes, which gives 256 slots. */
export const MAX_Q = 8;
export const READ_DESCRIPTORS = 4;

/** A counted pass that lasts this long has lost its count on the way to the reader. */
const PASS_LIMIT_MS = 15_000;

/** One inventory command of a tag call, and the settings that it runs under. */
export interface Pass {
  /** Which tags take part. With neither field, all do. */
  readonly identity: TagIdentity;
  /** Tags with this TID take part as well. */
  readonly orTid?: string;
  /** Default: the method that is in use on this connection. */
  readonly method?: SelectionMethod;
  /** A round has 2^q slots. */
  readonly q: number;
  /** `T61` and `T62` are one and two rounds with descriptors. `T41` is one without, and `T21` sends no Select either. */
  readonly command: 'T61' | 'T62' | 'T41' | 'T21';
  /** Up to four. They take the highest descriptor numbers, and writes take the lowest, since the two must not share one. */
  readonly reads?: readonly Span[];
  /** The pass is stopped once more tags than this have answered. */
  readonly maxTags?: number;
  /** The access password to present. Default: none. */
  readonly password?: string;
  /** Default: 0. */
  readonly session?: number;
  /** Whether to use the air protocol that the manual recommends for normal use, if the reader's own is slower. */
  readonly isQuick?: boolean;
  /** For a pass without descriptors, whose caller does not believe it until a later pass has checked for a reset. */
  readonly skipsResetCheck?: boolean;
}

/** What an armed pass does to the tag. */
export interface Change {
  /** Up to three, since the fourth write descriptor holds the reset sentinel. The results are `xrd0` to `xrd2`. */
  readonly writes?: readonly WriteDescriptor[];
  readonly lock?: LockAreas;
  readonly killPassword?: string;
}

/** What one inventory command gave. */
export interface PassResult {
  readonly reads: readonly TagRead[];
  /** The last lines that are not understood, such as the results of access, lock and kill. */
  readonly otherLines: string;
  /** Whether the pass ran to its end or to its most tags, and every tag that the reader counted arrived undamaged. */
  readonly isWhole: boolean;
}

export const INCOMPLETE_PASS: PassResult = { reads: [], otherLines: '', isWhole: false };

const MAX_OTHER_LINES_LENGTH = 256;

/** The results of a pass's `reads` on one tag, in their order. */
export function resultsOf(read: TagRead | undefined, reads: readonly Span[]): (XdataResult | undefined)[] {
  return reads.map((_, index) => read?.xdata?.[`xrd${READ_DESCRIPTORS - reads.length + index}`]);
}

export async function runPass(
  sender: CommandSender,
  command: string,
  maxTags = Infinity,
): Promise<PassResult> {
  const { scheduler } = sender.device;
  const { signal } = sender.options;
  const reads: TagRead[] = [];
  let otherLines = '';
  let isDamaged = false;
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const assembler = createAssembler((event) => {
    if (event.type === 'read' && reads.push(event) > maxTags) stop();
    if (event.type === 'stopped') isDamaged ||= event.summary.missing !== 0;
  });

  throwIfAborted(signal);
  const timer = scheduler.schedule(stop, PASS_LIMIT_MS);
  signal?.addEventListener('abort', stop);
  try {
    const end = await sender.channel.stream(command, {
      stop: stopper.signal,
      probe: true,
      onFrame(frame) {
        if (frame.type === 'discarded') isDamaged = true;
        else if ('text' in frame) otherLines = `${otherLines}${frame.text}\n`.slice(-MAX_OTHER_LINES_LENGTH);
        assembler.push(frame, scheduler.now());
      },
    });
    throwIfAborted(signal);
    assembler.flush();
    return { reads, otherLines, isWhole: (end === 'finished' || reads.length > maxTags) && !isDamaged };
  } finally {
    timer.unsubscribe();
    signal?.removeEventListener('abort', stop);
  }
}
