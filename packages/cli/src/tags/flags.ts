// The flags of each command, as commander gives them.
import type { Bank } from '@rxfid/codec';
import type { PortFlags } from '../port-flags.js';

export interface TargetFlags extends PortFlags {
  readonly tag?: string;
  readonly tid?: string;
  readonly nearest?: number;
  readonly antenna?: number;
  readonly format: 'text' | 'ndjson';
}

export interface ReadFlags extends TargetFlags {
  readonly bank?: Bank;
  readonly address?: number;
  readonly words?: number;
  readonly password?: string;
}

export interface WriteFlags extends TargetFlags {
  readonly epc?: string;
  readonly bank?: Bank;
  readonly address?: number;
  readonly data?: string;
  readonly text?: string;
  readonly setPassword?: string | true;
  readonly setKillPassword?: string | true;
  readonly password?: string;
  readonly blockWrite?: boolean;
  readonly dryRun?: boolean;
}

export interface LockFlags extends TargetFlags {
  readonly lock?: readonly string[];
  readonly unlock?: readonly string[];
  readonly permanent?: boolean;
  readonly password?: string;
  readonly yes?: boolean;
  readonly dryRun?: boolean;
}

export interface KillFlags extends TargetFlags {
  readonly killPassword?: string;
  readonly yes?: boolean;
  readonly dryRun?: boolean;
}
