import { commands, type Frame, type Report, type Settings } from '@rxfid/codec';
import { ifSupported, withRetries } from '../../state/recover.js';
import type { Cleanup, CommandSender } from '../../state/command-sender.js';
import { readSetting, rowFor, settingNamed, settingRequest, writeSetting } from '../../settings/dialects.js';

/** All that `ID` resets, each with a value that it can be set to. Setting a loop count to 10 shows its dialect. */
const SAMPLES = {
  q: 3,
  session: 0,
  target: 'A',
  pauseMs: 0,
  loopFields: false,
  selectLoops: 1,
  selectType: 0,
  outerLoops: 10,
  innerLoops: 10,
} as const satisfies Partial<Settings>;

type Name = keyof typeof SAMPLES;

const NAMES = Object.keys(SAMPLES) as Name[];

/** Gives nothing if the reader lacks a command. Line noise looks like a refusal, so the command is retried first. */
export function ifSupportedWithRetries<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
  return ifSupported(withRetries(work));
}

/** Saves the inventory parameters, and registers the clean-up that restores them. */
export async function saveInventorySettings(
  sender: CommandSender,
  addCleanup: (cleanup: Cleanup) => void,
): Promise<void> {
  const report = await ifSupportedWithRetries(() => sender.call(commands.reportInventory, undefined));
  const values = new Map<Name, Settings[Name] | undefined>();
  addCleanup(async (later) => {
    for (const name of NAMES) {
      // Reading a loop count tries values out, and may have been interrupted. The report came first.
      if (values.get(name) !== undefined && settingNamed(name).dialects === undefined) continue;
      values.set(name, (await ifSupportedWithRetries(() => lookUp(later, name, report))) ?? values.get(name));
    }
    await withRetries(() => later.call(commands.resetInventory, undefined));
    for (const [name, value] of values) {
      if (value !== undefined) await ifSupportedWithRetries(() => writeSetting(later, name, value));
    }
  });
  for (const name of NAMES) values.set(name, await ifSupportedWithRetries(() => readSetting(sender, name)));
}

/** Finds a setting in the report of them all. Its key is not documented, but setting it makes the reader print that. */
async function lookUp(
  sender: CommandSender,
  name: Name,
  report: Report = {},
): Promise<Settings[Name] | undefined> {
  const request = await settingRequest(sender, name, SAMPLES[name]);
  const reply: Frame[] = [];
  await sender.send(request, { onFrame: (frame) => reply.push(frame) });
  const key = reply.find((frame) => frame.type === 'fields')?.fields[0]?.[0] ?? '';
  const text = report[key];
  if (text === undefined) return undefined;

  const query = rowFor(sender, name).request(undefined);
  const value =
    query._tag === 'Right' && query.right.decode([{ type: 'fields', fields: [[key, text]], text }]);
  return value && value._tag === 'Right' ? value.right : undefined;
}
