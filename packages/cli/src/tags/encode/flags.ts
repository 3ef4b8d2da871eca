import type { EpcOptions } from '@rxfid/gs1';
import type { PortFlags } from '../../port-flags.js';

export interface Serials {
  readonly first: number;
  readonly last: number;
  readonly digits: number;
}

/** The flags of `rxfid encode`, as commander gives them. */
export interface EncodeFlags extends PortFlags, EpcOptions {
  readonly dryRun?: boolean;
  readonly journal?: string;
  readonly release?: number;
  readonly serials?: Serials;
  readonly gtin?: string;
  readonly pattern?: string;
  readonly lock?: boolean;
  readonly nearest: number;
  readonly minRssi: number;
  readonly antenna?: number;
  readonly tray?: boolean;
  readonly blank?: readonly string[];
  readonly allowNoSerial?: boolean;
  readonly blockWrite?: boolean;
}
