import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import {
  Application,
  Converter,
  Logger,
  LogLevel,
  normalizePath,
  PageEvent,
  type Context,
  type ProjectReflection,
  type TypeDocOptions,
} from 'typedoc';
import ts from 'typescript';
import { constraintMembers } from './constraints.js';
import { findEntries, type Entry } from './entries.js';
import { LINKED_FILES, Pages } from './pages.js';
import { SECTIONS } from './sections.js';
import { defineTheme } from './theme.js';

const PLAYGROUND = 'playground/index.html';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const OPTIONS = {
  name: 'rxfid',
  // The README has its own title.
  headings: { readme: false },
  router: 'rxfid',
  theme: 'rxfid',
  customCss: beside('docs.css'),
  favicon: beside('../../packages/service/assets/icon.svg'),
  navigationLinks: { Playground: PLAYGROUND },
  sidebarLinks: { Playground: PLAYGROUND },
  navigation: { includeFolders: false },
  alwaysCreateEntryPointModule: true,
  // The guides and the packages are already in reading order.
  sortEntryPoints: false,
  groupOrder: [
    ...Object.keys(SECTIONS),
    'Modules',
    LINKED_FILES,
    'Functions',
    'Variables',
    'Classes',
    'Interfaces',
    '*',
  ],
  searchInComments: true,
  searchInDocuments: true,
  searchGroupBoosts: { Functions: 2 },
  visibilityFilters: {},
  excludeExternals: true,
  highlightLanguages: [
    'typescript',
    'javascript',
    'json',
    'jsonc',
    'shellscript',
    'console',
    'yaml',
    'ini',
    'csv',
    'diff',
    'html',
    'powershell',
    'systemd',
  ],
  lightHighlightTheme: 'github-light-default',
  darkHighlightTheme: 'github-dark-default',
  // Links to sources would name whichever remote the checkout happens to have.
  disableSources: true,
  hideGenerator: true,
  // Compiling is the job of `tsc -b`, with each package's own settings.
  skipErrorChecking: true,
  validation: { notDocumented: true, notExported: true, invalidLink: true, invalidPath: true },
  requiredToBeDocumented: [
    'Module',
    'Namespace',
    'Enum',
    'EnumMember',
    'Variable',
    'Function',
    'Class',
    'Constructor',
    'Interface',
    'Property',
    'Method',
    'Accessor',
    'TypeAlias',
  ],
} satisfies TypeDocOptions;

/** Keeps every warning and error, since any of them fails the build. */
class ProblemLog extends Logger {
  readonly problems = new Set<string>();

  override log(message: string, level: LogLevel): void {
    super.log(message, level);
    if (level >= LogLevel.Warn) this.problems.add(stripVTControlCharacters(message));
  }
}

/** Writes the API reference and the guides, and gives what is wrong with them. */
export async function buildDocs(root: string, outDir: string): Promise<string[]> {
  const entries = findEntries(root);
  const documented = entries.filter(({ isPublic }) => isPublic);
  const packageNames = [...new Set(entries.map(({ packageName }) => packageName))];
  const readme = join(root, 'README.md');
  const app = await Application.bootstrap(
    {
      ...OPTIONS,
      readme: existsSync(readme) ? readme : 'none',
      entryPoints: documented.map(({ sourceFile }) => normalizePath(sourceFile)),
      packagesRequiringDocumentation: packageNames,
    },
    [],
  );
  const log = (app.logger = new ProblemLog());
  if (!existsSync(readme)) log.error('README.md is missing, so the site has no front page.');

  app.options.setCompilerOptions(
    documented.map(({ sourceFile }) => sourceFile),
    compilerOptions(entries),
    undefined,
  );
  defineTheme(app, root);
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    (context) => addPages(app, context, root, documented),
    -100,
  );
  // TypeDoc writes navigation links as they are given, and the site may be served from any path.
  app.renderer.on(PageEvent.END, (page) => {
    const up = '../'.repeat(page.url.split('/').length - 1);
    page.contents = page.contents?.replaceAll(`href="${PLAYGROUND}"`, `href="${up}${PLAYGROUND}"`);
  });

  const project = await app.convert();
  if (project) {
    validate(app, project, packageNames);
    await app.generateDocs(project, outDir);
  }
  return [...log.problems];
}

function validate(app: Application, project: ProjectReflection, packageNames: readonly string[]): void {
  app.options.setValue('intentionallyNotDocumented', constraintMembers(project));
  // TypeDoc takes a type from any package but the project's own to be a third party's, and lets it go unexported.
  for (const name of packageNames) {
    project.packageName = name;
    app.validate(project);
  }
}

/** One program over every package's source, so that a type from a sibling is the very one that has a page. */
function compilerOptions(entries: readonly Entry[]): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [beside('../../node_modules/@types')],
    paths: Object.fromEntries(entries.map(({ specifier, sourceFile }) => [specifier, [sourceFile]])),
  };
}

function addPages(app: Application, { project }: Context, root: string, entries: readonly Entry[]): void {
  const pages = new Pages(app, project, root);
  pages.addGuides();
  for (const module of project.children ?? []) {
    const path = project.files.getReflectionPath(module);
    const entry = entries.find(({ sourceFile }) => normalizePath(sourceFile) === path);
    if (!entry) continue;
    module.name = entry.specifier;
    if (entry.readme) pages.addReadme(module, entry.readme);
  }
  pages.addLinkedFiles();
}
