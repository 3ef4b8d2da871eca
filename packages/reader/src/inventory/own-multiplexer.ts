import { commands, type Request } from '@rxfid/codec';
import { antennaRequests, readAntennas } from '../settings/antennas.js';
import type { CommandSender } from '../state/command-sender.js';
import { ifSupported } from '../state/recover.js';

const ALL_ANTENNAS = [1, 2, 3, 4];
/** About how long one pass over a few tags takes. */
const PASS_MS = 50;

/** A multiplexer that the user or a start-up macro has left running. */
export interface OwnMultiplexer {
  readonly antennas: readonly number[];
  /** About how long it stays on each. */
  readonly dwellMs: number;
  /** The commands that start it again. */
  readonly resume: readonly Request<unknown>[];
}

/** Finds the reader's multiplexer, if that is running and either the reader or the user's own settings say so. */
export async function findOwnMultiplexer(sender: CommandSender): Promise<OwnMultiplexer | undefined> {
  const mode = await ifSupported(sender.call(commands.getMultiplexerMode, undefined));
  if (mode === undefined) return fromUserSettings(sender.device.readerState.userSettings);
  if (mode === 0) return undefined;

  const { multiplexer, antennaCount } = await readAntennas(sender);
  if (multiplexer === undefined) return undefined;
  const resume = antennaRequests({ multiplexer });
  if (multiplexer.mode === 'sequence')
    return { antennas: multiplexer.antennas, dwellMs: (multiplexer.passes ?? 1) * PASS_MS, resume };
  const dwellMs = multiplexer.mode === 'timed' ? multiplexer.dwellMs : PASS_MS;
  return { antennas: ALL_ANTENNAS.slice(0, antennaCount), dwellMs, resume };
}

function fromUserSettings(settings: readonly Request<unknown>[]): OwnMultiplexer | undefined {
  const choice = settings.findLast(({ text }) => /^R[MP]\d/.test(text));
  if (choice === undefined || !/^RM[1-5]/.test(choice.text)) return undefined;
  const flags = /^RM5([01]{4})/.exec(choice.text)?.[1];
  const count = settings.findLast(({ text }) => text.startsWith('RMM'))?.text.slice(3) ?? ALL_ANTENNAS.length;
  const antennas = ALL_ANTENNAS.filter((one) => (flags ? flags[one - 1] === '1' : one <= Number(count)));
  return { antennas, dwellMs: PASS_MS, resume: [choice] };
}
