import type { InventoryMode } from '@rxfid/reader';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { durationMs, wholeNumber } from '../../arguments.js';
import type { PortFlags } from '../../port-flags.js';
import { addFilterFlags, addRadioFlags, type FilterFlags, type RadioFlags } from './selection-flags.js';
import * as values from './values.js';

const FORMATS = ['table', 'ndjson', 'csv', 'xlsx', 'epcis', 'none'] as const;
const KEYS = ['epc', 'tid', 'epc-antenna'] as const;
const POLICIES = ['pause', 'keep-latest', 'drop-oldest', 'fail'] as const;

export type Format = (typeof FORMATS)[number];

/** The flags that `scan` and `decode` share. Lengths of time are in milliseconds. */
export interface StreamFlags extends FilterFlags {
  readonly read?: values.MemoryReads;
  readonly dedupe?: number;
  readonly presence?: true;
  readonly arriveAfter?: number;
  readonly departAfter?: number;
  readonly passes?: true;
  readonly passQuiet?: number;
  readonly passInterval?: number;
  readonly key?: (typeof KEYS)[number];
  readonly maxTags?: number;
  readonly format?: Format;
  readonly output?: string;
  readonly overwrite?: true;
  readonly gs1?: true;
  readonly emptyRounds?: true;
  readonly name?: string;
  readonly readPoint?: string;
  readonly bizLocation?: string;
  readonly bizStep?: string;
  readonly timeZone?: string;
  readonly mqtt?: string;
  readonly mqttPrefix?: string;
  readonly mqttCa?: string;
  readonly mqttCert?: string;
  readonly mqttKey?: string;
  readonly mqttWait?: true;
  readonly trace?: true;
  readonly whenFull?: (typeof POLICIES)[number];
  readonly queue?: number;
}

export interface ScanFlags extends StreamFlags, RadioFlags, PortFlags {
  readonly duration?: number;
  readonly rounds?: number;
  readonly mode?: InventoryMode;
  readonly q?: number | 'auto';
  readonly reconnect: boolean;
  readonly record?: string;
  readonly speed?: number;
  readonly demo?: true;
}

export interface DecodeFlags extends StreamFlags {
  readonly startTime?: number;
}

/** The flags that most scans need come first, so that they are on the first screen of its help. */
export function addScanFlags(scan: Command): void {
  scan
    .optionsGroup('Common:')
    .option('--duration <time>', 'stop after this long, such as 2s or 1m30s', durationMs)
    .option(
      '--read <memory>',
      'also read tid, user (2 words) or [NAME=]BANK:ADDRESS:WORDS; may be repeated',
      values.memoryReads,
    );
  addCommonFlags(scan);
  addRadioFlags(addFilterFlags(scan.optionsGroup('Choosing tags:')))
    .optionsGroup('The inventory:')
    .option('--rounds <n>', 'stop after this many rounds on each antenna', wholeNumber(1, 1e9))
    .option(
      '--q <0-8>',
      'fix the slots of a round at 2^q (default: auto, which fits them to the tags in range)',
      slotExponent,
    )
    .option('--mode <mode>', "fix the reader's inventory command: T, or T1 to T6", inventoryMode)
    .option('--no-reconnect', 'fail when the link is lost');
  addStreamFlags(scan);
  scan
    .optionsGroup('Slow output:')
    .addOption(
      new Option('--when-full <policy>', 'what a full queue does; the default pauses the radio').choices(
        POLICIES,
      ),
    )
    .option('--queue <n>', 'how many events may wait (default: 1000; MQTT 10000)', wholeNumber(1, 1e6))
    .optionsGroup('Captures:')
    .option('--record <file>', 'also write a capture, which replay: and decode can play')
    .option('--speed <factor>', 'for replay:, such as 10 or max (default: 1)', values.speed)
    .option('--trace', 'print what crosses the wire to stderr, without passwords')
    .addOption(new Option('--demo', 'with no terminal, end after a moment with a table').hideHelp());
}

export function addDecodeFlags(decode: Command): void {
  addCommonFlags(decode.optionsGroup('Common:'));
  decode
    .optionsGroup('Input:')
    .option('--start-time <time>', 'when a log with no dates began, such as 2026-12-20T09:30', values.instant)
    .option('--read <memory>', "name a log's XRD0, XRD1 and so on, such as tid,user", values.memoryReads)
    .option('--trace', "print a capture's records to stderr");
  addFilterFlags(decode.optionsGroup('Choosing tags:'));
  addStreamFlags(decode);
}

function addCommonFlags(command: Command): void {
  const format = new Option(
    '--format <format>',
    'by default a table in a terminal, otherwise ndjson; for a spreadsheet use xlsx, as csv loses digits there',
  );
  command
    .option('--gs1', 'add what each EPC identifies: GTIN, serial, URIs or text')
    .option('--dedupe <time>', 'one read of each tag in this time, such as 2s', durationMs)
    .option('--presence', 'arrived, moved and departed events in place of reads')
    .addOption(format.choices(FORMATS))
    .option('--output <file>', 'write to this file; .csv and .xlsx choose the format');
}

function addStreamFlags(command: Command): void {
  command
    .optionsGroup('Presence and passes:')
    .addOption(
      presenceOption('--arrive-after <reads>', 'the reads that an arrival needs (default: 1)').argParser(
        wholeNumber(1, 1e6),
      ),
    )
    .addOption(
      presenceOption(
        '--depart-after <time>',
        'the silence before a departure (default: from 3s, as the field needs)',
      ).argParser(durationMs),
    )
    .option('--passes', 'one event for each time that a tag goes past, stamped at its strongest read')
    .addOption(passOption('--pass-quiet <time>', 'the silence that ends a pass (default: 2s)'))
    .addOption(
      passOption('--pass-interval <time>', "the least time between a tag's passes, such as the fastest lap"),
    )
    .addOption(new Option('--key <key>', 'what tells tags apart; epc by default').choices(KEYS))
    .option('--max-tags <n>', 'how many tags to follow (default: 250000)', wholeNumber(1, 5e6))

    .optionsGroup('Output:')
    .option('--overwrite', 'replace a file without asking')
    .option('--empty-rounds', 'also give an event for each round that found no tag')
    .option('--name <name>', "the reader's name in MQTT topics and EPCIS (default: host and port)")

    .optionsGroup('EPCIS, for --format epcis:')
    .option('--read-point <uri>', 'where tags are seen; {antenna} and {reader} are filled in')
    .option('--biz-location <uri>', 'where they are afterwards')
    .option('--biz-step <step>', 'of arrivals and moves, such as receiving (default: arriving)')
    .option('--time-zone <zone>', 'such as Europe/Berlin or -05:00 (default: +00:00)')

    .optionsGroup('MQTT, with RXFID_MQTT_USERNAME and RXFID_MQTT_PASSWORD from the environment:')
    .option('--mqtt <url>', 'also publish to this broker, such as mqtt://localhost')
    .option('--mqtt-prefix <topic>', "the topic levels before the reader's name (default: rxfid)")
    .option('--mqtt-ca <file>', "the authority that signed the broker's certificate, in PEM")
    .option('--mqtt-cert <file>', 'a client certificate')
    .option('--mqtt-key <file>', 'its key; any passphrase is in RXFID_MQTT_KEY_PASSPHRASE')
    .option('--mqtt-wait', 'keep trying if the broker is away at the start');
}

function presenceOption(flags: string, description: string): Option {
  return new Option(flags, description).implies({ presence: true });
}

function passOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(durationMs).implies({ passes: true });
}

function inventoryMode(text: string): InventoryMode {
  if (/^T[1-6]?$/i.test(text)) return text.toUpperCase() as InventoryMode;
  throw new InvalidArgumentError('Give T, or T1 to T6.');
}

function slotExponent(text: string): number | 'auto' {
  return /^auto$/i.test(text) ? 'auto' : wholeNumber(0, 8)(text);
}
