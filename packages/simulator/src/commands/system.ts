import type { Device } from '../firmware/device.js';
import { hex } from '../hex.js';
import {
  badParameter,
  bare,
  fields,
  guessedKey,
  setting,
  unknownCommand,
  type Commands,
  type Reply,
} from './reply.js';

export const FIRMWARE_VERSION = '2.2.3';

function digitsOfRegister(address: number): number {
  return address >= 0x14 && address <= 0x17 ? 6 : 2;
}

function reportRegisters(device: Device, only?: number): Reply {
  const prefix = guessedKey(device, ['REG', 'AM']);
  const all = device.settings.registers.map((value, address): [string, string] => [
    prefix + hex(address, 2),
    hex(value, digitsOfRegister(address)),
  ]);
  return fields(device, Object.fromEntries(only === undefined ? all : all.slice(only, only + 1)));
}

function setRegister(parameters: string, device: Device): Reply {
  const [, addressDigits = '', value = ''] =
    /^([\dA-F]{1,2}?)([\dA-F]{2}|[\dA-F]{6})$/.exec(parameters) ?? [];
  const address = parseInt(addressDigits, 16);
  const { registers } = device.settings;
  if (!(address < registers.length)) return badParameter(device, reportRegisters(device));
  if (value.length !== digitsOfRegister(address))
    return badParameter(device, reportRegisters(device, address));
  registers[address] = parseInt(value, 16);
  return reportRegisters(device, address);
}

function setLeds(parameters: string, { settings }: Device): boolean {
  if (!/^[\dA-F]{1,2}$/.test(parameters)) return false;
  settings.leds = parseInt(parameters, 16);
  return true;
}

function reportLeds(device: Device): Reply {
  const { leds } = device.settings;
  return fields(device, { [guessedKey(device, ['LEDS', 'LAMPMAP'])]: leds === 'auto' ? 'AUTO' : hex(leds) });
}

export const systemCommands: Commands = {
  V: bare((device) =>
    device.quirks.versionCommand === 'missing'
      ? unknownCommand(device)
      : fields(device, { VERSION: FIRMWARE_VERSION }),
  ),
  BRS: bare(() => ({ action: 'reset' })),
  BOOTLOADER: bare(() => ({ action: 'bootloader' })),
  SLM: setting(setLeds, reportLeds),
  SLA: bare((device) => {
    device.settings.leds = 'auto';
    return reportLeds(device);
  }),
  C: (parameters, device) => (parameters === '' ? reportRegisters(device) : setRegister(parameters, device)),
  CS: bare(reportRegisters),
  CR: bare((device) => {
    device.settings.registers.fill(0);
    return reportRegisters(device);
  }),
  NMW: bare((device) => {
    device.macro = [];
    return { action: 'record-macro' };
  }),
  NMA: bare((device) =>
    device.quirks.macroAppend === 'missing' ? unknownCommand(device) : { action: 'record-macro' },
  ),
  NMC: bare((device) => {
    device.macro = [];
    return [];
  }),
  NMP: bare(() => ({ action: 'play-macro' })),
};
