/**
 * GS1 EPCs and EPCIS 2.0: decode and encode the schemes of the Tag Data Standard, match them against patterns and
 * GTINs, and report tags as EPCIS events. Everything here is pure.
 *
 * @packageDocumentation
 */
export { decodeEpc } from './epc/decode.js';
export { encodeEpc, type EncodeOptions } from './epc/encode.js';
export type { EpcFields, EpcIdentity, Gs1Identity, NonGs1Identity, NonGs1Reason } from './epc/identity.js';
export { parseEpc } from './epc/parse.js';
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
export { epcMatcher } from './patterns/matcher.js';
export type { EpcFieldName } from './schemes/field.js';
export type { EpcScheme } from './schemes/table.js';
