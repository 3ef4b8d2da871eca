import type { WriteDescriptor, XdataResult } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS } from '@rxfid/codec/internal';
import { SENTINEL_INDEX } from '../state/reset-sentinel.js';
import { isSelectedBy, planReselect } from './engine/reselect.js';
import type { SelectedTag } from './engine/selected-tag.js';
import {
  ACCESS_PASSWORD,
  describeSpan,
  NO_PASSWORD,
  overlaps,
  sliceWords,
  spanOf,
  split,
} from './engine/words.js';
import { stagesOf, wordsIn, type Patch, type Span } from './engine/words.js';
import { followPassword } from './password.js';
import { denialIn, read, readAll, refusalFor, tryToReadAll } from './read.js';
import { Refusal } from './refusal.js';

const WRITE_ATTEMPTS = 10;
/** BlockWrite is optional, and a chip without it may just stay silent. Later attempts write word by word. */
const BLOCK_WRITE_ATTEMPTS = 2;

/** As much of a patch as one descriptor writes. */
interface Piece {
  readonly patch: Patch;
  readonly span: Span;
  /** What the words held when they were last read. */
  held: string;
  attempts: number;
}

/**
 * Writes until the tag has been read back with the data. Reading first finds a write that cannot fit before it starts, and
 * the words that are right already. There is at most one patch for each bank.
 */
export async function write(
  selected: SelectedTag,
  patches: readonly Patch[],
  blockWrite = false,
): Promise<void> {
  const before = await readAll(selected, patches.map(spanOf));
  const pieces = patches.flatMap((patch, index) => piecesOf(patch, before[index] ?? ''));
  const noteProgress = (): void => {
    const mayShow = patches.length === 1 && patches[0]?.bank !== 'reserved';
    selected.lastRead = mayShow ? pieces.map(({ held }) => held).join('') : undefined;
  };
  noteProgress();
  let pending = pieces.filter(isWrong);
  if (pending.length === 0) return;

  const reselect = await planReselect(
    selected,
    patches.find((patch) => isSelectedBy(selected, patch)),
  );
  const passwords = await passwordsDuring(selected, patches);
  while (pending.length > 0) {
    const batch = nextBatch(selected, pending);
    const spans = batch.map(({ span }) => span);
    const writes = batch.map((piece) =>
      descriptorFor(piece, blockWrite && piece.attempts < BLOCK_WRITE_ATTEMPTS),
    );
    const pass = await selected.armedPass({ writes });
    const results = batch.map((_, index) => pass.reads[0]?.xdata?.[`xrd${index}`]);
    for (const [index, { patch }] of batch.entries())
      if (pass.isWhole && results[index]?.ok) selected.noteReportedWritten(patch);

    if (spans.some((span) => isSelectedBy(selected, span))) await reselect();
    if (spans.some((span) => overlaps(span, ACCESS_PASSWORD))) {
      // One pass usually reads everything back, and so shows which password the tag has.
      const [likeliest = NO_PASSWORD] = passwords;
      await tryToReadAll(selected, spans, selected.password === NO_PASSWORD ? NO_PASSWORD : likeliest);
      await followPassword(selected, passwords);
    }
    const after = await readAll(selected, spans);
    for (const [index, piece] of batch.entries()) {
      piece.held = after[index] ?? '';
      piece.attempts++;
    }
    noteProgress();
    for (const [index, piece] of batch.entries())
      if (isWrong(piece)) checkMayRetry(selected, piece, results[index]);
    pending = [...batch.filter(isWrong), ...pending.slice(batch.length)];
  }
}

function piecesOf(patch: Patch, before: string): Piece[] {
  return split(spanOf(patch), MAX_DESCRIPTOR_WORDS).map((span) => {
    const offset = span.wordAddress - patch.wordAddress;
    const data = sliceWords(patch.data, offset, span.words);
    return {
      patch: { ...span, data, ignoredBits: offset === 0 ? patch.ignoredBits : 0 },
      span,
      held: sliceWords(before, offset, span.words),
      attempts: 0,
    };
  });
}

/** What the tag is selected by is written by itself and in order, so that a torn write leaves a value that was planned for. */
function nextBatch(selected: SelectedTag, pending: readonly Piece[]): Piece[] {
  const batch = pending.slice(0, SENTINEL_INDEX);
  const alone = batch.findIndex(({ span }) => isSelectedBy(selected, span));
  return alone < 0 ? batch : batch.slice(0, Math.max(1, alone));
}

/** The access passwords that a torn write may leave, the new one first. */
async function passwordsDuring(selected: SelectedTag, patches: readonly Patch[]): Promise<string[]> {
  const patch = patches.find((one) => overlaps(spanOf(one), ACCESS_PASSWORD));
  if (patch === undefined) return [];
  return stagesOf(await read(selected, ACCESS_PASSWORD), ACCESS_PASSWORD.wordAddress, patch).toReversed();
}

function descriptorFor(piece: Piece, blockWrite: boolean): WriteDescriptor {
  const wrong = wrongWords(piece);
  const [first, last] = [Math.min(...wrong), Math.max(...wrong)];
  const { bank, wordAddress, data } = piece.patch;
  return {
    bank,
    wordAddress: wordAddress + first,
    data: sliceWords(data, first, last - first + 1),
    blockWrite,
  };
}

function checkMayRetry(
  selected: SelectedTag,
  { span, attempts }: Piece,
  result: XdataResult | undefined,
): void {
  const denial = denialIn(result);
  if (denial) throw refusalFor(denial, span, selected.password);
  if (attempts < WRITE_ATTEMPTS) return;
  const reason = result?.ok === false ? ` (${result.message})` : '';
  const message = `${WRITE_ATTEMPTS} attempts did not write ${describeSpan(span)}${reason}. Bring the tag nearer to the antenna.`;
  throw new Refusal('unknown', message);
}

function isWrong(piece: Piece): boolean {
  return wrongWords(piece).length > 0;
}

function wrongWords({ patch: { data, ignoredBits = 0 }, held }: Piece): number[] {
  const valueOf = (hex: string, word: number): number =>
    parseInt(sliceWords(hex, word, 1), 16) & ~(word === 0 ? ignoredBits : 0);
  const words = Array.from({ length: wordsIn(data) }, (_, word) => word);
  return words.filter((word) => valueOf(held, word) !== valueOf(data, word));
}
