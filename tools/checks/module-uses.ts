import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** A place where a file names a module. */
export interface ModuleUse {
  readonly specifier: string;
  readonly line: number;
}

const LOADERS = /^(import|require|createRequire\(.*\))(\.resolve)?$/s;

/** Every module that a file imports, exports from, requires or takes types from. */
export function moduleUses(file: string): ModuleUse[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const use = (specifier: string, position: number): ModuleUse => ({
    specifier,
    line: source.getLineAndCharacterOfPosition(position).line + 1,
  });
  const uses = source.typeReferenceDirectives.map(({ fileName, pos }) => use(`@types/${fileName}`, pos));

  function visit(node: ts.Node): void {
    const name = moduleNameOf(node);
    if (name && ts.isStringLiteralLike(name)) uses.push(use(name.text, name.getStart()));
    ts.forEachChild(node, visit);
  }
  visit(source);
  return uses;
}

/** The package that a specifier points into: `rxjs` for `rxjs/testing`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function moduleNameOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && LOADERS.test(node.expression.getText())) return node.arguments[0];
  return undefined;
}
