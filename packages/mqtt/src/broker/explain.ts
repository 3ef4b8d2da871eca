import { MqttError } from '../error.js';

/** The CONNACK codes for a bad user name or password, and for a client that is not authorised. */
const CREDENTIALS_REFUSED = [4, 5];

const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|ISSUER|EPROTO/;

/** The TLS failures whose cause is known, by the end of OpenSSL's code. */
const TLS_CAUSES: readonly (readonly [code: RegExp, explanation: string])[] = [
  [/BAD_DECRYPT$/, 'the private key cannot be decrypted. Check tls.passphrase.'],
  [/(BAD_PASSWORD_READ|INTERRUPTED_OR_CANCELLED)$/, 'the private key is encrypted. Give its tls.passphrase.'],
  [/KEY_VALUES_MISMATCH$/, 'tls.key is not the key of tls.cert.'],
  [/ALERT_CERTIFICATE_REQUIRED$/, 'it requires a client certificate. Give one in tls.cert and tls.key.'],
  [
    /ALERT_(UNKNOWN_CA|BAD_CERTIFICATE|CERTIFICATE_\w+)$/,
    'it does not accept the client certificate in tls.cert.',
  ],
];

const HTTP_CREDENTIALS_REFUSED = [401, 403];

/** A web server's answer to a request for a WebSocket, where that is not to open one. */
export class HttpRefusal extends Error {
  constructor(readonly code: number) {
    super(`HTTP ${code}`);
  }
}

const NETWORK_FAILURES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'connection refused. Check that the broker is running, and its port.',
  ENOTFOUND: 'no such host. Check its name.',
  EAI_AGAIN: 'its name could not be looked up. Check the network.',
};

/** Turns whatever ended a connection, or an attempt at one, into an error that is safe to print. */
export function explain(broker: string, wasConnected: boolean, failure: unknown): MqttError {
  if (failure instanceof MqttError) return failure;
  const { code, message = 'the connection was closed' } = (failure ?? {}) as {
    code?: string | number;
    message?: string;
  };
  // A copy, because a library's error can carry the options or the packet, and the password with them.
  const options = { cause: Object.assign(new Error(message), { code }) };
  const detail = message.trim();

  if (wasConnected)
    return new MqttError('unreachable', `Lost the MQTT broker at ${broker}: ${detail}.`, options);

  const start = `Cannot connect to the MQTT broker at ${broker}`;
  if (failure instanceof HttpRefusal) {
    const refused = `${start}: the web server refused the WebSocket with ${detail}.`;
    return HTTP_CREDENTIALS_REFUSED.includes(failure.code)
      ? new MqttError(
          'not-authorized',
          `${refused} Check the token in the URL, and any proxy's rules.`,
          options,
        )
      : new MqttError('unreachable', `${refused} Check the URL's path, which is often /mqtt.`, options);
  }
  const [, tlsCause] = TLS_CAUSES.find(([pattern]) => pattern.test(String(code))) ?? [];
  if (tlsCause) return new MqttError('tls-failed', `${start}: ${tlsCause}`, options);
  if (CREDENTIALS_REFUSED.includes(Number(code))) {
    return new MqttError(
      'not-authorized',
      `${start}: not authorised. Check the username and password.`,
      options,
    );
  }
  if (TLS_FAILURE.test(String(code))) {
    const advice =
      "Check that the port speaks TLS, and the certificates. A private authority's goes in tls.ca.";
    return new MqttError('tls-failed', `${start}: ${detail}. ${advice}`, options);
  }
  const reason = NETWORK_FAILURES[String(code)] ?? `${detail}. Check the port, and whether it expects TLS.`;
  return new MqttError('unreachable', `${start}: ${reason}`, options);
}
