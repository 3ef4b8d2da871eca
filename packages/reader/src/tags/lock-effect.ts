// A tag cannot be asked how it is locked. It can only be seen to refuse.
import { commands, type LockArea } from '@rxfid/codec';
import { toHex } from '@rxfid/codec/internal';
import { toError } from '../error.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { denialIn, read, refusalFor, tryToRead } from './read.js';
import { Refusal } from './results.js';
import { planReselect } from './engine/reselect.js';
import { ACCESS_PASSWORD, describeSpan, KILL_PASSWORD, PC_WORD, spanOf, wordsIn } from './engine/words.js';
import type { Patch, Span } from './engine/words.js';
import { write } from './write.js';

const TEST_ATTEMPTS = 10;
/** Far from any neighbouring serial number. */
const SCRAMBLE = 0xa5a5;

/** The memory by which an area's lock is tested. */
export function testSpan(selected: SelectedTag, area: LockArea): Span {
  if (area === 'killPassword') return KILL_PASSWORD;
  if (area === 'accessPassword') return ACCESS_PASSWORD;
  return { bank: area, wordAddress: area === 'epc' ? PC_WORD + wordsIn(selected.tag.epc) : 0, words: 1 };
}

/** Whether the tag refuses an area to a reader that presents this password. */
export async function isClosed(selected: SelectedTag, area: LockArea, password: string): Promise<boolean> {
  const span = testSpan(selected, area);
  if (span.bank !== 'reserved') {
    const original = { bank: span.bank, wordAddress: span.wordAddress, data: await read(selected, span) };
    return refusesWrite(selected, original, password);
  }
  const reading = await tryToRead(selected, span, password);
  if ('failure' in reading && reading.failure !== 'locked') throw refusalFor(reading.failure, span, password);
  return 'failure' in reading;
}

/**
 * The reader skips a write of what the tag holds already, so the test must write something else. A second descriptor
 * puts the word back in the same pass, whatever becomes of the host.
 */
async function refusesWrite(selected: SelectedTag, original: Patch, password: string): Promise<boolean> {
  const scrambled = { ...original, data: toHex(parseInt(original.data, 16) ^ SCRAMBLE, 4) };
  const reselect = await planReselect(selected, scrambled);
  const test = async (): Promise<boolean | undefined> => {
    const pass = await selected.armedPass(async (sender) => {
      await sender.call(commands.setWriteDescriptor, { index: 0, descriptor: scrambled });
      await sender.call(commands.setWriteDescriptor, { index: 1, descriptor: original });
    }, password);
    const result = pass.reads[0]?.xdata?.xrd0;
    if (pass.isWhole && denialIn(result) === 'locked') return true;
    await reselect();
    await write(selected, original);
    selected.lastRead = undefined;
    return result?.ok ? false : undefined;
  };

  for (let attempt = 1; attempt <= TEST_ATTEMPTS; attempt++) {
    const isRefused = await selected.passes.withoutAbort(test).catch((error: unknown) => {
      const warning = `The test of the lock may have changed ${describeSpan(spanOf(original))}, which should be ${original.data}.`;
      throw new Refusal('unknown', `${toError(error).message} ${warning}`);
    });
    if (isRefused !== undefined) return isRefused;
  }
  throw new Refusal('unknown', 'The tag does not show whether it is locked. Bring it nearer to the antenna.');
}
