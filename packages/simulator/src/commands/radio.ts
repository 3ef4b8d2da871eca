import type { Device } from '../firmware/device.js';
import { carrierKhz, channelKhz, CHANNEL_SPACING_KHZ } from '../inventory/signal.js';
import { MODULATIONS, TARI_US } from '../inventory/air-time.js';
import { bare, fields, guessedKey, setting, unknownCommand, type Commands, type Reply } from './reply.js';
import { scalarFields } from './scalars.js';

const BAND_KHZ = { min: 902_000, max: 928_000 };
/** The reader reports 256 kHz as 250. */
const REPORTED_LINK_KHZ = [40, 160, 250, 320, 640];

function frequencyField(device: Device): Record<string, number> {
  const khz = carrierKhz(device);
  const channel = 1 + Math.round((khz - channelKhz(1)) / CHANNEL_SPACING_KHZ);
  const value = { khz, mhz: khz / 1000, channel }[device.quirks.frequencyFormat];
  return { [guessedKey(device, ['FREQUENCY', 'LO'])]: value };
}

function setFrequency(parameters: string, { quirks, settings }: Device): boolean {
  const shape = quirks.frequencyFormat === 'mhz' ? /^\d+(\.\d+)?$/ : /^\d+$/;
  const value = Number(parameters);
  const khz = { khz: value, mhz: Math.round(value * 1000), channel: channelKhz(value) }[
    quirks.frequencyFormat
  ];
  const inBand = khz >= BAND_KHZ.min && khz <= BAND_KHZ.max;
  if (!shape.test(parameters) || !(inBand || value === 0)) return false;
  settings.frequencyKhz = value === 0 ? 0 : khz;
  return true;
}

function setAirProtocol(parameters: string, { quirks, settings }: Device): boolean {
  if (!/^([0-2][0-3][0-4]|R)$/.test(parameters)) return false;
  settings.airProtocol = parameters === 'R' ? quirks.defaultAirProtocol : parameters;
  return true;
}

function reportAirProtocol(device: Device): Reply {
  const [tari = 0, modulation = 0, link = 0] = [...device.settings.airProtocol].map(Number);
  return fields(device, { TARI: TARI_US[tari]!, M: MODULATIONS[modulation]!, LF: REPORTED_LINK_KHZ[link]! });
}

export const radioCommands: Commands = {
  R: bare((device) =>
    device.quirks.rfReport === 'missing'
      ? unknownCommand(device)
      : fields(device, { ...scalarFields(device, 'RA'), ...frequencyField(device) }),
  ),
  RF: setting(setFrequency, (device) => fields(device, frequencyField(device))),
  P: setting(setAirProtocol, reportAirProtocol),
};
