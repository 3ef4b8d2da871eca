import type { Device } from '../firmware/device.js';
import { hex } from '../hex.js';
import { badParameter, fields, guessedKey, numbered, type Commands, type Reply } from './reply.js';

const MS_PER_TIME_UNIT = 100;

function reportPins(device: Device): Reply {
  const [GPINPUT0 = false, GPINPUT1 = false] = device.inputs;
  const [GPOUT0 = false, GPOUT1 = false] = device.settings.outputs;
  return fields(device, { GPINPUT0, GPINPUT1, GPOUT0, GPOUT1 });
}

function setOutput(parameters: string, device: Device): Reply {
  if (!/^[01][01]$/.test(parameters)) return badParameter(device, reportPins(device));
  const pin = Number(parameters.charAt(0));
  const high = parameters.endsWith('1');
  device.settings.outputs[pin] = high;
  return fields(device, { [`GPOUT${pin}`]: high });
}

function setTrigger(pin: number, parameters: string, { settings }: Device): boolean {
  const trigger = settings.triggers[pin]!;
  if (parameters === '0') {
    trigger.active = false;
    return true;
  }
  const match = /^1([0-3])([0-6])([\dA-F]{0,4})$/.exec(parameters);
  if (!match) return false;
  const [, type, mode, time] = match;
  Object.assign(trigger, { active: true, type: Number(type), mode: Number(mode) });
  if (time) trigger.durationMs = parseInt(time, 16) * MS_PER_TIME_UNIT;
  return true;
}

function reportTrigger(pin: number, device: Device): Reply {
  const { active, type, mode, durationMs } = device.settings.triggers[pin]!;
  return fields(device, {
    [guessedKey(device, ['TRIGGER', 'TPORT'])]: pin,
    [guessedKey(device, ['ACTIVE', 'TEN'])]: active,
    [guessedKey(device, ['TYPE', 'TSENSE'])]: type,
    [guessedKey(device, ['MODE', 'TACT'])]: mode,
    [guessedKey(device, ['TIME', 'TDUR'])]: hex(durationMs / MS_PER_TIME_UNIT, 2),
  });
}

export const gpioCommands: Commands = {
  G: (parameters, device) => (parameters === '' ? reportPins(device) : setOutput(parameters, device)),
  GT: numbered(2, setTrigger, reportTrigger),
};
