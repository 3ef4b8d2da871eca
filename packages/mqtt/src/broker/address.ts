import { integer, MAX_DELAY_MS } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import type { IClientOptions } from 'mqtt';
import { checkOption, refuse, type BrokerOptions } from './options.js';

/** Where a broker is, and how to get in. */
export interface Address {
  /** The scheme, host and port: all that may be printed. A WebSocket path or query can hold a token. */
  readonly label: string;
  /** The URL without its credentials. */
  readonly url: string;
  readonly clientOptions: IClientOptions;
}

const PLAIN_SCHEMES = ['mqtt:', 'ws:'];
const SECURE_SCHEMES = ['mqtts:', 'wss:'];

const ESCAPING_HINT = 'Percent-encode any / ? # @ or % in a user name or password.';

/** Checks a broker's URL and options. No error repeats the URL or a value, since either may hold a secret. */
export function addressOf(text: string, options: BrokerOptions): Address {
  const url = parse(text);
  const label = `${url.protocol}//${url.host}`;
  const { username = unescaped(url.username), password = unescaped(url.password), tls } = options;
  const { ca, cert, key, passphrase } = tls ?? {};

  const secrets = { username, password, passphrase };
  for (const [name, value] of Object.entries(secrets)) {
    if (value !== undefined && !t.string.is(value)) refuse(`${name} must be a string.`);
  }
  if (password !== undefined && username === undefined) refuse('An MQTT password needs a username.');
  if (tls && !SECURE_SCHEMES.includes(url.protocol)) {
    refuse(`TLS options were given, but ${label} is not encrypted. Use mqtts:// or wss://.`);
  }

  const clientOptions = {
    ...secrets,
    ...({ ca, cert, key } as IClientOptions),
    connectTimeout: checkOption(
      integer(1, MAX_DELAY_MS),
      options.connectTimeoutMs ?? 10_000,
      'connectTimeoutMs',
    ),
    keepalive: checkOption(integer(1, 0xffff), options.keepaliveSeconds ?? 10, 'keepaliveSeconds'),
  };
  return { label, url: label + url.pathname + url.search, clientOptions };
}

function parse(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || ![...PLAIN_SCHEMES, ...SECURE_SCHEMES].includes(url.protocol)) {
    refuse(`The broker's URL must look like mqtt://host:1883, or use mqtts, ws or wss. ${ESCAPING_HINT}`);
  }
  // In mqtt://ann:12/34@host the user name has become the host, and half of the password its port.
  if ((url.pathname + url.search + url.hash).includes('@')) {
    refuse(`The broker's URL has an @ after its host. ${ESCAPING_HINT}`);
  }
  return url;
}

function unescaped(part: string): string | undefined {
  try {
    return part === '' ? undefined : decodeURIComponent(part);
  } catch {
    return refuse(`The credentials in the broker's URL hold a stray %. ${ESCAPING_HINT}`);
  }
}
