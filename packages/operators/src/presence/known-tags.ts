import { finite, list, openObject, refine } from '@rxfid/codec/internal';
import type * as t from 'io-ts';
import { MAX_TAGS } from '../keyed/options.js';
import type { TagRef } from '../keyed/tag-ref.js';

/** A tag that is in the field, at its current place. */
export interface PresentTag extends TagRef {
  /** When it arrived, in milliseconds since the Unix epoch. */
  readonly since: number;
}

/** A tag that was present when an earlier stream ended. */
export interface KnownTag extends PresentTag {
  /** When it was last read, which its departure reports if it is not read again. Default: `since`. */
  readonly lastSeen?: number;
}

export function knownTagsType(): t.Mixed {
  const text = refine('a string', (value) => typeof value === 'string');
  const tag = openObject(
    { epc: text, pc: text, since: finite() },
    { key: text, antenna: finite(), reader: text, lastSeen: finite() },
  );
  return list(tag, 0, MAX_TAGS);
}

/** The tags of the `present` option whose readers have not spoken yet. Each is given out once. */
export class KnownTags {
  readonly #byKey: Map<string, KnownTag>;
  readonly #keysByReader = new Map<string | undefined, string[]>();

  constructor(tags: readonly KnownTag[]) {
    this.#byKey = new Map(tags.map((tag) => [tag.key ?? tag.epc, tag]));
    for (const [key, { reader }] of this.#byKey) {
      const keys = this.#keysByReader.get(reader);
      if (keys === undefined) this.#keysByReader.set(reader, [key]);
      else keys.push(key);
    }
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0;
  }

  take(key: string): KnownTag | undefined {
    const tag = this.#byKey.get(key);
    this.#byKey.delete(key);
    return tag;
  }

  /** The tags of a reader, and those that name none. */
  takeAllOf(reader: string | undefined): KnownTag[] {
    return [reader, undefined].flatMap((name) => {
      const keys = this.#keysByReader.get(name) ?? [];
      this.#keysByReader.delete(name);
      return keys.flatMap((key) => this.take(key) ?? []);
    });
  }
}
