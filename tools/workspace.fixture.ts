import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a repository of these files for one test, and gives its root. An object is written as JSON. */
export function repository(files) {
  const root = mkdtempSync(join(tmpdir(), 'rxfid-tools-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, { 'package.json': { name: 'rxfid', version: '1.0.0' }, ...files });
  return root;
}

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** The package.json of a package with a main entry, to spread among a repository's files. */
export function manifest(id, fields = {}) {
  const content = { name: `@rxfid/${id}`, version: '1.0.0', type: 'module', exports: { '.': {} }, ...fields };
  return { [`packages/${id}/package.json`]: content };
}
