import {
  antennaType,
  finite,
  flag,
  hex,
  integer,
  list,
  matching,
  MAX_DELAY_MS,
  object,
  oneOf,
  pick,
  positive,
  profileType,
  refine,
  ruled,
} from '@rxfid/codec/internal';
import { epcMatcher } from '@rxfid/gs1';
import { presence } from '@rxfid/operators';
import * as t from 'io-ts';
import { httpOutput } from '../delivery/http-output.js';
import { messageOf } from '../error.js';
import { namedType, nameType } from '../options.js';
import type { Site, SiteHttpOutput, SiteMqttOutput } from './site.js';

const MAX_READERS = 256;
const MAX_OUTPUTS = 32;

/** Adds the check that a part makes of its own options, so that each rule is written once. */
function acceptedBy<Value>(type: t.Type<Value>, part: (value: Value) => unknown): t.Type<Value> {
  return ruled(type, (value) => {
    try {
      part(value);
      return undefined;
    } catch (error) {
      return `is wrong. ${messageOf(error).replace(/\.$/, '')}`;
    }
  });
}

const text = matching(/^[^\p{Cc}]{1,4096}$/u, 'a line of text');
const delayMs = integer(1, MAX_DELAY_MS);
// The value is not quoted, as a wrong one is likely to be the secret itself.
const variable = ruled(t.string, (name) =>
  /^[A-Z_][A-Z\d_]*$/.test(name) ? undefined : 'must be the name of an environment variable, in capitals',
);
const anyObject = refine('an object', t.UnknownRecord.is);

const selectors = acceptedBy(list(text, 1, 1000), epcMatcher);
const filter = object({}, { minRssi: finite(), include: selectors, exclude: selectors });

const prefix = hex('1 to 63 hex digits', (digits) => digits >= 1 && digits <= 63);
const reader = ruled(
  object(
    { port: text },
    {
      antennas: list(antennaType, 1, 4),
      prefix: pick<string | readonly string[]>('hex', (value) =>
        Array.isArray(value) ? list(prefix, 1, 4) : prefix,
      ),
      settings: profileType,
      filter,
      readyTimeoutMs: delayMs,
    },
  ),
  ({ settings }) =>
    settings?.masks && 'cannot have masks in its settings, as each inventory resets them. Use prefix',
);

const delivery = {
  events: list(oneOf('presence', 'reads', 'health'), 1, 3),
  maxBatchSize: integer(1, 1000),
  start: oneOf('oldest', 'next'),
  backoff: object({}, { initialDelayMs: delayMs, maxDelayMs: delayMs }),
};

const http = acceptedBy(
  object(
    { http: acceptedBy(text, (url) => httpOutput(url)) },
    { ...delivery, tokenEnv: variable, secretEnv: variable, epcis: anyObject, timeoutMs: delayMs },
  ),
  ({ http: url, epcis }) => httpOutput(url, { epcis }),
);

const mqtt = object(
  {
    mqtt: ruled(text, (url) =>
      /^(mqtts?|wss?):\/\/./i.test(url) ? undefined : 'must start with mqtt://, mqtts://, ws:// or wss://',
    ),
  },
  {
    ...delivery,
    prefix: text,
    clientId: text,
    present: flag(),
    backlogPerSecond: integer(1),
    usernameEnv: variable,
    passwordEnv: variable,
    tls: object({}, { ca: text, cert: text, key: text, passphraseEnv: variable }),
  },
);

const output = pick<SiteHttpOutput | SiteMqttOutput>('an object with "http" or "mqtt"', (value) => {
  if (!t.UnknownRecord.is(value)) return undefined;
  return 'mqtt' in value ? mqtt : http;
});

const presenceOptions = acceptedBy(
  object(
    {},
    {
      arriveAfterReads: finite(),
      arriveAfterMs: finite(),
      departAfterMs: finite(),
      maxDepartAfterMs: finite(),
      moveAfterReads: finite(),
      moveMarginDb: finite(),
      moveHoldMs: finite(),
      moveDecayDbPerSecond: finite(),
      maxTags: finite(),
      key: oneOf('epc', 'tid', 'epc-antenna'),
    },
  ),
  (options) => presence(options),
);

export const siteType: t.Type<Site> = ruled<Site>(
  object(
    { version: oneOf(1), store: text, readers: namedType(reader, 1, MAX_READERS) },
    {
      name: nameType,
      listen: pick<string | number>('an address', (value) =>
        typeof value === 'number' ? integer(0, 65_535) : text,
      ),
      hosts: list(matching(/^[\w.-]{1,253}$/, 'a host name without a port'), 0, 32),
      outputs: namedType(output, 0, MAX_OUTPUTS),
      filter,
      presence: presenceOptions,
      reads: object({ windowMs: delayMs }),
      retention: object({}, { days: positive(), megabytes: integer(1, 1_000_000) }),
      health: object({}, { antennaQuietAfterMs: positive(), outputBehindAfterMs: positive() }),
    },
  ),
  (site) => sharedPort(site) ?? missingReads(site) ?? sharedTopics(site),
);

function sharedPort({ readers }: Site): string | undefined {
  const ports = Object.values(readers).map(({ port }) => port);
  const shared = ports.findIndex((port, at) => !/^(sim|replay)\b/i.test(port) && ports.indexOf(port) < at);
  return shared < 0 ? undefined : `gives readers.${Object.keys(readers)[shared]}.port to another reader too`;
}

function missingReads({ outputs = {}, reads }: Site): string | undefined {
  const name = Object.keys(outputs).find((key) => outputs[key]?.events?.includes('reads'));
  if (name === undefined || reads) return undefined;
  return `stores no reads for outputs.${name}.events. Add "reads": { "windowMs": 1000 }`;
}

/** Two connections with one client id would keep pushing each other off the broker. */
function sharedTopics({ outputs = {} }: Site): string | undefined {
  const clients = Object.values(outputs).map((one) =>
    'mqtt' in one ? `${one.mqtt} ${one.clientId ?? one.prefix ?? 'rxfid'}` : undefined,
  );
  const shared = clients.findIndex((client, at) => client !== undefined && clients.indexOf(client) < at);
  return shared < 0
    ? undefined
    : `needs a prefix for outputs.${Object.keys(outputs)[shared]}, as another output uses its broker`;
}
