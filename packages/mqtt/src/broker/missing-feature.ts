import type { IClientOptions, IConnackPacket, MqttClient } from 'mqtt';

/**
 * Asks a broker that has hung up on a publisher whether it lacks something that the last will needs. Under MQTT 3.1.1 it
 * cannot say why it hangs up, so this connects once under MQTT 5, with no will. It gives nothing if that does not tell.
 */
export function missingFeature(
  connect: (options: IClientOptions) => MqttClient,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const client = connect({ protocolVersion: 5, clean: true, will: undefined });
    client.on('error', () => client.stream.destroy());
    client.once('connect', ({ properties }: IConnackPacket) => {
      resolve(describe(properties));
      client.stream.destroy();
    });
    client.once('close', () => {
      client.end(true);
      resolve(undefined);
    });
  });
}

function describe({ maximumQoS, retainAvailable }: IConnackPacket['properties'] = {}): string | undefined {
  if (maximumQoS === 0) {
    return 'it does not offer QoS 1, without which no event is confirmed. Allow it, as with max_qos in Mosquitto.';
  }
  return retainAvailable === false
    ? "it does not retain messages, which a publisher's status needs. Allow that, as with retain_available in Mosquitto."
    : undefined;
}
