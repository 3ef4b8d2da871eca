import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

/** The strict compiler's complaints about a program that imports the built reader. */
function errorsOf(source, lib) {
  const path = join(import.meta.dirname, 'program.ts').replaceAll('\\', '/');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: [...lib, 'dom'].map((name) => `lib.${name}.d.ts`),
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile;
  const header =
    "import { connect, type Reader } from '@rxfid/reader'; declare const port: Parameters<typeof connect>[0];";
  host.readFile = (name) => (name === path ? header + source : readFile(name));
  const program = ts.createProgram([path], options, host);
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => /program\.ts$|reader\/dist\/(reader|connect)\./.test(fileName));
  expect(files).toHaveLength(3);
  return files
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

const WITH_MOCK = `
  declare const mock: { [Key in keyof Reader & string]: Reader[Key] };
  export const readers: Reader[] = [mock, await connect(port)];
  export const connected: Awaited<ReturnType<typeof connect>> = mock;`;

it('await using takes a reader, and a mock needs no way to be disposed of', () => {
  const source = `await using reader = await connect(port); ${WITH_MOCK}`;
  expect(errorsOf(source, ['es2022', 'esnext.disposable'])).toEqual([]);
});

it('a program whose lib has no disposal still compiles', () => {
  expect(errorsOf(WITH_MOCK, ['es2022'])).toEqual([]);
});
