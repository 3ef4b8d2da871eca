import type { Guard, Profile, Request, Settings } from '@rxfid/codec';
import { check, profileType, settingRows } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { enforceGuards } from '../state/guards.js';
import { ifSupported, withRetries, suspendRunSetup } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { antennaRequests, readAntennas } from './antennas.js';
import { readSetting, settingRequest } from './dialects.js';
import { maskRequests, readMasks } from './masks.js';

export const SETTING_NAMES = Object.keys(settingRows) as (keyof Settings)[];

/** Checks the values and the one guard that a profile can meet, so that a refusal comes before anything is sent. */
export function checkProfile(profile: Profile, allow: readonly Guard[] | undefined): Profile {
  const checked = unwrap(check(profileType, profile, 'The profile'));
  enforceGuards(unwrap(settingRows.attenuation.request(checked.attenuation)).text, allow);
  return checked;
}

/** Applies a checked profile, and gives the commands that did it. */
export async function applyProfile(sender: CommandSender, profile: Profile): Promise<string[]> {
  const requests: Request<unknown>[] = [];
  for (const name of SETTING_NAMES) {
    const value = profile[name];
    if (value !== undefined) requests.push(await settingRequest(sender, name, value));
  }
  requests.push(...antennaRequests(profile), ...(profile.masks ? maskRequests(profile.masks) : []));

  for (const request of requests) await sender.send(request);
  return requests.map(({ text }) => text);
}

/** Reads every setting that this reader will report. */
export async function readProfile(sender: CommandSender): Promise<Profile> {
  await suspendRunSetup(sender);
  const entries: [string, unknown][] = [];
  for (const name of SETTING_NAMES) {
    const value = await ifSupported(withRetries(() => readSetting(sender, name)));
    if (value !== undefined) entries.push([name, value]);
  }
  const antennas = await withRetries(() => readAntennas(sender));
  const masks = await withRetries(() => readMasks(sender));
  entries.push(...Object.entries(antennas), ['masks', masks]);
  // One value that no profile can hold, such as a mask on a password, would make the whole snapshot useless.
  return Object.fromEntries(entries.filter(([name, value]) => profileType.is({ [name]: value })));
}
