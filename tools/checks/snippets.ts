import { join } from 'node:path';
import ts from 'typescript';
import { installedPaths, pathFrom, readEntries, ROOT } from '../workspace.js';
import { findSnippets, type Snippet } from './find-snippets.js';

/** Snippets are compiled as if they were files here, where the libraries that the docs mention are installed. */
const HOME = join(ROOT, 'test').replaceAll('\\', '/');

/** Type-checks each snippet as a strict ES module of its own, against the built packages. */
export function checkSnippets(root: string): string[] {
  const snippets = new Map(
    findSnippets(root).map((snippet, index) => [`${HOME}/snippet-${index}.mts`, snippet]),
  );
  if (snippets.size === 0) return ['No TypeScript block was found, so none was checked.'];

  const options = compilerOptions(root);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => snippets.get(file)?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...snippets.keys()], options, host);

  return ts.getPreEmitDiagnostics(program).map((diagnostic) => {
    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
    return `${placeOf(diagnostic, snippets, root)}: ${message}`;
  });
}

function compilerOptions(root: string): ts.CompilerOptions {
  const paths = readEntries(root)
    .filter(({ isPublic }) => isPublic)
    .map(({ specifier, typesFile }): [string, string[]] => [specifier, [typesFile]]);
  return {
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    paths: { ...Object.fromEntries(paths), ...installedPaths(root) },
  };
}

function placeOf({ file, start = 0 }: ts.Diagnostic, snippets: Map<string, Snippet>, root: string): string {
  if (file === undefined) return 'The compiler';
  const origin = snippets.get(file.fileName) ?? { file: file.fileName, line: 1 };
  return `${pathFrom(root, origin.file)}:${origin.line + file.getLineAndCharacterOfPosition(start).line}`;
}
