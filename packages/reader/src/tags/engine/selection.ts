// Only one way of selecting is documented, and it is the least safe. So the others are tried, with nothing armed.
import { Refusal } from '../refusal.js';
import type { SelectionCheck, SelectionMethod } from '../results.js';
import type { TagIdentity } from '../target.js';
import { SELECTION_METHODS } from './masks.js';
import type { PassRunner } from './pass-runner.js';
import { MAX_Q } from './pass.js';
import { MasksIgnored, type Survey } from './survey.js';

/** No TID starts like this, since the first byte of one is its allocation class. */
const NO_TAG: TagIdentity = { tid: '5A3C96E1A5C3' };
/** Q of the rounds that look for any tag. Few slots are quick, but a crowd needs many. */
const SEARCH_QS = [4, MAX_Q, 4, 4];
const ROUNDS = 4;

const FINDINGS: Record<SelectionMethod, string> = {
  'target-b': 'Masks work with inventory target B, so a tag that misses them stays out of a write.',
  'sl-flag': 'Masks do not work with inventory target B, but do with the SL flag, which tag calls will use.',
  'target-a':
    'Masks work only with inventory target A, which tag calls will use. A tag that arrives during a write can answer too, so keep other tags still.',
};
const NO_METHOD =
  'The reader obeys no mask, so it cannot pick one tag among others. Reset it, and clear its start-up macro.';

/** Finds the safest method under which tags answer a mask that they match, and not one that they do not. Passes then use it. */
export async function checkSelection(
  passes: PassRunner,
  antenna: number | undefined,
): Promise<SelectionCheck> {
  const q = await findAnyTag(passes, antenna);
  if (q !== undefined) {
    for (const method of Object.keys(SELECTION_METHODS) as SelectionMethod[]) {
      const answers = (identity: TagIdentity): Promise<boolean> => anyAnswers(passes, identity, method, q);
      // The last look shows that the silence before it was not that of a tag that had left.
      if (!(await answers({})) || (await answers(NO_TAG)) || !(await answers({}))) continue;
      passes.markWorking(method);
      return { status: 'works', method, message: FINDINGS[method] };
    }
    if (await anyAnswers(passes, {}, 'target-a', q)) return { status: 'fails', message: NO_METHOD };
  }
  return { status: 'no-tag', message: 'No tag answered, so selecting one could not be tested.' };
}

/** Runs a search. If the method in use has not been seen to work, and the search gives no sign that it does, one that works is found. */
export async function withWorkingSelection<Found extends Pick<Survey, 'tags'>>(
  passes: PassRunner,
  antenna: number | undefined,
  search: () => Promise<Found>,
): Promise<Found> {
  if (passes.workingMethod) return search();
  const tried = passes.method;
  const found = await search().catch((error: unknown) => {
    if (error instanceof MasksIgnored) return error;
    throw error;
  });
  // Tags wake in state A, so one that answers in state B has obeyed a mask.
  if (!(found instanceof MasksIgnored) && found.tags.length > 0) {
    passes.markWorking(tried);
    return found;
  }

  const { status, method = tried, message } = await checkSelection(passes, antenna);
  if (status === 'fails') throw new Refusal('unknown', message);
  if (method !== tried) return search();
  if (found instanceof MasksIgnored) throw found;
  return found;
}

/** Leaves the radio on an antenna that hears a tag, and gives the Q at which it did. The settings are a reader's defaults. */
async function findAnyTag(passes: PassRunner, named: number | undefined): Promise<number | undefined> {
  for (const antenna of passes.antennasFor(named)) {
    passes.useAntenna(antenna);
    for (const q of SEARCH_QS) {
      const { reads } = await passes.readPass({ identity: {}, method: 'target-a', q, command: 'T41' });
      if (reads.length > 0) return q;
    }
  }
  return undefined;
}

async function anyAnswers(
  passes: PassRunner,
  identity: TagIdentity,
  method: SelectionMethod,
  q: number,
): Promise<boolean> {
  for (let round = 1; round <= ROUNDS; round++) {
    if ((await passes.readPass({ identity, method, q, command: 'T41' })).reads.length > 0) return true;
  }
  return false;
}
