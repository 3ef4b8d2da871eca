import type { InventoryMode } from '@rxfid/reader';
import { resolve } from 'node:path';
import { UsageError } from '../../failure.js';
import type { ScanFlags, StreamFlags } from './stream-flags.js';

const DESCRIPTORS = 4;

/** How a field of the flags, or a library's option of the same name, is typed. */
export function flagName(field: string): string {
  return `--${field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Refuses flags that would do nothing without another. */
export function checkStreamFlags(flags: StreamFlags): void {
  needs(
    flags,
    ['readPoint', 'bizLocation', 'bizStep', 'timeZone'],
    flags.format === 'epcis',
    '--format epcis',
  );
  needs(
    flags,
    ['mqttPrefix', 'mqttCa', 'mqttCert', 'mqttKey', 'mqttWait'],
    flags.mqtt !== undefined,
    '--mqtt',
  );
  needs(
    flags,
    ['output'],
    flags.format !== 'table' && flags.format !== 'none',
    'a format other than table or none',
  );
  needs(flags, ['mqttCert'], flags.mqttKey !== undefined, '--mqtt-key');
  needs(flags, ['mqttKey'], flags.mqttCert !== undefined, '--mqtt-cert');
  if (flags.passes && (flags.presence || flags.dedupe !== undefined || flags.format === 'epcis')) {
    throw new UsageError('--passes does not go with --presence, --dedupe or --format epcis.');
  }
  if (Object.keys(flags.read ?? {}).length > DESCRIPTORS) {
    throw new UsageError(`--read takes up to ${DESCRIPTORS} reads.`);
  }
}

export function checkScanFlags(flags: ScanFlags, isReplay: boolean): void {
  needs(flags, ['speed'], isReplay, 'a replay:<capture> port');
  needs(flags, ['q', 'attenuation', 'mask'], !isReplay, 'a reader, not a replay');
  needs(flags, ['overwrite'], (flags.record ?? flags.output) !== undefined, '--record or --output');
  if (
    flags.record !== undefined &&
    flags.output !== undefined &&
    resolve(flags.record) === resolve(flags.output)
  ) {
    throw new UsageError('--record and --output name the same file.');
  }
  if (isReplay && flags.record !== undefined) {
    throw new UsageError('--record cannot record a replay. Copy the capture instead.');
  }
  if (!isReplay && flags.key === 'tid' && !flags.read?.tid)
    throw new UsageError('--key tid needs --read tid.');

  const needsMode = (field: keyof ScanFlags, ...modes: InventoryMode[]): void =>
    needs(flags, [field], !flags.mode || modes.includes(flags.mode), `one of the modes ${modes.join(', ')}`);
  needsMode('prefix', 'T', 'T3', 'T4', 'T5', 'T6');
  needsMode('mask', 'T', 'T3', 'T4', 'T5', 'T6');
  needsMode('read', 'T', 'T5', 'T6');
  needsMode('minRssi', 'T2', 'T4', 'T6');
}

function needs<Flags>(flags: Flags, fields: (keyof Flags & string)[], isMet: boolean, what: string): void {
  const given = fields.find((field) => flags[field] !== undefined);
  if (given !== undefined && !isMet) throw new UsageError(`${flagName(given)} needs ${what}.`);
}
