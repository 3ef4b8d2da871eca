import type { Device } from '../firmware/device.js';
import type { SecurityDescriptor } from '../firmware/settings.js';
import type { Quirks } from '../quirks.js';
import { fields, guessedKey, setting, switchActive, unknownCommand, type Commands } from './reply.js';

function setAccessPassword(parameters: string, { settings }: Device): boolean {
  if (!/^([\dA-F]{8}|R)$/.test(parameters)) return false;
  settings.accessPassword = parameters === 'R' ? '00000000' : parameters;
  return true;
}

function setDescriptor(
  descriptor: SecurityDescriptor,
  parameters: string,
  form: Quirks['lockForm'],
): boolean {
  if (parameters.length !== 1 + descriptor.data.length) return switchActive(descriptor, parameters);
  if (form === 'rejected' || !/^[\dA-F]+$/.test(parameters)) return false;
  const [active, data] =
    form === 'active-last'
      ? [parameters.slice(-1), parameters.slice(0, -1)]
      : [parameters.charAt(0), parameters.slice(1)];
  if (!switchActive(descriptor, active)) return false;
  if (form !== 'value-ignored') descriptor.data = data;
  return true;
}

const killDescriptor = setting(
  (parameters, { settings, quirks }) => setDescriptor(settings.kill, parameters, quirks.killForm),
  (device) => {
    const { active, data } = device.settings.kill;
    return fields(device, { ACTIVE: active, [guessedKey(device, ['KILLPASSWORD', 'KPW'])]: data });
  },
);

export const securityCommands: Commands = {
  KA: setting(setAccessPassword, (device) =>
    fields(device, { ACCESSPASSWORD: device.settings.accessPassword }),
  ),
  KL: setting(
    (parameters, { settings, quirks }) => setDescriptor(settings.lock, parameters, quirks.lockForm),
    (device) => fields(device, { ACTIVE: device.settings.lock.active, LOCKBITS: device.settings.lock.data }),
  ),
  KK: (parameters, device) => {
    const { killCommand } = device.quirks;
    if (killCommand === 'present') return killDescriptor(parameters, device);
    return killCommand === 'missing' ? unknownCommand(device) : fields(device, { KEYINDEX: 0 });
  },
};
