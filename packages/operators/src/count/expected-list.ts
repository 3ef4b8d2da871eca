import { integer, list, matching, openObject, pick } from '@rxfid/codec/internal';
import { canonicalLink, describeEpc, Gs1Error, parseGtin, resolveEpc } from '@rxfid/gs1';
import { checkArgument, invalidOption } from '../check-options.js';
import { MAX_TAGS } from '../keyed/options.js';
import type { TagRef } from '../keyed/tag-ref.js';

/** So many tags of one product, whatever their serial numbers. */
export interface ExpectedProduct {
  /** The product's GTIN, of 8, 12, 13 or 14 digits. */
  readonly gtin: string;
  /** How many tags. */
  readonly quantity: number;
}

/**
 * One entry of what {@link checkTags} expects. A string is one tag: its EPC in hex or as a tag URI, or its identity as a
 * pure-identity URI, an element string or a Digital Link. An identity matches however the tag encodes it.
 */
export type Expected = string | ExpectedProduct;

/** How many tags of one product were expected, and how many were read. */
export interface ProductCount {
  /** The product's GTIN, in 14 digits. */
  readonly gtin: string;
  /** How many were expected. */
  readonly expected: number;
  /** How many have been read, which may be more. */
  readonly found: number;
}

interface Line {
  readonly kind: 'epc' | 'identity' | 'product';
  /** What it is called while it is missing. */
  readonly name: string;
  readonly quantity: number;
}

/** By `idOf` what they match. */
export type Lines = ReadonlyMap<string, Line>;

const idOf = (kind: Line['kind'], value: string | undefined): string => `${kind} ${value}`;

/** Checks the list, and merges entries that mean the same. */
export function parseExpected(expected: readonly Expected[]): Lines {
  const text = matching(/\S/, 'a string that is not empty');
  const product = openObject({ gtin: text, quantity: integer(0, MAX_TAGS) });
  const entryType = pick('an EPC, or { gtin, quantity }', (entry) =>
    typeof entry === 'string' ? text : typeof entry === 'object' ? product : undefined,
  );
  checkArgument('checkTags', 'expected', expected, list(entryType, 0, MAX_TAGS));

  const lines = new Map<string, Line>();
  expected.forEach((entry, index) => {
    try {
      const [id, line] = parseEntry(entry);
      const earlier = line.kind === 'product' ? (lines.get(id)?.quantity ?? 0) : 0;
      lines.set(id, { ...line, quantity: line.quantity + earlier });
    } catch (error) {
      if (!(error instanceof Gs1Error)) throw error;
      throw invalidOption('checkTags', `expected[${index}] cannot be used. ${error.message}`);
    }
  });
  return lines;
}

function parseEntry(entry: Expected): [id: string, line: Line] {
  if (typeof entry !== 'string') {
    const gtin = parseGtin(entry.gtin);
    return [idOf('product', gtin), { kind: 'product', name: gtin, quantity: entry.quantity }];
  }
  const name = entry.trim();
  if (/^(urn:epc:id:|https?:|\(\d+\))/i.test(name)) {
    // These three schemes have no GS1 key, and so no link.
    const identity = /^urn:epc:id:(gid|usdod|adi):/.test(name) ? name : canonicalLink(name);
    return [idOf('identity', identity), { kind: 'identity', name, quantity: 1 }];
  }
  const { epc } = resolveEpc(name);
  return [idOf('epc', epc), { kind: 'epc', name: epc, quantity: 1 }];
}

interface CheckResult {
  ok: boolean;
  expected: number;
  matched: string[];
  missing: string[];
  unexpected: string[];
  products: ProductCount[];
}

/** Ticks tags off a list. */
export class Checklist {
  readonly #found = new Map<Line, number>();
  readonly #matched: string[] = [];
  readonly #unexpected: string[] = [];

  constructor(private readonly lines: Lines) {}

  /** Takes in a tag that has not been added before. */
  addTag({ epc, pc }: TagRef): void {
    const description = describeEpc(epc, pc);
    const gs1 = description.kind === 'gs1' ? description : undefined;
    const ids = [
      idOf('epc', epc),
      idOf('identity', gs1?.canonicalLink ?? gs1?.idUri),
      idOf('product', gs1?.gtin),
    ];
    const lines = ids.flatMap((id) => this.lines.get(id) ?? []);
    const open = lines.find((line) => this.#foundOf(line) < line.quantity);
    const line = open ?? lines.at(-1);
    if (line !== undefined) this.#found.set(line, this.#foundOf(line) + 1);
    (open === undefined ? this.#unexpected : this.#matched).push(epc);
  }

  result(): CheckResult {
    const lines = [...this.lines.values()];
    const missing = lines.filter((line) => this.#foundOf(line) < line.quantity).map(({ name }) => name);
    return {
      ok: missing.length === 0 && this.#unexpected.length === 0,
      expected: lines.reduce((sum, { quantity }) => sum + quantity, 0),
      matched: [...this.#matched],
      missing,
      unexpected: [...this.#unexpected],
      products: lines
        .filter(({ kind }) => kind === 'product')
        .map((line) => ({ gtin: line.name, expected: line.quantity, found: this.#foundOf(line) })),
    };
  }

  #foundOf(line: Line): number {
    return this.#found.get(line) ?? 0;
  }
}
