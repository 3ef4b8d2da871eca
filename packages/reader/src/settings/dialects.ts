import {
  commands,
  type Command,
  type Frame,
  type Request,
  type Result,
  type Setting,
  type Settings,
} from '@rxfid/codec';
import { Reply, type SpeltSetting } from '@rxfid/codec/internal';
import { hasCode, ReaderError, unwrap } from '../error.js';
import { ifSupported } from '../state/recover.js';
import type { Cleanup, CommandSender } from '../state/command-sender.js';
import { rawRequest } from './raw-request.js';

type Row<Value> = Command<Value | undefined, Value>;

const CONFIRM = { confirm: true } as const;

/** The reply is confirmed, since what a reset prints could pass for it, and the value may later be put back. */
export async function readSetting<Name extends keyof Settings>(
  sender: CommandSender,
  name: Name,
): Promise<Settings[Name]> {
  const request = unwrap(rowFor(sender, name).request(undefined));
  // An ambiguous reply is no failure yet, so it is kept from the sender, which would report it.
  const reply = await sender.send(
    { text: request.text, decode: (frames) => keepAmbiguity(request, frames) },
    CONFIRM,
  );
  if (reply !== undefined) return reply;
  const row = await learnDialect(sender, name);
  return sender.send(unwrap(row.request(undefined)), CONFIRM);
}

export async function writeSetting<Name extends keyof Settings>(
  sender: CommandSender,
  name: Name,
  value: Settings[Name],
): Promise<Settings[Name]> {
  return sender.send(await settingRequest(sender, name, value));
}

/** The command that sets a value on this reader. */
export async function settingRequest<Name extends keyof Settings>(
  sender: CommandSender,
  name: Name,
  value: Settings[Name],
): Promise<Request<Settings[Name]>> {
  const request = rowFor(sender, name).request(value);
  const isAmbiguous = request._tag === 'Left' && request.left.code === 'ambiguous';
  return unwrap(isAmbiguous ? (await learnDialect(sender, name)).request(value) : request);
}

export function settingNamed<Name extends keyof Settings>(name: Name): SpeltSetting<Settings[Name]> {
  const rows: { readonly [Key in keyof Settings]: Setting<Settings[Key]> } = commands;
  return rows[name];
}

/** The setting's row in this reader's dialect, if that is known. */
export function rowFor<Name extends keyof Settings>(sender: CommandSender, name: Name): Row<Settings[Name]> {
  const setting = settingNamed(name);
  return setting.dialects?.rows[sender.device.readerState.dialectOf(name) ?? -1] ?? setting;
}

function keepAmbiguity<Value>(request: Request<Value>, frames: readonly Frame[]): Result<Value | undefined> {
  const answer = request.decode(frames);
  return answer._tag === 'Left' && answer.left.code === 'ambiguous'
    ? { _tag: 'Right', right: undefined }
    : answer;
}

/** Finds out how this reader spells a setting by trying each way, and then puts the setting back. */
async function learnDialect<Name extends keyof Settings>(
  original: CommandSender,
  name: Name,
): Promise<Row<Settings[Name]>> {
  const sender = original.with();
  const { cleanups } = sender.device;
  const before = await sender.channel.exchange(unwrap(settingNamed(name).request(undefined)).text, CONFIRM);
  // A time-out or a lost link half-way must not leave a probe value in force.
  const cleanup: Cleanup = async (later) => void (await probe(later, name, before));
  cleanups.add(cleanup);
  const row = await probe(sender, name, before);
  cleanups.remove(cleanup);
  if (row) return row;
  throw new ReaderError(
    'unsupported',
    `${sender.device.name} reports ${name} in a way that rxfid cannot read.`,
  );
}

/** Gives the dialect that can set both probe values, and leaves the setting as the reply `before` had it. */
async function probe<Name extends keyof Settings>(
  sender: CommandSender,
  name: Name,
  before: readonly Frame[],
): Promise<Row<Settings[Name]> | undefined> {
  const setting = settingNamed(name);
  for (const [index, row] of (setting.dialects?.rows ?? []).entries()) {
    try {
      for (const value of setting.dialects?.probe ?? []) await sender.call(row, value);
    } catch (error) {
      if (hasCode(error, 'rejected', 'bad-reply', 'unsupported')) continue;
      throw error;
    }
    sender.device.readerState.setDialect(name, index);
    // A reader that will not report the value gets here only on the way to setting it.
    const previous = unwrap(row.request(undefined)).decode(before);
    if (previous._tag === 'Right') await sender.call(row, previous.right);
    return row;
  }

  // No spelling fits, so the best guess at the old value is the reader's own text for it.
  const reply = Reply.of(before);
  const [printed = ''] =
    reply._tag === 'Right' && reply.right.values().length === 1 ? reply.right.values() : [];
  const query = unwrap(setting.request(undefined)).text;
  if (/^[0-9A-F]+$/.test(printed)) await ifSupported(sender.send(rawRequest(query + printed)));
  return undefined;
}
