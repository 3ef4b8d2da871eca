import { latin1, latin1Bytes } from '@rxfid/codec/internal';
import { ServiceError } from '../error.js';

const BASE64_PREFIX = 'whsec_';

export type Signer = (id: string, time: number, body: string) => Promise<Record<string, string>>;

/** Gives the headers of the Standard Webhooks specification, for which most languages have a library that checks them. */
export function signer(secret: string): Signer {
  const utf8 = new TextEncoder();
  const keyBytes = secret.startsWith(BASE64_PREFIX) ? fromBase64(secret) : utf8.encode(secret);

  return async (id, time, body) => {
    const timestamp = String(Math.floor(time / 1000));
    const key = await crypto.subtle.importKey('raw', keyBytes, { name: 'HMAC', hash: 'SHA-256' }, false, [
      'sign',
    ]);
    const signature = await crypto.subtle.sign('HMAC', key, utf8.encode(`${id}.${timestamp}.${body}`));
    return {
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${btoa(latin1(new Uint8Array(signature)))}`,
    };
  };
}

function fromBase64(secret: string): Uint8Array<ArrayBuffer> {
  const text = secret.slice(BASE64_PREFIX.length);
  if (!/^([A-Z\d+/]{4})*([A-Z\d+/]{4}|[A-Z\d+/]{3}=?|[A-Z\d+/]{2}(==)?)$/i.test(text)) {
    throw new ServiceError(
      'invalid-option',
      `A secret that starts with ${BASE64_PREFIX} must go on in base64.`,
    );
  }
  return Uint8Array.from(latin1Bytes(atob(text)));
}
