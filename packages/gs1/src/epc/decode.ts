import { quote } from '../error.js';
import { elementsOf, formatKey } from '../keys/format.js';
import { layoutOf } from '../keys/layouts.js';
import { readBinary, type Decoded } from '../schemes/binary.js';
import type { Scheme } from '../schemes/table.js';
import { cleanHex, cleanTypedHex } from './hex-text.js';
import type { EpcIdentity, Gs1Identity, NonGs1Identity, NonGs1Reason } from './identity.js';
import { afiOf } from './pc.js';
import { formatRawUri } from './raw-uri.js';
import { formatIdUri, formatTagUri } from './uri.js';

/** An EPC that is known to be hex. */
export interface EpcInput {
  readonly hex: string;
  /** The AFI, if the PC word marks the tag as ISO. */
  readonly afi?: string;
  /** It came without a PC word. The standard ignores surplus bits on a tag, but in typed text they are more likely a slip. */
  readonly isTyped: boolean;
}

/** The headers of the "+" and "++" schemes. */
const VERSION_2_HEADER = /^(E[6-9A-F]|F[0-9A-D])/;

/**
 * Says what an EPC identifies, or why it is not a GS1 EPC. Never throws. It knows the 21 schemes of the Tag Data
 * Standard 1.13, which all have a tag URI. {@link describeEpc} also knows the "+" schemes, ISO tags and text.
 *
 * Pass the PC word whenever you have it: it marks ISO tags, and it settles where the EPC starts and ends. Without
 * it, `epc` is taken for typed text, and is also checked for a PC word in front and for stray digits behind.
 *
 * @param epc - Hex in either case. Spaces, colons, hyphens and `0x` are ignored.
 * @param pc - The tag's PC word, as four hex digits.
 *
 * @example
 * ```ts
 * import { decodeEpc } from '@rxfid/gs1';
 *
 * const identity = decodeEpc('3074257BF7194E4000001A85');
 * console.log(identity.ok ? identity.gtin : identity.message); // 80614141123458
 * ```
 */
export function decodeEpc(epc: string, pc?: string): EpcIdentity {
  const input = checkInput(epc, pc);
  if ('ok' in input) return input;
  const { hex, afi, isTyped } = input;
  if (afi !== undefined) return notGs1(hex, 'iso', `its PC word marks it as ISO, with the AFI ${afi}`, afi);
  if (VERSION_2_HEADER.test(hex)) return notDecodedHere(hex, 'a scheme of version 2');
  if (hex.startsWith('3A')) return notDecodedHere(hex, 'gdti-113');

  const decoded = readBinary(hex);
  if ('problem' in decoded) return notGs1(hex, decoded.reason, decoded.problem);
  if (isTyped && !decoded.restIsZero) return trailingData(hex, decoded.scheme.name, decoded.bits);
  // The one scheme that is no EpcScheme, gdti-113, was turned away above.
  return { ok: true, ...identityOf(hex, decoded) } as Gs1Identity;
}

export function checkInput(epc: string, pc: string | undefined): EpcInput | NonGs1Identity {
  if (pc !== undefined && !(typeof pc === 'string' && /^[0-9A-F]{4}$/i.test(pc))) {
    return { ok: false, reason: 'invalid-hex', message: `The PC word ${quote(pc)} is not four hex digits.` };
  }
  const hex = pc === undefined ? cleanTypedHex(epc) : cleanHex(epc);
  if (typeof hex === 'string')
    return { hex, afi: pc === undefined ? undefined : afiOf(pc), isTyped: pc === undefined };
  if (hex.reason === 'invalid-hex') return { ok: false, ...hex };
  return { ok: false, reason: hex.reason, message: hex.message, hex: hex.epc, pc: hex.pc };
}

export function notGs1(hex: string, reason: NonGs1Reason, problem: string, afi?: string): NonGs1Identity {
  return { ok: false, reason, message: `Not a GS1 EPC: ${problem}.`, hex, rawUri: formatRawUri(hex, afi) };
}

export function trailingData(hex: string, scheme: string, bits: number): NonGs1Identity {
  return notGs1(hex, 'trailing-data', `${scheme} ends after ${bits} bits, and what follows is not zero`);
}

function notDecodedHere(hex: string, scheme: string): NonGs1Identity {
  const message = `The header ${hex.slice(0, 2)} is that of ${scheme}, which describeEpc decodes and decodeEpc does not.`;
  return { ok: false, reason: 'unknown-header', message, hex, rawUri: formatRawUri(hex) };
}

export function identityOf(
  hex: string,
  { scheme, values }: Decoded,
): Omit<Gs1Identity, 'ok' | 'scheme'> & { readonly scheme: Scheme['name'] } {
  const identityValues = values.slice(scheme.filterFields);
  const names = scheme.fields.slice(scheme.filterFields).map(({ name }) => name);
  const layout = layoutOf(scheme.family);
  return {
    hex,
    scheme: scheme.name,
    ...(scheme.filterFields > 0 && { filter: Number(values[0]) }),
    tagUri: formatTagUri(scheme, values),
    idUri: formatIdUri(scheme, identityValues),
    fields: Object.fromEntries(names.map((name, index) => [name, identityValues[index]])),
    ...(layout && formatKey(layout, elementsOf(layout, identityValues))),
  };
}
