import type { MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { createHash, timingSafeEqual } from 'node:crypto';
import { isLoopback, type Access } from './address.js';

/** Refuses a request for another host, without the token, or with a method that could change something. */
export function guards({ hosts, token }: Access): MiddlewareHandler {
  return (context, next) => {
    // A web page can point a name of its own at 127.0.0.1, and would then be allowed to read the answers.
    const host = hostName(context.req.header('host') ?? '');
    if (hosts && !isLoopback(host) && !hosts.includes(host)) {
      throw new HTTPException(403, {
        message: 'This Host is not allowed. Use 127.0.0.1, or add it to "hosts".',
      });
    }
    if (token !== undefined && !isSame(tokenIn(context.req.header('authorization') ?? ''), token)) {
      // A browser asks for a password only when it is challenged for Basic.
      context.header('www-authenticate', 'Basic realm="rxfid"');
      throw new HTTPException(401, {
        message: 'Give the token as a bearer token, or as the password of any user.',
      });
    }
    if (!['GET', 'HEAD'].includes(context.req.method)) {
      context.header('allow', 'GET, HEAD');
      throw new HTTPException(405, { message: 'This service only answers GET requests.' });
    }
    return next();
  };
}

function hostName(header: string): string {
  return header
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[(.*)\]$/, '$1');
}

function tokenIn(authorization: string): string {
  const [, scheme = '', value = ''] = /^(bearer|basic) +(\S+)$/i.exec(authorization) ?? [];
  if (scheme.toLowerCase() === 'bearer') return value;
  const login = Buffer.from(value, 'base64').toString();
  return login.slice(login.indexOf(':') + 1);
}

/** Takes the same time wherever the two differ. */
function isSame(one: string, other: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(one), digest(other));
}
