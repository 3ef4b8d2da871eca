import { readTextFile } from '@rxfid/files/node';
import type { ConnectionChange, TlsOptions } from '@rxfid/mqtt';
import type { Consumption, QueueOptions } from '@rxfid/operators';
import type { Observable } from 'rxjs';
import { UsageError } from '../../failure.js';

import type { StreamFlags } from '../flags/stream-flags.js';
import type { StreamEvent } from '../pipeline.js';
import type { Notices } from '../report/notices.js';

const MAX_PEM_BYTES = 4 * 2 ** 20;

export type Publisher = (events: Observable<StreamEvent>, queue: QueueOptions<StreamEvent>) => Consumption;

/** Loads what `--mqtt` needs. Credentials come from the environment, since any user can see a command line. */
export async function mqttPublisher(
  url: string,
  flags: StreamFlags,
  reader: string,
  notices: Notices,
): Promise<Publisher> {
  const { publishMqtt } = await import('@rxfid/mqtt');
  const options = {
    reader,
    prefix: flags.mqttPrefix,
    username: process.env.RXFID_MQTT_USERNAME || undefined,
    password: process.env.RXFID_MQTT_PASSWORD || undefined,
    tls: await tlsOptions(flags),
    waitForBroker: flags.mqttWait,
    onConnection: connectionNotices(notices, flags.mqttWait === true),
  };

  return (events, queue) => {
    try {
      return publishMqtt(events, url, { ...options, ...queue });
    } catch (cause) {
      throw new UsageError(`Cannot use --mqtt: ${(cause as Error).message}`, { cause });
    }
  };
}

async function tlsOptions({ mqttCa, mqttCert, mqttKey }: StreamFlags): Promise<TlsOptions | undefined> {
  if (mqttCa === undefined && mqttCert === undefined) return undefined;
  const pem = async (path?: string): Promise<string | undefined> =>
    path === undefined ? undefined : readTextFile(path, MAX_PEM_BYTES);
  const passphrase = process.env.RXFID_MQTT_KEY_PASSPHRASE || undefined;
  return { ca: await pem(mqttCa), cert: await pem(mqttCert), key: await pem(mqttKey), passphrase };
}

function connectionNotices(notices: Notices, waitsAtFirst: boolean): (change: ConnectionChange) => void {
  let willRetry = waitsAtFirst;
  return ({ connected, error }) => {
    if (connected) notices.sayOften('broker up', () => 'Connected to the MQTT broker.');
    else if (willRetry && error) notices.sayOften('broker down', () => `${error.message} Trying again.`);
    willRetry ||= connected;
  };
}
