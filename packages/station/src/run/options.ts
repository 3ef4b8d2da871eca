import {
  antennaType,
  checkOrThrow,
  finite,
  flag,
  hex,
  list,
  object,
  ruled,
  withMethod,
} from '@rxfid/codec/internal';
import { invalidArgument } from '../error.js';
import type { Journal } from '../journal/journal.js';

/** How a station works. */
export interface StationOptions {
  /** Where progress is kept, so that no row is given out twice. */
  readonly journal: Journal;
  /** By how much the tag must beat every other, from 1 to 30 in the reader's relative dB. Not used on a tray. Default: 6. */
  readonly nearestByDb?: number;
  /** Weaker tags are left alone, from 0 to 33. Default: 15. */
  readonly minRssi?: number;
  /** The antenna, 1 to 4. Default: those that the reader uses. */
  readonly antenna?: number;
  /** Encodes every blank tag in the field, each by its TID, in place of the nearest tag. Default: false. */
  readonly tray?: boolean;
  /** On a tray, a tag is blank if its EPC starts with one of these, in hex. Default: the usual EPCs from the factory. */
  readonly blankPrefixes?: readonly string[];
  /** Also encodes chips whose TID has no serial. It cannot be used on a tray. Default: false. */
  readonly allowNoSerial?: boolean;
  /** Tries BlockWrite first, which is quicker on chips that have it. Default: false. */
  readonly blockWrite?: boolean;
  /** Makes the station finish the tag in hand, and then complete. */
  readonly signal?: AbortSignal;
}

export type Settings = StationOptions &
  Required<Pick<StationOptions, 'nearestByDb' | 'minRssi' | 'blankPrefixes'>>;

/** Most chips leave the factory with an EPC that is made of their TID, or of zeros. The last is Impinj's. */
const FACTORY_PREFIXES = ['E2', '0'.repeat(24), 'F'.repeat(24), '300833B2DDD9'];

const optionsType = ruled(
  object(
    { journal: withMethod('append', 'a journal') },
    {
      nearestByDb: finite(1, 30),
      minRssi: finite(0, 33),
      antenna: antennaType,
      tray: flag(),
      blankPrefixes: list(
        hex('1 to 124 hex digits', (digits) => digits >= 1 && digits <= 124),
        1,
        100,
      ),
      allowNoSerial: flag(),
      blockWrite: flag(),
      signal: withMethod('addEventListener', 'an AbortSignal'),
    },
  ),
  ({ tray, allowNoSerial, blankPrefixes }) => {
    if (tray && allowNoSerial)
      return 'cannot have allowNoSerial with tray, where tags are told apart by their serials';
    return blankPrefixes && !tray ? 'has blankPrefixes, which needs tray' : undefined;
  },
);

export function checkOptions(options: StationOptions): Settings {
  const checked = checkOrThrow(optionsType, options, 'The options object', invalidArgument) as StationOptions;
  const { nearestByDb = 6, minRssi = 15, blankPrefixes = FACTORY_PREFIXES } = checked;
  return { ...checked, nearestByDb, minRssi, blankPrefixes };
}
