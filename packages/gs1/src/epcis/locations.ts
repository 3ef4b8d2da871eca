import { canonicalLink } from '../describe/canonical-link.js';
import { Gs1Error } from '../error.js';
import type { EpcisPlace } from './events.js';
import { invalidOption, isUri, type LocationRule } from './options.js';

type Locate = (place: EpcisPlace) => string | undefined;

function fillIn(template: string, { reader, antenna }: EpcisPlace): string {
  // Half of a surrogate pair would make `encodeURIComponent` throw.
  const name = encodeURIComponent((reader ?? 'unknown').replace(/\p{Surrogate}/gu, '\uFFFD'));
  return template.replaceAll('{antenna}', String(antenna ?? 'unknown')).replaceAll('{reader}', name);
}

/** A location in GS1's own form, as a pure-identity URI or a link on GS1's resolver. */
const SGLN = /^(urn:epc:id:sgln:|https:\/\/id\.gs1\.org\/414\/)/i;

function checkSgln(option: string, { id, reader = '1', antenna = 1 }: LocationRule): void {
  try {
    if (SGLN.test(id)) canonicalLink(fillIn(id, { reader, antenna }));
  } catch (cause) {
    if (!(cause instanceof Gs1Error)) throw cause;
    throw new Gs1Error('invalid-option', `The EPCIS option ${option} is not an SGLN. ${cause.message}`, {
      cause,
    });
  }
}

function checkRule(option: string, rule: LocationRule | undefined): void {
  if (typeof rule?.id !== 'string' || !isUri(fillIn(rule.id, {}))) {
    throw invalidOption(option, rule?.id, 'a URI, such as urn:epc:id:sgln:0614141.00777.{antenna}');
  }
  if (rule.antenna !== undefined && !Number.isInteger(rule.antenna)) {
    throw invalidOption(`${option}.antenna`, rule.antenna, 'a whole number');
  }
  if (rule.reader !== undefined && typeof rule.reader !== 'string') {
    throw invalidOption(`${option}.reader`, rule.reader, 'a name, as text');
  }
  checkSgln(option, rule);
}

/** Checks a `readPoint` or `bizLocation` option, and gives the function that applies it. */
export function locator(option: string, value: string | readonly LocationRule[] = []): Locate {
  const rules = typeof value === 'string' ? [{ id: value }] : [value].flat();
  for (const rule of rules) checkRule(option, rule);
  return (place) => {
    const rule = rules.find(
      ({ reader = place.reader, antenna = place.antenna }: LocationRule) =>
        reader === place.reader && antenna === place.antenna,
    );
    return rule && fillIn(rule.id, place);
  };
}
