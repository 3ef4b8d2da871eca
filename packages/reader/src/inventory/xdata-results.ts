import type { TagRead, XdataFailure, XdataResult } from '@rxfid/codec';
import { extendedTidWords, isExtendedTid } from '@rxfid/codec/internal';
import { tidRead, type DescriptorRead } from './xdata-plan.js';

const USUAL_TID_WORDS = 6;

const MISSING: XdataFailure = { ok: false, reason: 'missing', message: 'the reader gave no result' };
const DAMAGED: XdataFailure = { ok: false, reason: 'damaged', message: 'the result has the wrong length' };
const NOT_YET: XdataFailure = {
  ok: false,
  reason: 'missing',
  message: 'the TID has an unusual length, and a later read has it',
};

/** Puts the results of the descriptors together under their names. `onNeed` is told of a range that a TID still lacks. */
export function nameResults(
  layout: readonly DescriptorRead[],
  byDescriptor: TagRead['xdata'],
  onNeed: (descriptorRead: DescriptorRead) => void,
): Record<string, XdataResult> {
  const resultOf = (descriptorRead: DescriptorRead): XdataResult => {
    const result = byDescriptor?.[`xrd${layout.indexOf(descriptorRead)}`] ?? MISSING;
    return result.ok && result.data.length !== descriptorRead.words * 4 ? DAMAGED : result;
  };
  const readTid = (name: string, wordAddress: number, words: number): XdataResult => {
    const descriptorRead = layout.find(
      (one) => one.name === name && one.wordAddress === wordAddress && one.words === words,
    );
    if (descriptorRead) return resultOf(descriptorRead);
    onNeed(tidRead(name, wordAddress, words));
    return NOT_YET;
  };

  const named: Record<string, XdataResult> = {};
  for (const descriptorRead of layout) {
    const before = Object.hasOwn(named, descriptorRead.name) ? named[descriptorRead.name] : undefined;
    if (!descriptorRead.wholeTid)
      named[descriptorRead.name] = before ? join(before, resultOf(descriptorRead)) : resultOf(descriptorRead);
    else if (!before)
      named[descriptorRead.name] = wholeTid((wordAddress, words) =>
        readTid(descriptorRead.name, wordAddress, words),
      );
  }
  return named;
}

function join(first: XdataResult, second: XdataResult): XdataResult {
  if (!first.ok) return first;
  return second.ok ? { ok: true, data: first.data + second.data } : second;
}

/**
 * An extended TID ends with its serial. Any other is taken to end after 96 bits, or where its memory does. Only the tag's
 * own refusal shows where that is: a read that got no answer never shortens a TID.
 */
function wholeTid(read: (wordAddress: number, words: number) => XdataResult): XdataResult {
  const head = read(0, 2);
  if (!head.ok) return head;

  // An extended TID that is shorter than 96 bits has no serial, and ends with its header in word 2.
  for (const words of [4, isExtendedTid(head.data) ? 1 : 2]) {
    const tid = join(head, read(2, words));
    if (!tid.ok && isPastTheEnd(tid)) continue;
    if (!tid.ok) return tid;
    const declared = extendedTidWords(tid.data) ?? USUAL_TID_WORDS;
    const hasTail = declared > USUAL_TID_WORDS && words === 4;
    return hasTail
      ? join(tid, read(USUAL_TID_WORDS, declared - USUAL_TID_WORDS))
      : { ok: true, data: tid.data.slice(0, declared * 4) };
  }
  return head;
}

/** A tag that has no specific error codes answers an overrun with the non-specific one. */
function isPastTheEnd({ code }: XdataFailure): boolean {
  return code === 0x03 || code === 0x0f;
}
