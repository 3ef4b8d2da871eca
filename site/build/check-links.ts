import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Stands for wherever the site is served, below the root of its host so that a link to `/` shows as broken. */
const BASE = new URL('https://site.invalid/base/');

const REFERENCE = /<(\w+)\b[^<>]*?\s(?:href|src|srcset|data|poster)=(?:"([^"]*)"|'([^']*)')/g;
const ID = /<\w+\b[^<>]*?\s(?:id|name)="([^"]*)"/g;

/**
 * Checks the finished pages, and so also what TypeDoc does not: anchors within a page, links in raw HTML, and
 * anything that would be loaded from another host.
 */
export function checkLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.html'))
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
  const anchors = new Map(
    [...pages].map(([path, html]) => [path, new Set([...html.matchAll(ID)].map(([, id]) => id))]),
  );

  function faultOf(tag: string | undefined, url: URL): string | undefined {
    if (url.origin !== BASE.origin) {
      return tag === 'a' || url.protocol === 'data:' ? undefined : 'would be loaded from another host';
    }
    if (!url.pathname.startsWith(BASE.pathname)) return 'leads out of the site';
    const path = decodeURIComponent(url.pathname.slice(BASE.pathname.length)).replace(
      /(?<=^|\/)$/,
      'index.html',
    );
    if (!pages.has(path)) return existsSync(join(folder, path)) ? undefined : 'leads nowhere';
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor === '' || anchors.get(path)?.has(anchor)
      ? undefined
      : 'names an anchor that does not exist';
  }

  const problems = new Set<string>();
  for (const [path, html] of pages) {
    for (const [, tag, doubleQuoted, singleQuoted = ''] of html.matchAll(REFERENCE)) {
      const reference = doubleQuoted ?? singleQuoted;
      const fault = faultOf(tag, new URL(reference, new URL(path, BASE)));
      if (fault) problems.add(`${path}: ${reference} ${fault}.`);
    }
  }
  return [...problems];
}
