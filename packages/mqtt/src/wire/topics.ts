import { refuse } from '../broker/options.js';

const MAX_NAME_LENGTH = 128;

/** Control characters and broken Unicode, which brokers refuse and terminals obey. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;

export function isName(name: unknown): name is string {
  return typeof name === 'string' && name !== '' && name.length <= MAX_NAME_LENGTH && !UNPRINTABLE.test(name);
}

/** The layout `<prefix>/<reader>/<type>`. */
export class Topics {
  constructor(private readonly prefix = 'rxfid') {
    if (!isName(prefix) || /[+#]|^\$/.test(prefix) || prefix.split('/').includes('')) {
      refuse(
        `prefix must be topic levels such as "site/dock", of at most ${MAX_NAME_LENGTH} characters, with no ` +
          `wildcard, empty level or leading $. It was ${JSON.stringify(prefix)}.`,
      );
    }
  }

  /** The topic under which a reader's messages go. Its name is escaped, so it is always one plain level. */
  reader(name: string): string {
    if (!isName(name)) {
      refuse(
        `A reader's name must be 1 to ${MAX_NAME_LENGTH} printable characters, not ${JSON.stringify(name)}.`,
      );
    }
    return `${this.prefix}/${encodeURIComponent(name)}`;
  }

  get anyReader(): string {
    return `${this.prefix}/+`;
  }

  parse(topic: string): { reader: string; type: string } | undefined {
    if (!topic.startsWith(`${this.prefix}/`)) return undefined;
    const [level = '', type, ...more] = topic.slice(this.prefix.length + 1).split('/');
    if (type === undefined || more.length > 0) return undefined;
    try {
      const reader = decodeURIComponent(level);
      return isName(reader) ? { reader, type } : undefined;
    } catch {
      return undefined;
    }
  }
}
