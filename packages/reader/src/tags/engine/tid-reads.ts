import type { TagRead, XdataFailure, XdataResult } from '@rxfid/codec';
import { isPastEndOfBank, USUAL_TID_WORDS, wholeTid } from '@rxfid/codec/internal';
import { resultsOf } from './pass.js';
import { sliceWords, split, wordsIn, type Span } from './words.js';

const USUAL_TID: Span = { bank: 'tid', wordAddress: 0, words: USUAL_TID_WORDS };
const NOT_READ: XdataFailure = { ok: false, reason: 'missing', message: 'those words were not read' };

/** One answer of a tag in a survey. */
export interface SurveyRead {
  readonly read: TagRead;
  /** As much of the TID as was read. It is empty in a round that reads none. */
  readonly tid: string;
  /** Whether the TID ends where the tag's memory or serial does, and not where a reply was lost. */
  readonly hasWholeTid: boolean;
}

/**
 * Chooses the ranges in which a survey reads TIDs. One descriptor does for most chips. A read past the end of a bank gives
 * nothing at all, so once that fails, the usual words are read in three ranges, and the fourth goes where a TID needs it.
 */
export class TidReads {
  private current: readonly Span[] = [USUAL_TID];

  get ranges(): readonly Span[] {
    return this.current;
  }

  /** Takes the reads of a round that ran with {@link ranges}, and adjusts those for the next. */
  take(reads: readonly TagRead[]): SurveyRead[] {
    const { ranges } = this;
    let extra = ranges[3];
    const surveyReads = reads.map((read) => toSurveyRead(read, ranges, (needed) => (extra = needed)));
    if (surveyReads.some(({ hasWholeTid }) => !hasWholeTid))
      this.current = [...split(USUAL_TID, 2), ...(extra ? [extra] : [])];
    return surveyReads;
  }
}

function toSurveyRead(read: TagRead, ranges: readonly Span[], onNeed: (range: Span) => void): SurveyRead {
  let start = '';
  /** The first range that failed: where it ends, and why. */
  let stop: { readonly end: number; readonly failure: XdataFailure } | undefined;
  const results = resultsOf(read, ranges);
  for (const [index, { wordAddress, words }] of ranges.entries()) {
    const result = results[index] ?? NOT_READ;
    if (!result.ok) stop ??= { end: wordAddress + words, failure: result };
    else if (wordsIn(result.data) !== words) stop ??= { end: wordAddress + words, failure: NOT_READ };
    else if (wordAddress === wordsIn(start)) start += result.data;
  }

  const tid = wholeTid((wordAddress, words): XdataResult => {
    const end = wordAddress + words;
    if (end <= wordsIn(start)) return { ok: true, data: sliceWords(start, wordAddress, words) };
    if (stop && (end >= stop.end || !isPastEndOfBank(stop.failure))) return stop.failure;
    if (wordAddress > 0) onNeed({ bank: 'tid', wordAddress, words });
    return NOT_READ;
  });
  // A bank that ends before the length that its header declares has been read whole all the same.
  return tid.ok
    ? { read, tid: tid.data, hasWholeTid: true }
    : { read, tid: start, hasWholeTid: isPastEndOfBank(tid) };
}
