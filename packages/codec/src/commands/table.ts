import { accessRows, type AccessRows } from './access.js';
import { antennaRows, type AntennaRows } from './antennas.js';
import { gpioRows, type GpioRows } from './gpio.js';
import { maskRows, type MaskRows } from './masks.js';
import { settingRows, type SettingRows } from './settings.js';
import { systemRows, type SystemRows } from './system.js';
import { xdataRows, type XdataRows } from './xdata.js';

/** Every documented command, by name. */
export interface CommandTable
  extends SystemRows, SettingRows, MaskRows, XdataRows, AccessRows, AntennaRows, GpioRows {}

/**
 * The command table. Each row checks its parameters, gives the text for the wire, and reads the reply.
 *
 * @example
 * ```ts
 * import { commands } from '@rxfid/codec';
 *
 * const request = commands.gainDb.request(-6);
 * console.log(request._tag === 'Right' ? request.right.text : request.left.message); // AG2
 * ```
 */
export const commands: CommandTable = {
  ...systemRows,
  ...settingRows,
  ...maskRows,
  ...xdataRows,
  ...accessRows,
  ...antennaRows,
  ...gpioRows,
};
