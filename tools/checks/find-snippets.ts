import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { filesUnder, readPackages, sourceFiles } from '../workspace.js';

/** A block of TypeScript in a document or a comment. */
export interface Snippet {
  readonly file: string;
  /** The line of that file on which the code starts. */
  readonly line: number;
  readonly code: string;
}

const markdown = new MarkdownIt();

/** The TypeScript blocks of the READMEs, the guides and the packages' TSDoc comments. */
export function findSnippets(root: string): Snippet[] {
  const documents = [
    ...['README.md', 'CONTRIBUTING.md'].map((name) => join(root, name)).filter((file) => existsSync(file)),
    ...['docs', 'examples', 'packages'].flatMap((folder) => filesUnder(join(root, folder), '.md')),
  ];
  return [
    ...documents.flatMap((file) => inMarkdown(file, readFileSync(file, 'utf8'), 0)),
    ...readPackages(root).flatMap(sourceFiles).flatMap(inComments),
  ];
}

function inMarkdown(file: string, text: string, linesBefore: number): Snippet[] {
  return markdown
    .parse(text, {})
    .filter(({ type, info }) => type === 'fence' && /^\s*(ts|typescript)\b/i.test(info))
    .map(({ map, content }) => ({ file, line: linesBefore + (map?.[0] ?? 0) + 2, code: content }));
}

function inComments(file: string): Snippet[] {
  const source = readFileSync(file, 'utf8');
  return [...source.matchAll(/^[ \t]*\/\*\*(.*?)\*\//gms)].flatMap(({ 1: comment = '', index }) => {
    const linesBefore = source.slice(0, index).split('\n').length - 1;
    return inMarkdown(file, comment.replace(/^[ \t]*\* ?/gm, ''), linesBefore);
  });
}
