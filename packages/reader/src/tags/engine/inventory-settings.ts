import { commands, type Frame, type Report, type Settings } from '@rxfid/codec';
import type { Undo } from '../../state/reader-state.js';
import { ifSupported, persistently } from '../../state/recover.js';
import type { Session } from '../../state/command-sender.js';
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

/** For what a reader may lack. Noise looks the same, so one refusal is not believed. */
export function ifAtAll<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
  return ifSupported(persistently(work));
}

/** Notes the inventory parameters, and hands `owe` the work that puts them back. */
export async function saveInventorySettings(session: Session, owe: (undo: Undo) => void): Promise<void> {
  const report = await ifAtAll(() => session.call(commands.reportInventory, undefined));
  const values = new Map<Name, Settings[Name] | undefined>();
  owe(async (later) => {
    for (const name of NAMES) {
      // Reading a loop count tries values out, and may have been interrupted. The report came first.
      if (values.get(name) !== undefined && settingNamed(name).dialects === undefined) continue;
      values.set(name, (await ifAtAll(() => lookUp(later, name, report))) ?? values.get(name));
    }
    await persistently(() => later.call(commands.resetInventory, undefined));
    for (const [name, value] of values) {
      if (value !== undefined) await ifAtAll(() => writeSetting(later, name, value));
    }
  });
  for (const name of NAMES) values.set(name, await ifAtAll(() => readSetting(session, name)));
}

/** Finds a setting in the report of them all. Its key is not documented, but setting it makes the reader print that. */
async function lookUp(
  session: Session,
  name: Name,
  report: Report = {},
): Promise<Settings[Name] | undefined> {
  const request = await settingRequest(session, name, SAMPLES[name]);
  const reply: Frame[] = [];
  await session.send(request, { onFrame: (frame) => reply.push(frame) });
  const key = reply.find((frame) => frame.type === 'fields')?.fields[0]?.[0] ?? '';
  const text = report[key];
  if (text === undefined) return undefined;

  const query = rowFor(session, name).request(undefined);
  const value =
    query._tag === 'Right' && query.right.decode([{ type: 'fields', fields: [[key, text]], text }]);
  return value && value._tag === 'Right' ? value.right : undefined;
}
