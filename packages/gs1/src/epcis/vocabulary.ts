// The words of GS1's Core Business Vocabulary 2.0.
import { invalidOption, isUri } from './options.js';

const BUSINESS_STEPS = `accepting arriving assembling collecting commissioning consigning creating_class_instance
  cycle_counting decommissioning departing destroying disassembling dispensing encoding entering_exiting holding
  inspecting installing killing loading other packing picking receiving removing repackaging repairing replacing
  reserving retail_selling sampling sensor_reporting shipping staging_outbound stock_taking stocking storing
  transporting unloading unpacking void_shipping`;

const DISPOSITIONS = `active available completeness_inferred completeness_verified conformant container_closed
  container_open damaged destroyed dispensed disposed encoded expired in_progress in_transit inactive mismatch_class
  mismatch_instance mismatch_quantity needs_replacement no_pedigree_match non_conformant non_sellable_other
  partially_dispensed recalled reserved retail_sold returned sellable_accessible sellable_not_accessible stolen
  unavailable unknown`;

/** JSON documents must use the bare word, and no other URI in these namespaces. */
const RESERVED_URI = /^(urn:epcglobal:cbv|cbv:|https?:\/\/(ns|ref)\.gs1\.org\/cbv\/)/i;

function checkWord(option: string, vocabulary: string, longForm: RegExp, value: unknown): string {
  const words = vocabulary.split(/\s+/);
  const word = typeof value === 'string' ? value.replace(longForm, '') : '';
  if (words.includes(word)) return word;
  if (isUri(value) && !RESERVED_URI.test(value)) return value;
  throw invalidOption(option, value, `a URI of your own, or one of ${words.join(', ')}`);
}

export function checkBizStep(value: unknown): string {
  const longForm = /^(urn:epcglobal:cbv:bizstep:|cbv:BizStep-|https:\/\/ref\.gs1\.org\/cbv\/BizStep-)/;
  return checkWord('bizStep', BUSINESS_STEPS, longForm, value);
}

export function checkDisposition(value: unknown): string {
  const longForm = /^(urn:epcglobal:cbv:disp:|cbv:Disp-|https:\/\/ref\.gs1\.org\/cbv\/Disp-)/;
  return checkWord('disposition', DISPOSITIONS, longForm, value);
}
