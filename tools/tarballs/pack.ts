import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathFrom, readPackages, type Manifest, type Package } from '../workspace.js';
import { standaloneReadme } from './readme.js';

/** Packs the built packages into a folder, and gives each one's tarball by its id. */
export function packAll(root: string, destination: string): Record<string, string> {
  mkdirSync(destination, { recursive: true });
  return Object.fromEntries(readPackages(root).map((owner) => [owner.id, pack(root, owner, destination)]));
}

function pack(root: string, { folder, manifest }: Package, destination: string): string {
  const stage = mkdtempSync(join(tmpdir(), 'rxfid-pack-'));
  try {
    cpSync(folder, stage, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
    cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'));
    const readme = readFileSync(join(folder, 'README.md'), 'utf8');
    writeFileSync(join(stage, 'README.md'), standaloneReadme(readme, pathFrom(root, folder)));
    writeFileSync(join(stage, 'package.json'), publishedManifest(manifest));

    const name = execSync('npm pack --loglevel=error', { cwd: stage, encoding: 'utf8' }).trim();
    cpSync(join(stage, name), join(destination, name));
    return join(destination, name);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** All the packages have one version, so a package's own is its siblings' too. */
function publishedManifest({ devDependencies, ...manifest }: Manifest): string {
  const pinned = (_key: string, value: unknown): unknown =>
    value === 'workspace:*' ? manifest.version : value;
  return `${JSON.stringify(manifest, pinned, 2)}\n`;
}
