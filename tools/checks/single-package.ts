import { isDeepStrictEqual } from 'node:util';
import { readEntries, readManifest, readPackages } from '../workspace.js';
import { installedWith } from './dependencies.js';

/** An install from git gives the root as one package. Finds where its manifest has drifted from the packages'. */
export function checkSinglePackage(root: string): string[] {
  return [...dependencyFaults(root), ...exportFaults(root), ...versionFaults(root)].map(
    (fault) => `package.json: ${fault}`,
  );
}

function dependencyFaults(root: string): string[] {
  const listed = installedWith(readManifest(root));
  const needed = readPackages(root).flatMap(({ id, manifest }) =>
    Object.entries(installedWith(manifest))
      .filter(([name]) => !name.startsWith('@rxfid/'))
      .map(([name, range]) => ({ id, name, range })),
  );
  return [
    ...needed
      .filter(({ name, range }) => listed[name] !== range)
      .map(({ id, name, range }) => `${name} must be listed as "${range}", as ${id} has it.`),
    ...Object.keys(listed)
      .filter((name) => !needed.some((need) => need.name === name))
      .map((name) => `${name} is listed, but no package depends on it.`),
  ];
}

function exportFaults(root: string): string[] {
  const { exports = {} } = readManifest(root);
  const subpaths = readEntries(root)
    .filter(({ isPublic }) => isPublic)
    .map(({ path }) => `./${path}`);
  const targetOf = (subpath: string): object => ({
    types: `./dist${subpath.slice(1)}/index.d.ts`,
    default: `./dist${subpath.slice(1)}/index.js`,
  });
  return [
    ...subpaths
      .filter((subpath) => !isDeepStrictEqual(exports[subpath], targetOf(subpath)))
      .map((subpath) => `exports needs "${subpath}": ${JSON.stringify(targetOf(subpath))}.`),
    ...Object.keys(exports)
      .filter((subpath) => !['.', './package.json', ...subpaths].includes(subpath))
      .map((subpath) => `exports has "${subpath}", which is no package's public entry.`),
  ];
}

function versionFaults(root: string): string[] {
  const { version } = readManifest(root);
  return readPackages(root)
    .filter(({ manifest }) => manifest.version !== version)
    .map(({ id, manifest }) => `the version is ${version}, but ${id} has ${manifest.version}.`);
}
