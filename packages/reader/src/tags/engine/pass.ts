import { createAssembler, type TagRead } from '@rxfid/codec';
import { throwIfAborted } from '../../error.js';
import type { CommandSender } from '../../state/command-sender.js';

/** A counted pass that lasts this long has lost its count on the way to the reader. */
const PASS_LIMIT_MS = 15_000;

/** What one inventory command gave. */
export interface PassResult {
  readonly reads: readonly TagRead[];
  /** The last lines that are not understood, such as the results of access, lock and kill. */
  readonly otherLines: string;
  /** Whether the pass ran to its end, and every tag that the reader counted arrived undamaged. */
  readonly isWhole: boolean;
}

export const INCOMPLETE_PASS: PassResult = { reads: [], otherLines: '', isWhole: false };

const MAX_OTHER_LINES_LENGTH = 256;

export async function runPass(sender: CommandSender, command: string): Promise<PassResult> {
  const { scheduler } = sender.device;
  const { signal } = sender.options;
  const reads: TagRead[] = [];
  let otherLines = '';
  let isDamaged = false;
  const assembler = createAssembler((event) => {
    if (event.type === 'read') reads.push(event);
    if (event.type === 'stopped') isDamaged ||= event.summary.missing !== 0;
  });

  throwIfAborted(signal);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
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
    return { reads, otherLines, isWhole: end === 'finished' && !isDamaged };
  } finally {
    timer.unsubscribe();
    signal?.removeEventListener('abort', stop);
  }
}
