import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The entries that are for sibling packages only, and are not public API. */
export const INTERNAL_SUBPATHS: readonly string[] = ['./internal', './guards'];

export type Versions = Readonly<Record<string, string>>;

/** The parts of a package.json that the tools look at. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly devDependencies?: Versions;
}

/** A published package. */
export interface Package {
  /** Its name without the scope, which is also its folder's. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** Something that a user can import. */
export interface Entry {
  /** What follows the scope, such as `operators/node`. */
  readonly path: string;
  readonly specifier: string;
  readonly owner: Package;
  readonly sourceFile: string;
  readonly builtFile: string;
  readonly typesFile: string;
  /** Whether it is covered by the promise that a released program keeps working. */
  readonly isPublic: boolean;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export function readPackages(root: string): Package[] {
  return readdirSync(join(root, 'packages'))
    .map((id) => ({ id, folder: join(root, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map(({ id, folder }) => ({ id, folder, manifest: readManifest(folder) }));
}

export function readEntries(root: string): Entry[] {
  return readPackages(root).flatMap((owner) =>
    Object.keys(owner.manifest.exports ?? {})
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => ({
        path: owner.id + subpath.slice(1),
        specifier: owner.manifest.name + subpath.slice(1),
        owner,
        sourceFile: join(owner.folder, 'src', subpath, 'index.ts'),
        builtFile: join(owner.folder, 'dist', subpath, 'index.js'),
        typesFile: join(owner.folder, 'dist', subpath, 'index.d.ts'),
        isPublic: !INTERNAL_SUBPATHS.includes(subpath),
      })),
  );
}

/** The compiler's `paths` under which a program imports the built packages as it would `rxfid`, installed from git. */
export function installedPaths(root: string): Record<string, string[]> {
  const entries = readEntries(root).filter(({ isPublic }) => isPublic);
  return {
    rxfid: [join(ROOT, 'tools/single-package/index.ts')],
    ...Object.fromEntries(entries.map(({ path, typesFile }) => [`rxfid/${path}`, [typesFile]])),
  };
}

/** The files under a folder whose names end so, but for those that are installed or built. */
export function filesUnder(folder: string, ending: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name);
    if (!item.isDirectory()) return item.name.endsWith(ending) ? [path] : [];
    return ['node_modules', 'dist'].includes(item.name) ? [] : filesUnder(path, ending);
  });
}

export function isTestFile(file: string): boolean {
  return /\.(test|fixture)\.ts$/.test(file) || file.split(sep).includes('fixtures');
}

/** The source files of a package that are built and published. */
export function sourceFiles({ folder }: Package): string[] {
  return filesUnder(join(folder, 'src'), '.ts').filter((file) => !isTestFile(relative(folder, file)));
}

/** A relative path with forward slashes on every system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}
