import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, relative, sep } from 'node:path';
import {
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  type Application,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ProjectReflection,
} from 'typedoc';
import { inOrder } from './entries.js';
import { SECTIONS } from './sections.js';

/** The group of the pages that exist only because something links to them. */
export const LINKED_FILES = 'Repository files';

const MEDIA = /\.(?:png|jpe?g|gif|webp|svg|pdf)$/i;
const NOT_LISTED = /^(?:\..*|node_modules|dist)$/;
const LANGUAGES = ['ts', 'js', 'json', 'sh', 'yaml', 'ini'];
const TITLE = /^# +(.+)\n/m;

/** Makes pages of a repository's Markdown and other files, which need no front matter for it. */
export class Pages {
  constructor(
    private readonly app: Application,
    private readonly project: ProjectReflection,
    private readonly root: string,
  ) {}

  addGuides(): void {
    const docs = join(this.root, 'docs');
    const names = readdirSync(docs).filter((name) => name.endsWith('.md'));
    const order = Object.values(SECTIONS).flatMap((pages) => pages.map((page) => `${page}.md`));
    for (const name of inOrder(names, order)) {
      const path = join(docs, name);
      const [section = 'Guides'] =
        Object.entries(SECTIONS).find(([, pages]) => pages.includes(basename(name, '.md'))) ?? [];
      const text = readText(path);
      const title = TITLE.exec(text)?.[1]?.replaceAll('`', '');
      if (!title) this.app.logger.error(`${this.nameOf(path)} has no title. Start it with a "# " heading.`);
      this.add(path, title ?? basename(path), text, section);
    }
  }

  /** Puts a package's README on the page of its main entry. */
  addReadme(module: DeclarationReflection, path: string): void {
    module.readme = this.parse(path, readText(path).replace(TITLE, ''));
    this.project.files.registerReflectionPath(normalizePath(path), module);
  }

  /** Gives each linked file or folder a page. A plain copy would be downloaded, and its own links would be dead. */
  addLinkedFiles(): void {
    const needsPage = (path: string): boolean => !MEDIA.test(path) && this.isInRepository(path);
    // A new page may link to further files.
    for (let path; (path = [...this.project.files.getMediaPaths()].find(needsPage));) {
      this.add(path, this.nameOf(path), this.markdownOf(path), LINKED_FILES);
    }
  }

  private markdownOf(path: string): string {
    const heading = `# \`${this.nameOf(path)}\`\n\n`;
    if (statSync(path).isDirectory()) {
      const names = readdirSync(path).filter((name) => !NOT_LISTED.test(name));
      return heading + names.map((name) => `- [\`${name}\`](<./${basename(path)}/${name}>)\n`).join('');
    }
    const text = readText(path);
    const extension = extname(path).slice(1);
    if (extension === 'md') return text;
    const longestRun = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
    const fence = '`'.repeat(longestRun + 1);
    return `${heading}${fence}${LANGUAGES.includes(extension) ? extension : 'text'}\n${text.trimEnd()}\n${fence}\n`;
  }

  private add(path: string, title: string, markdown: string, group: string): void {
    const page = new DocumentReflection(title, this.project, this.parse(path, markdown), { group });
    this.project.addChild(page);
    this.project.registerReflection(page, undefined, normalizePath(path));
  }

  private parse(path: string, markdown: string): CommentDisplayPart[] {
    const file = new MinimalSourceFile(markdown, normalizePath(path));
    return this.app.converter.parseRawComment(file, this.project.files).content;
  }

  private isInRepository(path: string): boolean {
    return existsSync(path) && !this.nameOf(path).startsWith('..');
  }

  private nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, '/') || '.';
  }
}

function readText(path: string): string {
  return new TextDecoder().decode(readFileSync(path)).replaceAll('\r\n', '\n');
}
