import { commands, type Multiplexer, type Profile, type Request } from '@rxfid/codec';
import { unwrap } from '../error.js';
import { ifSupported } from '../session/recover.js';
import type { Session } from '../session/session.js';

/** What a reader is given back when it could not say what it had. */
const USUAL: Profile = { multiplexer: { mode: 0 }, antenna: 1, antennaCount: 4, antennaReporting: false };

/** The commands for a profile's antenna settings. Choosing one antenna may stop the multiplexer, so that comes last. */
export function antennaRequests({
  antenna,
  antennaCount,
  antennaReporting,
  multiplexer,
}: Profile): Request<unknown>[] {
  const requests = [
    antennaCount !== undefined && commands.setAntennaCount.request(antennaCount),
    antennaReporting !== undefined && commands.setAntennaReporting.request(antennaReporting),
    antenna !== undefined && commands.setAntenna.request(antenna),
    multiplexer !== undefined && commands.setMultiplexer.request(multiplexer),
  ];
  return requests.filter((request) => request !== false).map((request) => unwrap<Request<unknown>>(request));
}

/** The antenna settings that this reader will report. The manual shows no query for any of them. */
export async function readAntennas(session: Session): Promise<Profile> {
  const state = await ifSupported(session.call(commands.getAntenna, undefined));
  const antennaCount = await ifSupported(session.call(commands.getAntennaCount, undefined));
  const multiplexer = await ifSupported(readMultiplexer(session.scratch()));
  return {
    ...state,
    ...(antennaCount !== undefined && { antennaCount }),
    ...(multiplexer && { multiplexer }),
  };
}

export async function restoreAntennas(session: Session, before: Profile): Promise<void> {
  for (const request of antennaRequests({ ...USUAL, ...before })) await ifSupported(session.send(request));
}

async function readMultiplexer(session: Session): Promise<Multiplexer> {
  const mode = await session.call(commands.getMultiplexerMode, undefined);
  if (mode === 0 || mode === 1 || mode === 2 || mode === 3) return { mode };
  return session.call(commands.resumeMultiplexer, mode === 4 ? 'timed' : 'sequence');
}
