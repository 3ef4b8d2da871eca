import { MqttError } from '../error.js';

/** The CONNACK codes for a bad user name or password, and for a client that is not authorised. */
const CREDENTIALS_REFUSED = [4, 5];

const TLS_FAILURE = /CERT|SSL|TLS|SIGNATURE|ISSUER|EPROTO/;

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
