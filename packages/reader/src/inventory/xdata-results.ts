import type { TagRead, XdataFailure, XdataResult } from '@rxfid/codec';
import { wholeTid } from '@rxfid/codec/internal';
import { tidRead, type DescriptorRead } from './xdata-plan.js';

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
