import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { INTERNAL_SUBPATHS } from '../../tools/workspace.js';

/** The order in which data flows, as a user meets it. Any other package follows. */
const PACKAGE_ORDER = [
  'reader',
  'operators',
  'transport',
  'gs1',
  'station',
  'service',
  'mqtt',
  'diagnostics',
  'files',
  'simulator',
  'codec',
];

/** Something that can be imported: a package, or one of its subpaths. */
export interface Entry {
  /** Such as `@rxfid/transport/node`. */
  readonly specifier: string;
  readonly packageName: string;
  readonly sourceFile: string;
  /** Whether it is for users, and not only for its sibling packages. */
  readonly isPublic: boolean;
  readonly readme?: string;
}

interface Manifest {
  readonly name: string;
  readonly exports?: Record<string, string | { readonly types: string }>;
}

/** What the packages' `exports` name, so that a new subpath cannot be left out of the site. */
export function findEntries(root: string): Entry[] {
  const packages = join(root, 'packages');
  return inOrder(readdirSync(packages), PACKAGE_ORDER)
    .map((name) => join(packages, name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .flatMap(entriesOf);
}

/** The names that `order` lists, in that order, and then the rest. */
export function inOrder(names: readonly string[], order: readonly string[]): string[] {
  return [
    ...order.filter((name) => names.includes(name)),
    ...names.filter((name) => !order.includes(name)).sort(),
  ];
}

function entriesOf(folder: string): Entry[] {
  const { name, exports = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const readme = join(folder, 'README.md');
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    return {
      specifier: posix.join(name, subpath),
      packageName: name,
      sourceFile: join(folder, target.types.replace('/dist/', '/src/').replace(/\.d\.ts$/, '.ts')),
      isPublic: !INTERNAL_SUBPATHS.includes(subpath),
      ...(subpath === '.' && existsSync(readme) && { readme }),
    };
  });
}
