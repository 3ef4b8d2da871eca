import * as t from 'io-ts';
import { object, pick } from '../schema/structures.js';
import { oneOf } from '../schema/values.js';
import { define } from './command.js';
import { parseNumber, taken, whole } from './reply.js';
import type { Setting } from './setting.js';

/** The timing and coding of the radio link to the tags. */
export interface AirProtocol {
  /** The length of the reader's shortest symbol. */
  readonly tariUs: 6.25 | 12.5 | 25;
  /** The coding of the tag's reply. More Miller cycles are slower and more robust. */
  readonly modulation: 'FM0' | 'M2' | 'M4' | 'M8';
  /** The tag's backscatter frequency. */
  readonly linkFrequencyKhz: 40 | 160 | 256 | 320 | 640;
}

/** The manual's recommendations: `normal` use, `dense` among other readers (the default), `fast` for few tags. */
export type AirProtocolPreset = 'normal' | 'dense' | 'fast';

const TARIS = [6.25, 12.5, 25] as const;
const MODULATIONS = ['FM0', 'M2', 'M4', 'M8'] as const;
const LINK_FREQUENCIES = [40, 160, 256, 320, 640] as const;

const PRESETS: Record<AirProtocolPreset, AirProtocol> = {
  normal: { tariUs: 25, modulation: 'M4', linkFrequencyKhz: 256 },
  dense: { tariUs: 25, modulation: 'M8', linkFrequencyKhz: 160 },
  fast: { tariUs: 12.5, modulation: 'M2', linkFrequencyKhz: 256 },
};

const inFull = object({
  tariUs: oneOf(...TARIS),
  modulation: oneOf(...MODULATIONS),
  linkFrequencyKhz: oneOf(...LINK_FREQUENCIES),
});

function expand(protocol: AirProtocol | AirProtocolPreset): AirProtocol {
  return typeof protocol === 'string' ? PRESETS[protocol] : protocol;
}

export const airProtocol: Setting<AirProtocol | AirProtocolPreset> = define({
  syntax: 'P[<tari><mode><lf>]',
  summary: 'Air protocol: Tari, modulation and link frequency',
  evidence: 'manual',
  subject: 'airProtocol',
  params: pick<AirProtocol | AirProtocolPreset | undefined>('a preset or an air protocol', (value) => {
    if (value === undefined) return t.undefined;
    return t.UnknownRecord.is(value) ? inFull : oneOf('normal', 'dense', 'fast');
  }),
  encode: (protocol) => {
    if (protocol === undefined) return 'P';
    const { tariUs, modulation, linkFrequencyKhz } = expand(protocol);
    return `P${TARIS.indexOf(tariUs)}${MODULATIONS.indexOf(modulation)}${LINK_FREQUENCIES.indexOf(linkFrequencyKhz)}`;
  },
  decode: (reply, protocol) => {
    const reportedKhz = parseNumber(reply.text('LF') ?? '');
    const answer = whole({
      tariUs: TARIS.find((tari) => tari === parseNumber(reply.text('TARI') ?? '')),
      modulation: MODULATIONS.find((name) => name === reply.text('M')),
      // The reader reports 256 kHz as 250.
      linkFrequencyKhz: LINK_FREQUENCIES.find((khz) => khz === (reportedKhz === 250 ? 256 : reportedKhz)),
    });
    return taken<AirProtocol>(answer, protocol === undefined ? {} : expand(protocol));
  },
});
