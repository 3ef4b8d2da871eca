import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { filesUnder, readManifest, readPackages, sourceFiles } from '../workspace.js';
import type { Manifest, Package, Versions } from '../workspace.js';
import { moduleUses, packageOf } from './module-uses.js';

/** The peers of our dependencies, which whoever uses them must provide. */
const PEERS: Readonly<Record<string, readonly string[]>> = { 'io-ts': ['fp-ts'] };

/** Finds what a package uses and does not list, or lists and does not use. */
export function checkDependencies(root: string): string[] {
  const workspace = readManifest(root);
  return readPackages(root).flatMap((owner) =>
    [...runtimeFaults(owner), ...testFaults(owner, workspace), ...rangeFaults(owner)].map(
      (fault) => `packages/${owner.id}/package.json: ${fault}`,
    ),
  );
}

/** Everything that comes with a package when a user installs it. */
export function installedWith(manifest: Manifest): Versions {
  return { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.optionalDependencies };
}

function runtimeFaults(owner: Package): string[] {
  const used = packagesUsedBy(sourceFiles(owner));
  const listed = Object.keys(installedWith(owner.manifest));
  return [
    ...without(used, listed).map((name) => `${name} is used by the source, but not listed.`),
    ...without(listed, used).map((name) => `${name} is listed, but the source does not use it.`),
  ];
}

function testFaults({ folder, manifest }: Package, workspace: Manifest): string[] {
  const used = packagesUsedBy(filesUnder(join(folder, 'src'), '.ts'));
  const listed = Object.keys(manifest.devDependencies ?? {});
  const available = Object.keys({ ...installedWith(manifest), ...workspace.devDependencies });
  return [
    ...without(used, [manifest.name, ...listed, ...available]).map(
      (name) => `${name} is used, but is not even in devDependencies.`,
    ),
    ...without(listed, used).map((name) => `${name} is in devDependencies, but no test uses it.`),
  ];
}

function rangeFaults({ manifest }: Package): string[] {
  const faults = Object.entries(installedWith(manifest))
    .filter(([name, range]) => name.startsWith('@rxfid/') && range !== 'workspace:*')
    .map(([name]) => `${name} must be "workspace:*". Siblings share internals, so they are pinned exactly.`);
  if (manifest.exports && manifest.dependencies?.rxjs !== undefined) {
    faults.push("rxjs must be a peer, so that a library's Observables are the user's own.");
  }
  return faults;
}

function packagesUsedBy(files: string[]): string[] {
  const names = files
    .flatMap(moduleUses)
    .filter(({ specifier }) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map(({ specifier }) => packageOf(specifier))
    .flatMap((name) => [name, ...(PEERS[name] ?? [])]);
  return [...new Set(names)];
}

function without(names: string[], others: string[]): string[] {
  return names.filter((name) => !others.includes(name));
}
