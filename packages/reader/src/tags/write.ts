import { commands } from '@rxfid/codec';
import { MAX_DESCRIPTOR_WORDS, toHex } from '@rxfid/codec/internal';
import type { SelectedTag } from './engine/selected-tag.js';
import { denialIn, read, refusalFor } from './read.js';
import { Refusal } from './results.js';
import { planReselect } from './engine/reselect.js';
import { describeSpan, PC_WORD, sliceWords, spanOf, split, wordsIn, type Patch } from './engine/words.js';

const WRITE_ATTEMPTS = 10;
/** BlockWrite is optional, and a chip without it may just stay silent. Later attempts write word by word. */
const BLOCK_WRITE_ATTEMPTS = 2;
const PC_LENGTH_SHIFT = 11;
const PC_FLAGS = 0x07ff;

/** Writes until the tag has been read back with the data. Reading first finds a write that cannot fit before it starts. */
export async function write(selected: SelectedTag, patch: Patch, blockWrite = false): Promise<void> {
  const whole = spanOf(patch);
  let held = await read(selected, whole);
  const note = (offset: number, data: string): void => {
    held = sliceWords(held, 0, offset) + data + sliceWords(held, offset + wordsIn(data));
    selected.lastRead = patch.bank === 'reserved' ? undefined : held;
  };
  note(0, held);
  if (held === patch.data) return;

  const reselect = await planReselect(selected, patch);
  for (const span of split(whole, MAX_DESCRIPTOR_WORDS)) {
    const offset = span.wordAddress - patch.wordAddress;
    const wanted = sliceWords(patch.data, offset, span.words);
    const wrongWords = (): number[] => differences(sliceWords(held, offset, span.words), wanted);

    for (let attempt = 1; wrongWords().length > 0; attempt++) {
      const [first, last] = [Math.min(...wrongWords()), Math.max(...wrongWords())];
      const descriptor = {
        bank: span.bank,
        wordAddress: span.wordAddress + first,
        data: sliceWords(wanted, first, last - first + 1),
        blockWrite: blockWrite && attempt <= BLOCK_WRITE_ATTEMPTS,
      };
      const pass = await selected.armedPass((sender) =>
        sender.call(commands.setWriteDescriptor, { index: 0, descriptor }),
      );
      await reselect();
      note(offset, await read(selected, span));
      if (wrongWords().length === 0) break;

      const result = pass.reads[0]?.xdata?.xrd0;
      const denial = denialIn(result);
      if (denial) throw refusalFor(denial, span, selected.password);
      if (attempt < WRITE_ATTEMPTS) continue;
      const reason = result?.ok === false ? ` (${result.message})` : '';
      const message = `${WRITE_ATTEMPTS} attempts did not write ${describeSpan(span)}${reason}. Bring the tag nearer to the antenna.`;
      throw new Refusal('unknown', message);
    }
  }
}

/** The reader can update the PC's length by itself, but what it then does to the other bits is not documented. */
export async function writeEpc(selected: SelectedTag, epc: string, blockWrite?: boolean): Promise<void> {
  const stored = await read(selected, { bank: 'epc', wordAddress: PC_WORD, words: 1 });
  const pc = toHex((wordsIn(epc) << PC_LENGTH_SHIFT) | (parseInt(stored, 16) & PC_FLAGS), 4);
  await write(selected, { bank: 'epc', wordAddress: PC_WORD, data: pc + epc }, blockWrite);
}

function differences(held: string, wanted: string): number[] {
  const words = Array.from({ length: wordsIn(wanted) }, (_, word) => word);
  return words.filter((word) => sliceWords(held, word, 1) !== sliceWords(wanted, word, 1));
}
