import type { AirProtocolPreset, Guard } from '@rxfid/codec';
import type { PortFlags } from '../../port-flags.js';

export interface TuneFlags extends PortFlags {
  readonly expect?: string;
  readonly prefix?: readonly string[];
  readonly match?: readonly string[];
  readonly save?: string;
  readonly overwrite?: true;
  readonly format: 'text' | 'json';
  readonly attenuation?: readonly number[];
  readonly airProtocol?: readonly AirProtocolPreset[];
  readonly antennas?: readonly number[];
  /** In milliseconds. */
  readonly stepTime?: number;
  readonly allow?: readonly Guard[];
}
