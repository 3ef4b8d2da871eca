import type { FoundTag } from '../results.js';
import type { PassRunner } from './pass-runner.js';
import type { Pass } from './pass.js';

/** A tag keeps this session's flag for more than 2 s without power, and so while the reader changes antennas. */
const SESSION = 2;
const ATTEMPTS = 4;

/**
 * Whether two antennas hear one tag with no serial, and not a twin each. It is one tag if a flag that is set through one antenna
 * is then seen through the other, in a round that sends no Select. That needs masks that act on a session's flag.
 */
export async function isSameTag(passes: PassRunner, first: FoundTag, second: FoundTag): Promise<boolean> {
  if (passes.method !== 'target-b') return false;
  const { epc, tid } = first;
  const answers = async ({ antenna }: FoundTag, pass: Omit<Pass, 'session'>): Promise<boolean> => {
    passes.useAntenna(antenna);
    const { reads } = await passes.readPass({ ...pass, session: SESSION });
    return reads.some((read) => read.epc === epc);
  };
  const sendAllToA = (tag: FoundTag): Promise<boolean> =>
    answers(tag, { identity: {}, method: 'target-a', q: 0, command: 'T41' });
  const sendToB = (tag: FoundTag): Promise<boolean> =>
    answers(tag, { identity: { epc, tid }, q: 3, command: 'T41' });
  const isInB = (tag: FoundTag): Promise<boolean> =>
    answers(tag, { identity: { epc, tid }, q: 3, command: 'T21' });

  let isSame = false;
  for (let attempt = 1; attempt <= ATTEMPTS && !isSame; attempt++) {
    await sendAllToA(second);
    isSame = !(await isInB(second)) && (await sendToB(first)) && (await isInB(second));
  }
  await sendAllToA(first);
  return isSame;
}
