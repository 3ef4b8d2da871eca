/**
 * GS1 EPCs and EPCIS 2.0: decode and encode the schemes of the Tag Data Standard, match them against patterns and
 * GTINs, and report tags as EPCIS events. ISO identifiers, rail tags and text are read too. Everything here is pure.
 *
 * @packageDocumentation
 */
export { canonicalLink } from './describe/canonical-link.js';
export { describeEpc } from './describe/describe.js';
export type {
  EpcDescription,
  EpcSummary,
  Gs1Description,
  Gs1Scheme,
  IsoDescription,
  RailDescription,
  TextDescription,
  UnknownDescription,
} from './describe/description.js';
export { decodeEpc } from './epc/decode.js';
export { encodeEpc, type EncodeOptions, type EpcOptions } from './epc/encode.js';
export type { EpcFields, EpcIdentity, Gs1Identity, NonGs1Identity, NonGs1Reason } from './epc/identity.js';
export { parseEpc } from './epc/parse.js';
export { isEpcNotation, resolveEpc, type ResolvedEpc } from './epc/resolve.js';
export {
  epcisDocument,
  epcisWriter,
  type EpcisDocument,
  type EpcisDocumentOptions,
  type EpcisWriter,
} from './epcis/document.js';
export type {
  EpcisAction,
  EpcisCycle,
  EpcisLocation,
  EpcisPlace,
  EpcisPresence,
  EpcisSource,
  EpcisTag,
  ObjectEvent,
} from './epcis/events.js';
export { epcisMapper } from './epcis/mapper.js';
export type { EpcisOptions, LocationRule, PerEventKind } from './epcis/options.js';
export { Gs1Error, type Gs1ErrorCode } from './error.js';
export { parseGtin } from './keys/check-digit.js';
export type { RailVehicle } from './other/rail.js';
export { hexToText, textToHex, type TextOptions } from './other/text.js';
export { epcMatcher } from './patterns/matcher.js';
export type { PlusScheme } from './plus/schemes.js';
export type { EpcFieldName } from './schemes/field.js';
export type { EpcScheme } from './schemes/table.js';
