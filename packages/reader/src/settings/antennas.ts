import { commands, type AntennaState, type Multiplexer, type Profile, type Request } from '@rxfid/codec';
import { antennaType, Reply } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { ifSupported } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';

/** What a reader is given back when it could not say what it had. */
const USUAL: Profile = { multiplexer: { mode: 0 }, antenna: 1, antennaCount: 4, antennaReporting: false };

/**
 * The commands for a profile's antenna settings. Choosing one antenna may stop the multiplexer, and that mode 0 does is
 * only assumed. So the antenna comes after mode 0, and before any other.
 */
export function antennaRequests({
  antenna,
  antennaCount,
  antennaReporting,
  multiplexer,
}: Profile): Request<unknown>[] {
  const choice = [
    antenna !== undefined && commands.setAntenna.request(antenna),
    multiplexer !== undefined && commands.setMultiplexer.request(multiplexer),
  ];
  const requests = [
    antennaCount !== undefined && commands.setAntennaCount.request(antennaCount),
    antennaReporting !== undefined && commands.setAntennaReporting.request(antennaReporting),
    ...(multiplexer?.mode === 0 ? choice.toReversed() : choice),
  ];
  return requests.filter((request) => request !== false).map((request) => unwrap<Request<unknown>>(request));
}

/** The antenna settings that this reader will report. The manual shows no query for any of them. */
export async function readAntennas(sender: CommandSender): Promise<Profile> {
  const { antenna, antennaReporting, isMultiplexing } = (await ifSupported(sender.send(portRequest()))) ?? {};
  const antennaCount = await ifSupported(sender.call(commands.getAntennaCount, undefined));
  const multiplexer = await ifSupported(readMultiplexer(sender.forTemporaryChanges(), isMultiplexing));
  // Where mode 0 takes the antennas in turn, choosing one afterwards would stop it.
  const isAntennaMoot = multiplexer?.mode === 0 && isMultiplexing === true;
  return {
    ...(antennaType.is(antenna) && !isAntennaMoot && { antenna }),
    ...(antennaReporting !== undefined && { antennaReporting }),
    ...(antennaType.is(antennaCount) && { antennaCount }),
    ...(multiplexer && { multiplexer }),
  };
}

export async function restoreAntennas(sender: CommandSender, before: Profile): Promise<void> {
  // A reader that reported its antenna state and has no antenna was taking them in turn.
  const usual = before.antennaReporting === undefined ? USUAL : { ...USUAL, antenna: undefined };
  for (const request of antennaRequests({ ...usual, ...before })) await ifSupported(sender.send(request));
}

/** The current antenna, and with it the flag that appears to say whether the multiplexer is running. */
function portRequest(): Request<AntennaState & { isMultiplexing: boolean | undefined }> {
  const request = unwrap(commands.getAntenna.request());
  return {
    text: request.text,
    decode(frames) {
      const state = request.decode(frames);
      if (state._tag === 'Left') return state;
      return { ...state, right: { ...state.right, isMultiplexing: unwrap(Reply.of(frames)).flag('ANTMUX') } };
    },
  };
}

async function readMultiplexer(
  sender: CommandSender,
  isMultiplexing: boolean | undefined,
): Promise<Multiplexer | undefined> {
  const mode = await sender.call(commands.getMultiplexerMode, undefined);
  if (mode === 0) return { mode };
  // A stopped multiplexer may still report its last mode, and asking for that mode's parameters would start it again.
  if (isMultiplexing === false) return undefined;
  if (mode === 1 || mode === 2 || mode === 3) return { mode };
  if (mode > 5) return undefined;
  const multiplexer = await (mode === 4
    ? readTimed(sender)
    : sender.call(commands.resumeMultiplexer, 'sequence'));
  return commands.setMultiplexer.params.is(multiplexer) ? multiplexer : undefined;
}

/** The base of the reported dwell is unknown. Where it matters, the hex reading is set, and must then be reported again. */
async function readTimed(original: CommandSender): Promise<Multiplexer> {
  // An abort half-way would leave the wrong dwell in force.
  const sender = original.with();
  const asHex = await sender.call(commands.resumeMultiplexer, 'timed');
  const digits = asHex.mode === 'timed' ? ((asHex.dwellMs - 25) / 10).toString(16) : '';
  if (asHex.mode !== 'timed' || !/^\d{2,}$/.test(digits)) return asHex;

  const asDecimal = { ...asHex, dwellMs: 25 + 10 * Number(digits) };
  if (digits.length > 2) return asDecimal;
  await sender.call(commands.setMultiplexer, asHex);
  const again = await sender.call(commands.resumeMultiplexer, 'timed');
  if (again.mode === 'timed' && again.dwellMs === asHex.dwellMs) return asHex;
  await sender.call(commands.setMultiplexer, asDecimal);
  return asDecimal;
}
