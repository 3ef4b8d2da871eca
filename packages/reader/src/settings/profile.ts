import type { Profile, Request, Settings } from '@rxfid/codec';
import { check, profileType, settingRows } from '@rxfid/codec/internal';
import { hasCode, unwrap } from '../error.js';
import { enforceGuards } from '../session/guards.js';
import { ifSupported, persistently } from '../session/recover.js';
import type { Session } from '../session/session.js';
import { antennaRequests, readAntennas } from './antennas.js';
import { readSetting, settingRequest } from './dialects.js';
import { maskRequests, readMasks } from './masks.js';

export const SETTING_NAMES = Object.keys(settingRows) as (keyof Settings)[];

export function checkProfile(profile: Profile): Profile {
  return unwrap(check(profileType, profile, 'The profile'));
}

/** Applies a checked profile, and gives the commands that did it. None is sent unless all pass the guards. */
export async function applyProfile(session: Session, profile: Profile): Promise<string[]> {
  const requests: Request<unknown>[] = [];
  for (const name of SETTING_NAMES) {
    const value = profile[name];
    if (value !== undefined) requests.push(await settingRequest(session, name, value));
  }
  requests.push(...antennaRequests(profile), ...(profile.masks ? maskRequests(profile.masks) : []));

  for (const { text } of requests) enforceGuards(text, session.options.allow);
  for (const request of requests) await session.send(request);
  return requests.map(({ text }) => text);
}

/** Reads every setting that this reader will report. */
export async function readProfile(session: Session): Promise<Profile> {
  const entries: [string, unknown][] = [];
  for (const name of SETTING_NAMES) {
    const value = await persistently(() => ifSupported(readSetting(session, name))).catch(
      (error: unknown) => {
        // A reply that cannot be read three times over is this reader's way, and not noise.
        if (!hasCode(error, 'bad-reply')) throw error;
      },
    );
    if (value !== undefined) entries.push([name, value]);
  }
  const antennas = await persistently(() => readAntennas(session));
  const masks = await persistently(() => readMasks(session));
  return { ...Object.fromEntries(entries), ...antennas, masks };
}
