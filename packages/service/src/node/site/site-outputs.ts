import { readTextFile } from '@rxfid/files/node';
import type { TlsOptions } from '@rxfid/mqtt';
import { resolve } from 'node:path';
import type { DeliverOptions } from '../../delivery/deliver.js';
import { httpOutput } from '../../delivery/http-output.js';
import { mqttOutput } from '../../delivery/mqtt-output.js';
import type { Output } from '../../delivery/output.js';
import { messageOf } from '../../error.js';
import { HEALTH_TYPES } from '../../health/events.js';
import type { EventLog } from '../../log/event-log.js';
import { PRESENCE_TYPES } from '../../log/presence-events.js';
import { invalidSite, usingKey } from '../../site/check-site.js';
import type { Monitor } from '../../site/monitor.js';
import type { Site, SiteHttpOutput, SiteMqttOutput, SiteOutputBase } from '../../site/site.js';
import type { ServeOptions } from './options.js';

const MAX_PEM_BYTES = 4 * 2 ** 20;

const TYPES = { presence: PRESENCE_TYPES, reads: ['read'], health: HEALTH_TYPES };

type Surroundings = Required<Pick<ServeOptions, 'folder' | 'env'>>;

/** An output whose secrets have been read. It connects only in `open`, once the store is known to be this service's own. */
export interface PlannedOutput {
  readonly name: string;
  readonly delivery: DeliverOptions;
  open(log: EventLog, monitor: Monitor): Output;
}

export async function planOutputs(
  site: Site & { readonly name: string },
  own: Readonly<Record<string, Output>>,
  surroundings: Surroundings,
): Promise<PlannedOutput[]> {
  const planned = Object.entries(own).map(([name, output]): PlannedOutput => {
    if (Object.hasOwn(site.outputs ?? {}, name)) throw invalidSite(`There are two outputs named ${name}.`);
    return { name, delivery: deliveryOf({}), open: () => output };
  });
  for (const [name, config] of Object.entries(site.outputs ?? {})) {
    const open = await usingKey(`outputs.${name}`, () =>
      'http' in config ? planHttp(config, surroundings) : planMqtt(name, site.name, config, surroundings),
    );
    planned.push({ name, delivery: deliveryOf(config), open });
  }
  return planned;
}

function deliveryOf({ events = ['presence'], maxBatchSize, start, backoff }: SiteOutputBase): DeliverOptions {
  return { types: events.flatMap((kind) => TYPES[kind]), maxBatchSize, start, backoff };
}

function planHttp(config: SiteHttpOutput, { env }: Surroundings): PlannedOutput['open'] {
  const { http, epcis, timeoutMs } = config;
  const token = secretFrom(env, config.tokenEnv)?.trim();
  const output = httpOutput(http, { epcis, timeoutMs, token, secret: secretFrom(env, config.secretEnv) });
  return () => output;
}

async function planMqtt(
  output: string,
  siteName: string,
  config: SiteMqttOutput,
  surroundings: Surroundings,
): Promise<PlannedOutput['open']> {
  const { mqtt, prefix, clientId, backlogPerSecond } = config;
  const username = secretFrom(surroundings.env, config.usernameEnv);
  const password = secretFrom(surroundings.env, config.passwordEnv);
  const tls = config.tls && (await readTls(config.tls, surroundings));
  return (log, monitor) =>
    mqttOutput(mqtt, {
      name: siteName,
      prefix,
      clientId,
      backlogPerSecond,
      username,
      password,
      tls,
      present: config.present ? log : undefined,
      onConnection: ({ error }) => monitor.noteOutputError(output, error?.message),
      onPresentError: (error) =>
        monitor.say(`Output ${output} cannot keep its list of tags. ${messageOf(error)}`),
    });
}

async function readTls(
  tls: NonNullable<SiteMqttOutput['tls']>,
  { folder, env }: Surroundings,
): Promise<TlsOptions> {
  const pem = async (path?: string): Promise<string | undefined> =>
    path === undefined ? undefined : readTextFile(resolve(folder, path), MAX_PEM_BYTES);
  const passphrase = secretFrom(env, tls.passphraseEnv);
  return { ca: await pem(tls.ca), cert: await pem(tls.cert), key: await pem(tls.key), passphrase };
}

function secretFrom(env: Surroundings['env'], variable: string | undefined): string | undefined {
  if (variable === undefined) return undefined;
  if (!env[variable]) throw invalidSite(`The environment variable ${variable} is not set.`);
  return env[variable];
}
