import { checkOrThrow } from '@rxfid/codec/internal';
import type { Scheduler } from '@rxfid/operators';
import type * as t from 'io-ts';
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
  /** Why it is down. The code `invalid-event` names an event that made the broker hang up, and that was dropped. */
  readonly error?: MqttError;
  /** For a subscriber with a `clientId` that has come up, whether the broker still had its session. */
  readonly resumed?: boolean;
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

/** Options that every kind of publisher has. */
export interface PublisherOptions extends BrokerOptions {
  /** This publisher's name in topics, up to 128 characters. No two publishers under one prefix may share it. */
  readonly reader: string;
  /** Default: the prefix and the reader's name, as in `rxfid/dock`. */
  readonly clientId?: string;
  /**
   * How many messages of a backlog are sent each second, on top of a stream's steady rate. A broker drops what a
   * subscriber cannot take in time, so raise this only together with the broker's queue limit. Default 500.
   */
  readonly backlogPerSecond?: number;
}

export function refuse(message: string): never {
  throw new MqttError('invalid-option', message);
}

export function checkOption<Value>(type: t.Type<Value>, value: unknown, name: string): Value {
  return checkOrThrow(type, value, name, (message) => new MqttError('invalid-option', message));
}
