import { dirname, resolve } from 'node:path';
import { pathFrom, readPackages, sourceFiles } from '../workspace.js';
import { moduleUses } from './module-uses.js';

/** Finds files that import each other, directly or not. An import of types alone counts, since a reader must follow it too. */
export function checkCycles(root: string): string[] {
  const files = readPackages(root).flatMap(sourceFiles);
  const imports = new Map(files.map((file) => [file, importedFiles(file)]));
  const finished = new Set<string>();
  const cycles: string[] = [];

  function visit(file: string, path: readonly string[]): void {
    if (path.includes(file)) {
      const cycle = [...path.slice(path.indexOf(file)), file];
      cycles.push(cycle.map((step) => pathFrom(root, step)).join(' imports '));
    } else if (!finished.has(file)) {
      for (const imported of imports.get(file) ?? []) visit(imported, [...path, file]);
      finished.add(file);
    }
  }

  for (const file of files) visit(file, []);
  return cycles;
}

function importedFiles(file: string): Set<string> {
  const relative = moduleUses(file).filter(({ specifier }) => specifier.startsWith('.'));
  return new Set(relative.map(({ specifier }) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'))));
}
