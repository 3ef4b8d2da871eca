// Builds all the packages into the root's `dist`, as the one package `rxfid` that an install from git gives.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { pathFrom, readEntries, readManifest, readPackages, ROOT, sourceFiles } from '../workspace.js';

const DIST = join(ROOT, 'dist');
const entries = readEntries(ROOT);

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), (file) => ts.sys.readFile(file)) as {
    config: unknown;
  };
  return {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: Object.fromEntries(entries.map(({ specifier, sourceFile }) => [specifier, [sourceFile]])),
    rootDir: ROOT,
    outDir: DIST,
    declaration: true,
    composite: false,
    tsBuildInfoFile: undefined,
    sourceMap: false,
    declarationMap: false,
    // npm ignores the lockfile, so a newer release of someone's types could otherwise fail the install.
    noCheck: true,
  };
}

/** Moves `packages/codec/src/index.js` to `codec/index.js`, and the main entry to the top. */
function destinationOf(emitted: string): string {
  const path = pathFrom(DIST, emitted)
    .replace(/^packages\/([^/]+)\/src\//, '$1/')
    .replace(/^tools\/single-package\//, '');
  return join(DIST, path);
}

function withRelativeImports(text: string, file: string): string {
  // From the end, so that the positions of earlier imports stay true.
  const imports = ts.preProcessFile(text).importedFiles.sort((one, other) => other.pos - one.pos);
  return imports.reduce((result, { fileName, pos }) => {
    const entry = entries.find(({ specifier }) => specifier === fileName);
    if (entry === undefined) return result;
    const path = pathFrom(dirname(file), join(DIST, entry.path, 'index.js'));
    const specifier = path.startsWith('.') ? path : `./${path}`;
    return result.slice(0, pos) + result.slice(pos).replace(fileName, specifier);
  }, text);
}

/** An editor shows the doc comments, so their examples must import what this package provides. */
function withOwnNameInComments(text: string): string {
  return text.replace(/^\s*\* .*$/gm, (line) => line.replaceAll('@rxfid/', 'rxfid/'));
}

function write(file: string, text: string, mode?: number): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

rmSync(DIST, { recursive: true, force: true });

const sources = [join(ROOT, 'tools/single-package/index.ts'), ...readPackages(ROOT).flatMap(sourceFiles)];
const { diagnostics } = ts.createProgram(sources, compilerOptions()).emit(undefined, (emitted, text) => {
  const file = destinationOf(emitted);
  write(file, withOwnNameInComments(withRelativeImports(text, file)));
});
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

// The service finds its page's files above its own folder, as in its package.
cpSync(join(ROOT, 'packages/service/assets'), join(DIST, 'assets'), { recursive: true });

// The command reads its version from the manifest above its folder. Bundlers read `sideEffects` from the nearest one.
const { version } = readManifest(ROOT);
const sideEffects = ['./rxfid.js', './cli/main.js'];
write(join(DIST, 'package.json'), JSON.stringify({ version, type: 'module', sideEffects }));
write(join(DIST, 'rxfid.js'), "#!/usr/bin/env node\nimport './cli/main.js';\n", 0o755);
