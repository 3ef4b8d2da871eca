import type { Gs1Identity } from '../epc/identity.js';
import { invalidUri, parseUri, unescapePart, type EpcUri } from '../epc/uri.js';
import type { Coding } from '../schemes/coding.js';
import { describeMisfit, label, type Field } from '../schemes/field.js';
import type { Scheme } from '../schemes/table.js';

type Test<Value> = (value: Value) => boolean;

const ANY = '*';

/** Compiles a `urn:epc:pat:` or `urn:epc:idpat:` URI. A value that its field cannot hold is an error. */
export function compilePattern(text: string): Test<Gs1Identity> {
  const uri = parseUri(text);
  if (uri?.kind !== 'pat' && uri?.kind !== 'idpat') {
    throw invalidUri(text, 'expected a GTIN or a pattern URI, such as urn:epc:idpat:sgtin:0614141.*.*');
  }
  // The longest scheme of a family holds every identity that the shorter one does.
  const scheme = uri.schemes.at(-1) ?? uri.schemes[0];
  const tests = compileFields(text, uri, scheme);
  const names = uri.schemes.map(({ name }) => name);
  return (identity) => names.includes(identity.scheme) && tests.every((test) => test(identity));
}

function compileFields(text: string, { kind, parts }: EpcUri, scheme: Scheme): Test<Gs1Identity>[] {
  const fields = scheme.fields.slice(kind === 'idpat' ? scheme.filterFields : 0);
  return fields.flatMap((field, index) => {
    const part = parts[index] ?? '';
    if (part === ANY) return [];
    const previous = parts[index - 1] ?? '';
    if (fields[index - 1]?.name === 'companyPrefix' && previous === ANY) {
      throw invalidUri(text, `the ${label(field)} must be * when the company prefix is`);
    }
    const isRange = part.startsWith('[');
    if (isRange && kind === 'idpat') throw invalidUri(text, 'only a urn:epc:pat: pattern takes a range');

    const coding = field.coding(unescapePart(previous, text));
    const test = (isRange ? compileRange : compileValue)(text, part, field, coding);
    return [(identity: Gs1Identity) => test(valueOf(identity, field))];
  });
}

function valueOf(identity: Gs1Identity, { name }: Field): string {
  return name === 'filter' ? String(identity.filter) : (identity.fields[name] ?? '');
}

function compileValue(text: string, part: string, field: Field, coding: Coding): Test<string> {
  const wanted = unescapePart(part, text);
  if (!coding.accepts(wanted)) throw invalidUri(text, describeMisfit(field, coding, wanted));
  return (value) => value === wanted;
}

function compileRange(text: string, part: string, field: Field, coding: Coding): Test<string> {
  if (!coding.ordered) throw invalidUri(text, `the ${label(field)} takes a value or *, but not a range`);
  const [low, high] = /^\[(\d+)-(\d+)\]$/.exec(part)?.slice(1).map(BigInt) ?? [];
  if (low === undefined || high === undefined || low > high) {
    throw invalidUri(text, 'a range is two numbers with the lower one first, such as [100-199]');
  }
  return (value) => BigInt(value) >= low && BigInt(value) <= high;
}
