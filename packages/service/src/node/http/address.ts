import { excerpt } from '@rxfid/codec/internal';
import { isIPv4, isIPv6 } from 'node:net';
import { ServiceError } from '../../error.js';
import { invalidSite } from '../../site/check-site.js';
import type { Site } from '../../site/site.js';

const TOKEN_VARIABLE = 'RXFID_SERVICE_TOKEN';
const MIN_TOKEN_LENGTH = 16;

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Where to listen, and whom to answer. */
export interface Access extends Address {
  readonly token?: string;
  /** The names beyond loopback's own that `Host` may have. Without this, `Host` is not checked. */
  readonly hosts?: readonly string[];
}

/** Takes no host name but `localhost`, so that whether the address is loopback never depends on a name server. */
export function parseListen(listen: string | number = 8080): Address {
  const [, name = 'localhost', ipv6, port] =
    /^(?:([^:[\]]+):|\[(.+)\]:)?(\d{1,5})$/.exec(String(listen)) ?? [];
  const host = ipv6 ?? (name.toLowerCase() === 'localhost' ? '127.0.0.1' : name);
  if (Number(port) <= 65_535 && (ipv6 === undefined ? isIPv4(host) : isIPv6(host)))
    return { host, port: Number(port) };
  throw invalidSite(
    `listen must be an IP address and a port, such as 127.0.0.1:8080, not "${excerpt(String(listen))}".`,
  );
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

/** Throws if the site would be open to the network without a token. */
export function accessRules(
  { listen, hosts = [] }: Pick<Site, 'listen' | 'hosts'>,
  env: Readonly<Record<string, string | undefined>>,
): Access {
  const address = parseListen(listen);
  const token = env[TOKEN_VARIABLE]?.trim() || undefined;
  if (token !== undefined && (token.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(token))) {
    const message = `${TOKEN_VARIABLE} must be at least ${MIN_TOKEN_LENGTH} printable ASCII characters, with no spaces.`;
    throw new ServiceError('cannot-listen', message);
  }
  if (isLoopback(address.host)) return { ...address, token, hosts: hosts.map((host) => host.toLowerCase()) };
  if (token !== undefined) return { ...address, token };
  throw new ServiceError(
    'cannot-listen',
    `Listening on ${address.host} would show your tags to the network. Set ${TOKEN_VARIABLE} to a long random token, or listen on 127.0.0.1.`,
  );
}
