import type { Scheduler } from '@rxfid/operators';
import { MqttError } from '../error.js';

/** Certificates and keys, each as the contents of a PEM file. The broker's certificate is always checked. */
export interface TlsOptions {
  /** The authority that signed the broker's certificate. Default: those that the runtime trusts. */
  readonly ca?: string | Uint8Array;
  /** This client's certificate, for a broker that asks for one. */
  readonly cert?: string | Uint8Array;
  /** The private key of `cert`. */
  readonly key?: string | Uint8Array;
  /** The passphrase of `key`. */
  readonly passphrase?: string;
}

/** The link to the broker came up or went down. */
export interface ConnectionChange {
  /** Whether it is up now. A subscriber's link is up once its subscriptions are in force. */
  readonly connected: boolean;
  /** Why it is down. */
  readonly error?: MqttError;
}

/** Options that publishers and subscribers share. */
export interface BrokerOptions {
  /** The topic levels before the reader's name. Default `rxfid`. */
  readonly prefix?: string;
  /** Default: the one in the URL, if any. */
  readonly username?: string;
  /** Default: the one in the URL, if any. */
  readonly password?: string;
  /** For `mqtts://` and `wss://` URLs. */
  readonly tls?: TlsOptions;
  /** Whether to keep trying when the broker cannot be reached at the start, instead of failing. Default `false`. */
  readonly waitForBroker?: boolean;
  /** How long one attempt to connect may take. Default 10,000. */
  readonly connectTimeoutMs?: number;
  /** How often the link is checked. A silent loss is noticed after one and a half times this. Default 10. */
  readonly keepaliveSeconds?: number;
  /** Called when the link comes up, when it goes down, and when the reason for its being down changes. */
  readonly onConnection?: (change: ConnectionChange) => void;
  /** The clock for retries, deadlines and time stamps. Default: real time. */
  readonly scheduler?: Scheduler;
}

/** The longest delay that a timer can hold. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export function refuse(message: string): never {
  throw new MqttError('invalid-option', message);
}

export function inRange(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  return refuse(`${name} must be a whole number from ${min} to ${max}, not ${String(value)}.`);
}
