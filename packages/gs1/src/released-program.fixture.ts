// A program as it could be written against the first release. It must go on compiling, and never meet a missing URI.
import { decodeEpc, encodeEpc, epcMatcher } from './index.js';
import type { EncodeOptions, EpcIdentity, EpcScheme, NonGs1Reason } from './index.js';

const BITS: Record<EpcScheme, number | 'variable'> = {
  'sgtin-96': 96,
  'sgtin-198': 198,
  'sscc-96': 96,
  'sgln-96': 96,
  'sgln-195': 195,
  'grai-96': 96,
  'grai-170': 170,
  'giai-96': 96,
  'giai-202': 202,
  'gsrn-96': 96,
  'gsrnp-96': 96,
  'gdti-96': 96,
  'gdti-174': 174,
  'cpi-96': 96,
  'cpi-var': 'variable',
  'sgcn-96': 96,
  'itip-110': 110,
  'itip-212': 212,
  'gid-96': 96,
  'usdod-96': 96,
  'adi-var': 'variable',
};

const IS_A_TAG: Record<NonGs1Reason, boolean> = {
  iso: true,
  'unknown-header': true,
  'too-few-bits': true,
  'bad-partition': true,
  'bad-field': true,
  'trailing-data': true,
  'pc-and-epc': false,
  'invalid-hex': false,
};

const matches: (identity: EpcIdentity) => boolean = epcMatcher('urn:epc:idpat:gdti:*.*.*');

export function summarise(epc: string): string {
  const identity = decodeEpc(epc);
  if (!identity.ok) return IS_A_TAG[identity.reason] ? `other: ${identity.rawUri}` : 'no tag';
  const options: EncodeOptions = { filter: identity.filter, scheme: identity.scheme };
  const scheme: EpcScheme | undefined = options.scheme;
  const again = encodeEpc(identity.idUri, options);
  return [identity.tagUri.split(':')[3], scheme && BITS[scheme], matches(identity), again === epc].join(' ');
}
