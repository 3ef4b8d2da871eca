import type { XdataResult } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS, MEMORY_LOCKED, MEMORY_OVERRUN } from '@rxfid/codec/internal';
import { READ_DESCRIPTORS, resultsOf } from './engine/pass.js';
import type { SelectedTag } from './engine/selected-tag.js';
import { describeSpan, NO_PASSWORD, PC_WORD, split, wordsIn, type Span } from './engine/words.js';
import { Refusal } from './refusal.js';

const INSUFFICIENT_PRIVILEGES = 0x02;

/** Of two rounds each, but for a first one that need only agree with a write's own result. */
const READ_PASSES = 12;
/** A tag that answers its inventory this often, and never a read, is taken to ignore it. */
const SILENCES = 8;

export type Denial = 'locked' | 'out-of-range';

export type Reading = { readonly data: string } | { readonly failure: Denial | 'silent' };

/** Why a tag turned down an access, where trying again cannot help. */
export function denialIn(result: XdataResult | undefined): Denial | undefined {
  if (result?.ok !== false) return undefined;
  if (result.code === MEMORY_OVERRUN) return 'out-of-range';
  return result.code === MEMORY_LOCKED || result.code === INSUFFICIENT_PRIVILEGES ? 'locked' : undefined;
}

export function refusalFor(failure: Denial | 'silent', span: Span, password: string): Refusal {
  const place = describeSpan(span);
  if (failure === 'out-of-range') return new Refusal(failure, `The tag has no room for ${place}.`, { span });
  if (failure === 'silent')
    return new Refusal('unknown', `The tag gave no data for ${place}. Bring it nearer to the antenna.`, {
      span,
    });
  const reason =
    password === NO_PASSWORD
      ? 'Give its access password, unless the lock is permanent.'
      : 'The lock is permanent, or the password is wrong and the tag cannot show that.';
  return new Refusal(failure, `The tag has locked ${place}. ${reason}`, { span });
}

/** What a span holds. Words that this call has read already, and not written since, are not read again. */
export async function read(selected: SelectedTag, span: Span): Promise<string> {
  return (await readAll(selected, [span])).join('');
}

/** As {@link read}, with the spans sharing passes. */
export async function readAll(selected: SelectedTag, spans: readonly Span[]): Promise<string[]> {
  const unknown = spans.filter((span) => selected.known(span) === undefined);
  const readings = await tryToReadAll(selected, unknown, selected.password);
  return spans.map((span) => {
    const reading = readings[unknown.indexOf(span)] ?? { data: selected.known(span) ?? '' };
    if ('failure' in reading) throw refusalFor(reading.failure, span, selected.password);
    return reading.data;
  });
}

export async function tryToRead(selected: SelectedTag, span: Span, password: string): Promise<Reading> {
  return (await tryToReadAll(selected, [span], password))[0] as Reading;
}

/** Asks the tag for each span, four descriptors to a pass. The rest of a span is not asked for once part of it has failed. */
export async function tryToReadAll(
  selected: SelectedTag,
  spans: readonly Span[],
  password: string,
): Promise<Reading[]> {
  const readings = spans.map((): Reading => ({ data: '' }));
  let pieces = spans.flatMap((span, owner) =>
    split(span, MAX_DESCRIPTOR_WORDS).map((piece) => ({ piece, owner })),
  );
  while (pieces.length > 0) {
    const batch = pieces.splice(0, READ_DESCRIPTORS);
    const results = await readPieces(
      selected,
      batch.map(({ piece }) => piece),
      password,
    );
    for (const [index, { piece, owner }] of batch.entries()) {
      const [before, result] = [readings[owner], results[index]] as [Reading, Reading];
      if ('data' in result) selected.noteWords({ ...piece, data: result.data });
      else pieces = pieces.filter((later) => later.owner !== owner);
      if ('data' in before) readings[owner] = 'data' in result ? { data: before.data + result.data } : result;
    }
  }
  return readings;
}

/** The link has no checksum, so a value counts once it has arrived twice, or once and as the reader said it would. */
class RepeatedRead {
  confirmed: string | undefined;
  private readonly seen: Set<string | undefined>;

  constructor(expected: string | undefined) {
    this.seen = new Set([expected]);
  }

  add(value: string | undefined): void {
    if (value === undefined) return;
    if (this.seen.has(value)) this.confirmed ??= value;
    this.seen.add(value);
  }
}

async function readPieces(
  selected: SelectedTag,
  reads: readonly Span[],
  password: string,
): Promise<Reading[]> {
  const expected = reads.map((span) => selected.reportedWritten(span));
  const pieces = reads.map(({ words }, index) => ({
    words,
    repeated: new RepeatedRead(expected[index]),
    hasReplied: false,
  }));
  const inEpcBank = reads.findIndex(({ bank }) => bank === 'epc');
  const isFromPc = reads[inEpcBank]?.wordAddress === PC_WORD;
  const pcAndEpc = new RepeatedRead(
    isFromPc ? expected[inEpcBank] : inEpcBank < 0 ? selected.tag.pc + selected.tag.epc : undefined,
  );
  let answers = 0;

  for (let pass = 1; pass <= READ_PASSES; pass++) {
    const command = pass === 1 && !expected.includes(undefined) ? 'T61' : 'T62';
    for (const answer of (await selected.readPass({ q: 0, reads, password, command })).reads) {
      const { pc, epc } = answer;
      const results = resultsOf(answer, reads);
      if (epc !== (selected.identity.epc ?? epc)) continue;
      answers++;
      pcAndEpc.add(pc + epc);
      if (selected.tag.hasChangingEpc) pcAndEpc.confirmed = pc + epc;
      for (const [index, piece] of pieces.entries()) {
        const result = results[index];
        piece.hasReplied ||= result !== undefined && (result.ok || result.reason === 'tag-error');
        piece.repeated.add(
          result?.ok && wordsIn(result.data) === piece.words ? result.data : denialIn(result),
        );
      }
    }

    const values = pieces.map(({ repeated, hasReplied }) =>
      !hasReplied && answers >= SILENCES ? 'silent' : repeated.confirmed,
    );
    if (pcAndEpc.confirmed === undefined || values.includes(undefined)) continue;
    selected.noteAnswer(pcAndEpc.confirmed.slice(0, 4), pcAndEpc.confirmed.slice(4));
    return values.map((value = '') =>
      value === 'locked' || value === 'out-of-range' || value === 'silent'
        ? { failure: value }
        : { data: value },
    );
  }
  if (answers === 0) throw new Refusal('not-found', 'The tag stopped answering.');
  throw new Refusal('unknown', 'The tag did not give the same data twice. Bring it nearer to the antenna.');
}
