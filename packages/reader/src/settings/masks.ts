import { commands, type Mask, type Request } from '@rxfid/codec';
import { unwrap } from '../error.js';
import type { CommandSender } from '../state/command-sender.js';

/** The commands that replace all four masks. */
export function maskRequests(masks: readonly Mask[]): Request<unknown>[] {
  const setters = masks.map((mask, index) => unwrap(commands.setMask.request({ index, mask })));
  return [unwrap(commands.resetMasks.request()), ...setters];
}

export async function writeMasks(sender: CommandSender, masks: readonly Mask[]): Promise<void> {
  for (const request of maskRequests(masks)) await sender.send(request);
}

/** The masks as {@link writeMasks} takes them. Those at the end that a reset gives anyway are left out. */
export async function readMasks(sender: CommandSender): Promise<Required<Mask>[]> {
  const masks: Required<Mask>[] = [];
  for (const index of [0, 1, 2, 3]) masks.push(await sender.call(commands.getMask, index));

  const isDefault = ({ active, bits, action }: Required<Mask>, index: number): boolean =>
    bits === 0 && action === 'only' && active === (index === 0);
  const kept = masks.slice(0, masks.findLastIndex((mask, index) => !isDefault(mask, index)) + 1);
  if (kept.length === 0) return kept;
  const meaningOf = await learnTargets(sender.with(), masks);
  const sent = sender.device.readerState.userSettings.map(({ text }) => text);
  return kept.map((mask, index) => {
    const selected = { ...mask, target: 'selected' } as const;
    const wasSentSo = sent.includes(unwrap(commands.setMask.request({ index, mask: selected })).text);
    return wasSentSo ? selected : { ...mask, target: meaningOf(mask.target) };
  });
}

type Target = Required<Mask>['target'];

/**
 * The manual shows a reader that prints another target than it was sent. Setting both on a mask that is switched off shows
 * what its reports mean. Where they mean nothing, the usual target is assumed.
 */
async function learnTargets(
  sender: CommandSender,
  masks: readonly Required<Mask>[],
): Promise<(printed: Target) => Target> {
  const inactive = masks.findLastIndex(({ active }) => !active);
  // A reader that prints a 0 does not always print 1, so even an active mask can be put back as it was.
  const index = inactive >= 0 ? inactive : masks.findIndex(({ target }) => target === 'session');
  const spare = masks[index];
  if (spare === undefined) return () => 'session';

  const echo = async (target: Target): Promise<Target> =>
    (await sender.call(commands.setMask, { index, mask: { ...spare, target } })).target;
  const [forSelected, forSession] = [await echo('selected'), await echo('session')];
  const meaningOf = (printed: Target): Target =>
    printed === forSession || printed !== forSelected ? 'session' : 'selected';
  if (meaningOf(spare.target) === 'selected') await echo('selected');
  return meaningOf;
}
