import { checkInput, notGs1, trailingData, type EpcInput } from '../epc/decode.js';
import { cleanHex } from '../epc/hex-text.js';
import type { NonGs1Identity } from '../epc/identity.js';
import { formatRawUri } from '../epc/raw-uri.js';
import { readIsoIdentifier } from '../other/iso.js';
import { readRailVehicle } from '../other/rail.js';
import { hexToText } from '../other/text.js';
import { readPlus } from '../plus/read.js';
import { readBinary } from '../schemes/binary.js';
import type { EpcDescription, Gs1Description, UnknownDescription } from './description.js';
import { describePlus, describeWithUris } from './gs1.js';

/** What people write on tags, and chance seldom does. */
const PLAIN_TEXT = /^[0-9A-Za-z][\w .:/#-]*$/;
/** Any printable bytes are taken for text from this length on. One random EPC in a thousand or so has that many in a row. */
const SURE_TEXT_LENGTH = 7;
/** A small serial number after zeros is often one to three letters by chance. */
const MIN_LENGTH_AFTER_ZEROS = 4;

/**
 * Says what an EPC is, whichever standard it follows: GS1 in any scheme, ISO, a rail vehicle's, or plain text. Never
 * throws. It takes the same input as {@link decodeEpc}, which knows only the GS1 schemes that have a tag URI.
 *
 * @param epc - Hex in either case. Spaces, colons, hyphens and `0x` are ignored.
 * @param pc - The tag's PC word, as four hex digits. Pass it whenever you have it, since it marks ISO tags.
 *
 * @example
 * ```ts
 * import { describeEpc } from '@rxfid/gs1';
 *
 * const tag = describeEpc('FB342CDE795211411234538566CB0AFC4000');
 * console.log(tag.label); // (01)79521141123453(21)32a/b(17)220630
 * if (tag.kind === 'gs1') console.log(tag.gtin, tag.data?.['17']); // 79521141123453 220630
 * ```
 */
export function describeEpc(epc: string, pc?: string): EpcDescription {
  const input = checkInput(epc, pc);
  if (!('ok' in input)) return describeHex(input);
  // The first word of text or of a long "+" EPC can look like a PC word.
  const whole = input.reason === 'pc-and-epc' ? cleanHex(epc) : undefined;
  const description = typeof whole === 'string' ? describeHex({ hex: whole, isTyped: true }) : undefined;
  const isConvincing = description?.kind === 'text' || (description?.kind === 'gs1' && !description.tagUri);
  return isConvincing ? description : unknown(input);
}

function describeHex({ hex, afi, isTyped }: EpcInput): EpcDescription {
  const raw = { hex, uri: formatRawUri(hex, afi) };
  const text = likelyText(hex);
  if (afi !== undefined) {
    const identifier = readIsoIdentifier(hex, afi);
    if (identifier !== undefined) return { kind: 'iso', label: identifier, ...raw, afi, identifier };
    if (text !== undefined) return { kind: 'iso', label: `"${text}"`, ...raw, afi, text };
    return { kind: 'iso', label: `ISO, AFI ${afi}`, ...raw, afi };
  }
  const vehicle = readRailVehicle(hex);
  if (vehicle !== undefined)
    return { kind: 'rail', label: `${vehicle.mark} ${vehicle.number}`, ...raw, ...vehicle };

  const gs1 = describeGs1(hex, isTyped);
  if (text === undefined) return gs1;
  if (gs1.kind === 'unknown') return { kind: 'text', label: `"${text}"`, ...raw, text };
  // The ASCII digits are GS1 headers. The bits cannot say which was meant, so the label shows both.
  return PLAIN_TEXT.test(text) ? { ...gs1, label: `"${text}" or ${gs1.label}`, text } : gs1;
}

function describeGs1(hex: string, isTyped: boolean): Gs1Description | UnknownDescription {
  const decoded = readPlus(hex) ?? readBinary(hex);
  if ('problem' in decoded) return unknown(notGs1(hex, decoded.reason, decoded.problem));
  const isPlus = 'identity' in decoded;
  const hasBadData = isPlus && decoded.dataProblem !== undefined;
  if (isTyped && !decoded.restIsZero && !hasBadData)
    return unknown(trailingData(hex, decoded.scheme.name, decoded.bits));
  return isPlus ? describePlus(hex, decoded) : describeWithUris(hex, decoded);
}

function likelyText(hex: string): string | undefined {
  const text = hexToText(hex)?.trim();
  if (text === undefined || text.length >= SURE_TEXT_LENGTH) return text;
  const minLength = hex.startsWith('00') ? MIN_LENGTH_AFTER_ZEROS : 1;
  const isWord = /^[\p{L}\p{N}]{3,}$/u.test(text) && !hex.startsWith('00');
  // A lone 0 is the header of an SGTIN with nothing after it, which blank tags often hold.
  return isWord || (PLAIN_TEXT.test(text) && text.length >= minLength && text !== '0') ? text : undefined;
}

function unknown({ reason, message, hex, rawUri }: NonGs1Identity): UnknownDescription {
  return {
    kind: 'unknown',
    label: '',
    ...(hex !== undefined && { hex }),
    ...(rawUri !== undefined && { uri: rawUri }),
    reason,
    message,
  };
}
