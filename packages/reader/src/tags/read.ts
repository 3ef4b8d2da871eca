import type { XdataResult } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS, MEMORY_LOCKED, MEMORY_OVERRUN } from '@rxfid/codec/internal';
import type { SelectedTag } from './engine/selected-tag.js';
import { Refusal } from './results.js';
import { describeSpan, NO_PASSWORD, split, wordsIn, type Span } from './engine/words.js';

const INSUFFICIENT_PRIVILEGES = 0x02;
const DESCRIPTORS = 4;
/** Of two rounds each. */
const READ_PASSES = 12;
/** A tag that answers its inventory this often, and never a read, is taken to ignore the reader. */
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
  if (failure === 'out-of-range') return new Refusal(failure, `The tag has no room for ${place}.`);
  if (failure === 'silent')
    return new Refusal('unknown', `The tag gave no data for ${place}. Bring it nearer to the antenna.`);
  const reason =
    password === NO_PASSWORD
      ? 'Give its access password, unless the lock is permanent.'
      : 'The lock is permanent, or the password is wrong and the tag cannot show that.';
  return new Refusal(failure, `The tag has locked ${place}. ${reason}`);
}

export async function read(selected: SelectedTag, span: Span): Promise<string> {
  const reading = await tryToRead(selected, span, selected.password);
  if ('failure' in reading) throw refusalFor(reading.failure, span, selected.password);
  return reading.data;
}

export async function tryToRead(selected: SelectedTag, span: Span, password: string): Promise<Reading> {
  let data = '';
  for (const batch of split(span, DESCRIPTORS * MAX_DESCRIPTOR_WORDS)) {
    const reading = await readRanges(selected, split(batch, MAX_DESCRIPTOR_WORDS), password);
    if ('failure' in reading) return reading;
    data += reading.data;
  }
  return { data };
}

/** The link has no checksum, so a value counts once it has arrived twice. */
class RepeatedRead {
  confirmed: string | undefined;
  private readonly seen = new Set<string>();

  add(value: string | undefined): void {
    if (value === undefined) return;
    if (this.seen.has(value)) this.confirmed ??= value;
    this.seen.add(value);
  }
}

async function readRanges(selected: SelectedTag, reads: readonly Span[], password: string): Promise<Reading> {
  const pcAndEpc = new RepeatedRead();
  const pieces = reads.map(({ words }) => ({ words, repeated: new RepeatedRead() }));
  let answers = 0;
  let hasReplied = false;

  for (let pass = 1; pass <= READ_PASSES && (hasReplied || answers < SILENCES); pass++) {
    const passResult = await selected.passes.readPass({
      identity: selected.identity,
      q: 0,
      reads,
      password,
      command: 'T62',
    });
    for (const { pc, epc, xdata } of passResult.reads) {
      if (epc !== (selected.identity.epc ?? epc)) continue;
      answers++;
      pcAndEpc.add(pc + epc);
      for (const [index, { words, repeated }] of pieces.entries()) {
        const result = xdata?.[`xrd${index}`];
        hasReplied ||= result !== undefined && (result.ok || result.reason === 'tag-error');
        repeated.add(result?.ok && wordsIn(result.data) === words ? result.data : denialIn(result));
      }
    }

    const values = pieces.map(({ repeated }) => repeated.confirmed);
    if (pcAndEpc.confirmed === undefined || values.includes(undefined)) continue;
    selected.tag = { ...selected.tag, pc: pcAndEpc.confirmed.slice(0, 4), epc: pcAndEpc.confirmed.slice(4) };
    const failure = values.find((value) => value === 'locked' || value === 'out-of-range');
    return failure ? { failure } : { data: values.join('') };
  }
  if (!hasReplied && answers >= SILENCES) return { failure: 'silent' };
  if (answers === 0) throw new Refusal('not-found', 'The tag stopped answering.');
  throw new Refusal('unknown', 'The tag did not give the same data twice. Bring it nearer to the antenna.');
}
