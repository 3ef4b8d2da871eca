// Element strings and Digital Links are two ways to write the same list of elements.
import { percentEscape, unescapePercent } from '../epc/uri.js';
import { Gs1Error, quote } from '../error.js';
import { KEY_LAYOUTS, type KeyLayout } from './layouts.js';

/** An application identifier (AI), such as `01` for a GTIN, with its value. */
export interface Element {
  readonly ai: string;
  readonly value: string;
}

/** An element string or a Digital Link, taken apart. */
export interface ElementText {
  /** The text as it was given, for messages. */
  readonly text: string;
  /** All of an element string, or the path of a link. */
  readonly elements: readonly Element[];
  /** The elements after a link's question mark. */
  readonly query: readonly Element[];
  /** What stands between a link's `//` and its key. */
  readonly stem?: string;
}

export const GS1_RESOLVER = 'id.gs1.org';
const AI = /^\d{2,4}$/;

export function invalidKey(text: string, problem: string): Gs1Error {
  return new Gs1Error('invalid-key', `Cannot use ${quote(text)}: ${problem}.`);
}

export function describeMisfit({ ai, value }: Element, rule: string): string {
  return `(${ai}) is ${quote(value)} and must be ${rule}`;
}

function pairUp(items: readonly string[]): Element[] {
  return items.flatMap((ai, index) => (index % 2 === 0 ? [{ ai, value: items[index + 1] ?? '' }] : []));
}

/** A value with an unescaped `#`, `?`, `&` or `/` would be cut short there, and two items could get one EPC. */
function cutShort(text: string, character: string): Gs1Error {
  const advice = `If it belongs to a serial or another value, write it as ${percentEscape(character)}`;
  return invalidKey(text, `what follows ${character} is no part of a Digital Link's data. ${advice}`);
}

function readQuery(text: string, query: string): Element[] {
  return query.split(/[&;]/).flatMap((parameter, index) => {
    const [, name, value = ''] = /^([\w.-]+)=(.*)$/s.exec(parameter) ?? [];
    if (name === undefined)
      throw cutShort(text, index === 0 ? '?' : (query.match(/[&;]/g)?.[index - 1] ?? '&'));
    // Other parameters, such as linkType, are for the web server.
    return AI.test(name) ? [{ ai: name, value: unescapePercent(value) }] : [];
  });
}

function readLink(text: string): ElementText | undefined {
  const [, host, path = '', query] = /^https?:\/\/([^/?#]+)\/([^?#]*)(?:\?([^#]*))?/i.exec(text) ?? [];
  if (host === undefined) return undefined;
  if (text.includes('#')) throw cutShort(text, '#');
  // The owner of the domain may put any path in front of the key.
  const segments = path.replace(/\/$/, '').split('/').map(unescapePercent);
  const start = segments.findIndex(
    (segment, index) => (segments.length - index) % 2 === 0 && KEY_LAYOUTS.some(({ ai }) => ai === segment),
  );
  const elements = pairUp(start < 0 ? [] : segments.slice(start));
  // Early links name their qualifiers in words, as in /lot/ABC. Those stand before the serial.
  if (elements.length > 0 && !AI.test(elements.at(-1)?.ai ?? '')) throw cutShort(text, '/');
  const stem = [host, ...segments.slice(0, start)].join('/');
  return { text, elements, query: query === undefined ? [] : readQuery(text, query), stem };
}

function readElementString(text: string): ElementText | undefined {
  if (!/^\(\d{2,4}\)/.test(text)) return undefined;
  const items = text.split(/\((\d{2,4})\)/).map((item) => item.trim());
  return { text, elements: pairUp(items.slice(1)), query: [] };
}

/** Gives `undefined` for text that is neither an element string nor a link, and throws for one that is malformed. */
export function readElements(text: string): ElementText | undefined {
  const source = readElementString(text) ?? readLink(text);
  const ais = [...(source?.elements ?? []), ...(source?.query ?? [])].map(({ ai }) => ai);
  const repeated = ais.find((ai, index) => ais.indexOf(ai) !== index);
  if (repeated !== undefined) throw invalidKey(text, `it has ${quote(repeated)} twice`);
  return source;
}

export function formatElementString(elements: readonly Element[]): string {
  return elements.map(({ ai, value }) => `(${ai})${value}`).join('');
}

/** The key and its qualifiers make the path, in the order that the Digital Link standard fixes. The rest is the query. */
export function formatLink(layout: KeyLayout, elements: readonly Element[], host = GS1_RESOLVER): string {
  const escape = (value: string): string => value.replace(/[^\w.-]/g, percentEscape);
  const order = [layout.ai, ...(layout.otherQualifiers ?? []), layout.qualifier?.ai];
  const path = order.flatMap((wanted) => elements.filter(({ ai }) => ai === wanted));
  const query = elements.filter((element) => !path.includes(element));
  return [
    `https://${host}`,
    ...path.map(({ ai, value }) => `/${ai}/${escape(value)}`),
    ...query.map(({ ai, value }, index) => `${index === 0 ? '?' : '&'}${ai}=${escape(value)}`),
  ].join('');
}
