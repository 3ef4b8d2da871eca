import type { Profile } from '@rxfid/codec';
import type { EpcisOptions } from '@rxfid/gs1';
import type { PresenceOptions } from '@rxfid/operators';
import type { Backoff } from '@rxfid/reader';

/** Which reads count. */
export interface SiteFilter {
  /** Reads weaker than this are ignored, as by `minRssi()`. */
  readonly minRssi?: number;
  /** Only tags that match one of these selectors count, as in `filterEpc()`. */
  readonly include?: readonly string[];
  /** Tags that match one of these selectors are ignored. */
  readonly exclude?: readonly string[];
}

/** One reader of a site. */
export interface SiteReader {
  /** Where it is, in the syntax of `resolvePort()`. */
  readonly port: string;
  /** The antennas to use, each 1 to 4. Default: whatever the reader is set to. */
  readonly antennas?: readonly number[];
  /** Up to four hex prefixes. The reader then reads only tags whose EPC starts with one of them. */
  readonly prefix?: string | readonly string[];
  /** Settings to apply each time that it is opened, as in a profile. */
  readonly settings?: Profile;
  /** Which of its reads count. Each key takes the place of the site's. */
  readonly filter?: SiteFilter;
  /** How long it may take to begin answering after its port opens. Default: 2,000. */
  readonly readyTimeoutMs?: number;
}

/** What every output of a site has. */
export interface SiteOutputBase {
  /** The kinds of event to send. Default: `presence`. */
  readonly events?: readonly ('presence' | 'reads' | 'health')[];
  /** The most events in a batch, up to 1,000. Default: 100. */
  readonly maxBatchSize?: number;
  /** Whether a new output starts with the oldest stored event or with the next one. Default: `oldest`. */
  readonly start?: 'oldest' | 'next';
  /** How long to wait after a failure. Default: from 500 ms up to 30 s. */
  readonly backoff?: Omit<Backoff, 'random'>;
}

/** An output that POSTs batches. */
export interface SiteHttpOutput extends SiteOutputBase {
  /** The URL. */
  readonly http: string;
  /** The environment variable that holds a bearer token. */
  readonly tokenEnv?: string;
  /** The environment variable that holds the secret for HMAC signatures. */
  readonly secretEnv?: string;
  /** Sends EPCIS 2.0 documents made with these options. */
  readonly epcis?: EpcisOptions;
  /** How long one request may take. Default: 10,000. */
  readonly timeoutMs?: number;
}

/** An output that publishes to an MQTT broker. */
export interface SiteMqttOutput extends SiteOutputBase {
  /** The broker's URL. */
  readonly mqtt: string;
  /** The topic levels before the site's name. Default: `rxfid`. */
  readonly prefix?: string;
  /** Default: the prefix and the site's name. */
  readonly clientId?: string;
  /** Whether to keep a retained list of the present tags. Default: `false`. */
  readonly present?: boolean;
  /** How many messages of a backlog are sent each second. Default: 500. */
  readonly backlogPerSecond?: number;
  /** The environment variable that holds the user's name. */
  readonly usernameEnv?: string;
  /** The environment variable that holds the password. */
  readonly passwordEnv?: string;
  /** The paths of PEM files, and the environment variable that holds the key's passphrase. */
  readonly tls?: Readonly<Partial<Record<'ca' | 'cert' | 'key' | 'passphraseEnv', string>>>;
}

/** The contents of a site file. */
export interface Site {
  /** The version of the format. */
  readonly version: 1;
  /** The site's name, on the live page and in MQTT topics. Default: the computer's name. */
  readonly name?: string;
  /** The path of the event log. */
  readonly store: string;
  /** The address and port of the HTTP API. Default: `127.0.0.1:8080`. */
  readonly listen?: string | number;
  /** Further names that a request's `Host` may have on loopback, such as that of a reverse proxy. */
  readonly hosts?: readonly string[];
  /** The readers, by name. */
  readonly readers: Readonly<Record<string, SiteReader>>;
  /** Where events go, by name. */
  readonly outputs?: Readonly<Record<string, SiteHttpOutput | SiteMqttOutput>>;
  /** Which reads count. */
  readonly filter?: SiteFilter;
  /** The options of `presence()`. With the key `tid`, every tag's TID is read. */
  readonly presence?: Omit<PresenceOptions, 'key' | 'scheduler' | 'onEvict' | 'present'> &
    Readonly<Partial<Record<'key', 'epc' | 'tid' | 'epc-antenna'>>>;
  /** Stores reads too, at most one for each tag and antenna in `windowMs`. */
  readonly reads?: Readonly<Record<'windowMs', number>>;
  /** When the oldest events are deleted. Default: after 30 days, or past 512 megabytes of 1,048,576 bytes. */
  readonly retention?: Readonly<Partial<Record<'days' | 'megabytes', number>>>;
  /** When an antenna counts as quiet, and an output as behind. Default: after ten minutes, and after one. */
  readonly health?: Readonly<Partial<Record<'antennaQuietAfterMs' | 'outputBehindAfterMs', number>>>;
}
