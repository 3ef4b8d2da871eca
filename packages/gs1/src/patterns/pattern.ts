import type { Gs1Description } from '../describe/description.js';
import { invalidUri, parseUri, unescapePart, type EpcUri } from '../epc/uri.js';
import { layoutOf } from '../keys/layouts.js';
import { identityValues } from '../keys/parse.js';
import type { Coding } from '../schemes/coding.js';
import { describeMisfit, label, type Field } from '../schemes/field.js';
import { identityFieldNames, type Scheme } from '../schemes/table.js';

type Test<Value> = (value: Value) => boolean;

type Candidate = Pick<Gs1Description, 'scheme' | 'filter' | 'fields' | 'key'>;

const ANY = '*';

/** Compiles a `urn:epc:pat:` or `urn:epc:idpat:` URI. A value that its field cannot hold is an error. */
export function compilePattern(text: string): Test<Candidate> {
  const uri = parseUri(text);
  if (uri?.kind !== 'pat' && uri?.kind !== 'idpat') {
    throw invalidUri(text, 'expected a GTIN or a pattern URI, such as urn:epc:idpat:sgtin:0614141.*.*');
  }
  // The longest scheme of a family holds every identity that the shorter one does.
  const scheme = uri.schemes.at(-1) ?? uri.schemes[0];
  const tests = compileFields(text, uri, scheme);
  const names: string[] = uri.schemes.map(({ name }) => name);
  const matches = (identity: Candidate): boolean => tests.every((test) => test(identity));
  return (identity) => {
    if (names.includes(identity.scheme)) return matches(identity);
    const isPlusOfFamily = /^d?(\w+)\+/.exec(identity.scheme)?.[1] === scheme.family;
    return (
      uri.kind === 'idpat' &&
      isPlusOfFamily &&
      matches(withPrefix(identity, scheme.family, uri.parts[0] ?? ANY))
    );
  };
}

/** A "+" scheme does not say where its company prefix ends, so its key is split where the pattern's prefix does. */
function withPrefix(identity: Candidate, family: string, prefix: string): Candidate {
  const layout = layoutOf(family);
  if (layout === undefined) return identity;
  const key = { ai: layout.ai, value: `${layout.pad ?? ''}${identity.key}` };
  const [companyPrefix, reference] = identityValues(layout, [key], prefix.length);
  const [, referenceName = ''] = identityFieldNames(family);
  return { ...identity, fields: { ...identity.fields, companyPrefix, [referenceName]: reference } };
}

function compileFields(text: string, { kind, parts }: EpcUri, scheme: Scheme): Test<Candidate>[] {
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
    return [(identity: Candidate) => test(valueOf(identity, field))];
  });
}

function valueOf(identity: Candidate, { name }: Field): string {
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
