import { quote } from '../error.js';
import { formatKey } from '../keys/format.js';
import { readBinary, type Decoded } from '../schemes/binary.js';
import { cleanHex, cleanTypedHex } from './hex-text.js';
import type { EpcIdentity, Gs1Identity, NonGs1Identity, NonGs1Reason } from './identity.js';
import { afiOf } from './pc.js';
import { formatRawUri } from './raw-uri.js';
import { formatIdUri, formatTagUri } from './uri.js';

/**
 * Says what an EPC identifies, or why it is not a GS1 EPC. Never throws.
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
  if (pc !== undefined && !(typeof pc === 'string' && /^[0-9A-F]{4}$/i.test(pc))) {
    return { ok: false, reason: 'invalid-hex', message: `The PC word ${quote(pc)} is not four hex digits.` };
  }
  const hex = pc === undefined ? cleanTypedHex(epc) : cleanHex(epc);
  if (typeof hex !== 'string') {
    if (hex.reason === 'invalid-hex') return { ok: false, ...hex };
    return { ok: false, reason: hex.reason, message: hex.message, hex: hex.epc, pc: hex.pc };
  }

  const afi = pc === undefined ? undefined : afiOf(pc);
  if (afi !== undefined) return notGs1(hex, 'iso', `its PC word marks it as ISO, with the AFI ${afi}`, afi);

  const decoded = readBinary(hex);
  if ('problem' in decoded) return notGs1(hex, decoded.reason, decoded.problem);
  // The standard ignores surplus bits on a tag. In typed text they are more likely a slip.
  if (pc === undefined && !decoded.restIsZero) {
    const problem = `${decoded.scheme.name} ends after ${decoded.bits} bits, and what follows is not zero`;
    return notGs1(hex, 'trailing-data', problem);
  }
  return identityOf(hex, decoded);
}

function notGs1(hex: string, reason: NonGs1Reason, problem: string, afi?: string): NonGs1Identity {
  return { ok: false, reason, message: `Not a GS1 EPC: ${problem}.`, hex, rawUri: formatRawUri(hex, afi) };
}

function identityOf(hex: string, { scheme, values }: Decoded): Gs1Identity {
  const identityValues = values.slice(scheme.filterFields);
  const names = scheme.fields.slice(scheme.filterFields).map(({ name }) => name);
  return {
    ok: true,
    hex,
    scheme: scheme.name,
    ...(scheme.filterFields > 0 && { filter: Number(values[0]) }),
    tagUri: formatTagUri(scheme, values),
    idUri: formatIdUri(scheme, identityValues),
    fields: Object.fromEntries(names.map((name, index) => [name, identityValues[index]])),
    ...formatKey(scheme.family, identityValues),
  };
}
