import type { Device } from '../firmware/device.js';
import { hex } from '../hex.js';
import { fields, setting, unknownCommand, type Commands, type Reply } from './reply.js';

function setPort(parameters: string, { settings }: Device): boolean {
  if (parameters === 'E' || parameters === 'D') {
    settings.antennaNumbers = parameters === 'E';
    return true;
  }
  if (!/^[1-4]$/.test(parameters)) return false;
  Object.assign(settings, { antenna: Number(parameters), multiplexing: false, muxMode: 0 });
  return true;
}

function reportPort(device: Device): Reply {
  const { multiplexing, antenna, antennaNumbers } = device.settings;
  return fields(device, { ANTMUX: multiplexing, CURANT: antenna, COMMANT: antennaNumbers }, 'several-a-line');
}

function setMaxAntenna(parameters: string, { settings }: Device): boolean {
  if (!/^[1-4]$/.test(parameters)) return false;
  settings.muxMaxAntenna = Number(parameters);
  return true;
}

function setMode(parameters: string, { settings, quirks }: Device): boolean {
  const timed = /^4([\dA-F]{2})([01])$/.exec(parameters);
  const sequence = /^5(?!0000)([01]{4})([\dA-F]{0,2})$/.exec(parameters);
  if (timed) {
    settings.muxDwell = parseInt(timed[1]!, 16);
    settings.muxPreempt = Number(timed[2]);
  } else if (sequence) {
    settings.muxAntennas = sequence[1]!;
    settings.muxCount = parseInt(sequence[2] || '0', 16);
  } else if (!/^[0-5]$/.test(parameters)) {
    return false;
  }
  settings.muxMode = Number(parameters.charAt(0));
  settings.multiplexing = settings.muxMode !== 0 || quirks.muxMode0 === 'sequences';
  return true;
}

function reportMode(device: Device): Reply {
  const { muxMode, muxCount, muxMaxAntenna, muxDwell, muxPreempt } = device.settings;
  const MAXANT = device.quirks.muxMaxEcho === 'as-set' ? muxMaxAntenna : 4;
  const values = {
    MUXMODE: muxMode,
    INVCOUNT: hex(muxCount),
    MAXANT,
    MUXTMR: hex(muxDwell),
    PREEMPT: muxPreempt,
  };
  return fields(device, values, 'several-a-line');
}

function reportSequence(device: Device): Reply {
  const { muxAntennas, muxCount } = device.settings;
  return fields(device, { MUXMODE5ARRAY: muxAntennas, INVCOUNT: hex(muxCount) }, 'several-a-line');
}

/** The manual shows none of these commands without parameters. */
function mayLackQuery(command: Commands[string]): Commands[string] {
  return (parameters, device) =>
    parameters === '' && device.quirks.antennaQueries === 'missing'
      ? unknownCommand(device)
      : command(parameters, device);
}

export const antennaCommands: Commands = {
  RP: mayLackQuery(setting(setPort, reportPort)),
  RMM: mayLackQuery(
    setting(setMaxAntenna, (device) => fields(device, { MUXMAXANT: device.settings.muxMaxAntenna })),
  ),
  RM: mayLackQuery((parameters, device) =>
    setting(setMode, parameters.startsWith('5') ? reportSequence : reportMode)(parameters, device),
  ),
};
