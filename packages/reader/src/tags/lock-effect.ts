// A tag cannot be asked how it is locked. It can only be seen to refuse.
import type { LockArea, XdataResult } from '@rxfid/codec';
import { toHex } from '@rxfid/codec/internal';
import { toError } from '../error.js';
import { resultsOf } from './engine/pass.js';
import { planReselect } from './engine/reselect.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { ACCESS_PASSWORD, describeSpan, KILL_PASSWORD, PC_WORD, spanOf, wordsIn } from './engine/words.js';
import type { Patch, Span } from './engine/words.js';
import { denialIn, read, refusalFor, tryToReadAll } from './read.js';
import { Refusal } from './refusal.js';
import { write } from './write.js';

const TEST_ATTEMPTS = 10;
/** Far from any neighbouring serial number. */
const SCRAMBLE = 0xa5a5;

/** The memory by which an area's lock is tested. */
export function testSpan({ tag: { epc, tid } }: SelectedTag, area: LockArea): Span {
  if (area === 'killPassword') return KILL_PASSWORD;
  if (area === 'accessPassword') return ACCESS_PASSWORD;
  // A TID that the tag sends after its EPC is not in the EPC bank.
  const epcWords = wordsIn(epc) - (epc.length > tid.length && epc.endsWith(tid) ? wordsIn(tid) : 0);
  return { bank: area, wordAddress: area === 'epc' ? PC_WORD + epcWords : 0, words: 1 };
}

/** Those of the areas that the tag refuses to a reader that presents this password. */
export async function closedAreas(
  selected: SelectedTag,
  areas: readonly LockArea[],
  password: string,
): Promise<LockArea[]> {
  const closed = new Set<Span>();
  const spans = areas.map((area) => testSpan(selected, area));
  const openPasswords = (): Span[] => spans.filter((span) => span.bank === 'reserved' && !closed.has(span));
  for (const span of spans.filter(({ bank }) => bank !== 'reserved')) {
    for (const refused of await testBank(selected, span, openPasswords(), password)) closed.add(refused);
  }

  const untested = openPasswords();
  for (const [index, reading] of (await tryToReadAll(selected, untested, password)).entries()) {
    const span = untested[index] as Span;
    if ('data' in reading) continue;
    if (reading.failure !== 'locked') throw refusalFor(reading.failure, span, password);
    closed.add(span);
  }
  return areas.filter((_, index) => closed.has(spans[index] as Span));
}

/**
 * Tries to write a word and to read some passwords, and gives the spans that the tag refused. The reader skips a write of what
 * the tag holds already, so the test must write something else. A second descriptor puts the word back in the same pass,
 * whatever becomes of the host.
 */
async function testBank(
  selected: SelectedTag,
  span: Span,
  passwords: readonly Span[],
  password: string,
): Promise<Span[]> {
  const original: Patch = {
    bank: span.bank,
    wordAddress: span.wordAddress,
    data: await read(selected, span),
  };
  const scrambled = { ...original, data: toHex(parseInt(original.data, 16) ^ SCRAMBLE, 4) };
  const reselect = await planReselect(selected, scrambled);

  const test = async (): Promise<Span[] | undefined> => {
    const pass = await selected.armedPass({ writes: [scrambled, original] }, { password, reads: passwords });
    const [answer] = pass.reads;
    const written = answer?.xdata?.xrd0;
    const isRefused = (result: XdataResult | undefined): boolean =>
      pass.isWhole && denialIn(result) === 'locked';
    const closed = passwords.filter((_, index) => isRefused(resultsOf(answer, passwords)[index]));
    if (isRefused(written)) return [span, ...closed];
    await reselect();
    await write(selected, [original]);
    selected.lastRead = undefined;
    return written?.ok ? closed : undefined;
  };

  for (let attempt = 1; attempt <= TEST_ATTEMPTS; attempt++) {
    const refused = await selected.withoutAbort(test).catch((error: unknown) => {
      const warning = `The test of the lock may have changed ${describeSpan(spanOf(original))}, which should be ${original.data}.`;
      throw new Refusal('unknown', `${toError(error).message} ${warning}`);
    });
    if (refused !== undefined) return refused;
  }
  throw new Refusal('unknown', 'The tag does not show whether it is locked. Bring it nearer to the antenna.');
}
