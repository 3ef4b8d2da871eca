import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packAll } from '../../tools/tarballs/pack.js';
import { readManifest, readPackages, ROOT } from '../../tools/workspace.js';
import { worksAsInstalled } from './installed.fixture.js';
import { newProject, outsideFolder, run } from './project.fixture.js';

const folder = outsideFolder();
const tool = (name, ...args) => run(folder, join(ROOT, 'test/node_modules/.bin', name), ...args);
let tarballs;

beforeAll(() => {
  tarballs = packAll(ROOT, folder);
});

describe.each(readPackages(ROOT))('the tarball of $id', ({ id, manifest }) => {
  const contentOf = (file) => run(folder, 'tar', '-xOzf', tarballs[id], `package/${file}`);

  test('has its licence and README, and no tests', async () => {
    const files = (await run(folder, 'tar', '-tzf', tarballs[id])).trim().split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']));
    expect(files.filter((file) => /\.test\.|fixture|tsbuildinfo|tsconfig/.test(file))).toEqual([]);
    expect(await contentOf('README.md')).not.toMatch(/\](\(|: )\.\.\//);
  });

  test('pins its siblings to its own version', async () => {
    const { dependencies = {}, keywords } = JSON.parse(await contentOf('package.json'));
    const siblings = Object.entries(dependencies).filter(([name]) => name.startsWith('@rxfid/'));
    expect(siblings.filter(([, range]) => range !== readManifest(ROOT).version)).toEqual([]);
    expect(keywords).toContain('rfid');
  });

  test('passes publint', async () => {
    expect(await tool('publint', 'run', tarballs[id], '--strict', '--level', 'warning')).toContain(
      'All good',
    );
  });

  if (manifest.exports) {
    test('passes are-the-types-wrong', async () => {
      const report = await tool('attw', tarballs[id], '--profile', 'esm-only', '--no-definitely-typed');
      expect(report).not.toContain('does not contain types');
    });
  }
});

describe('all the tarballs, installed with npm', () => {
  const project = newProject();
  beforeAll(() => project.install(...Object.values(tarballs)));

  worksAsInstalled(project, '@rxfid/');
});

describe('the codec alone', () => {
  const project = newProject();
  beforeAll(() => project.install(tarballs.codec, tarballs.text));

  test('brings no rxjs or serialport, and no sibling but the text decoder', () => {
    const installed = (path) =>
      readdirSync(join(project.folder, path)).filter((name) => !name.startsWith('.'));
    expect(installed('node_modules')).toEqual(['@rxfid', 'fp-ts', 'io-ts']);
    expect(installed('node_modules/@rxfid')).toEqual(['codec', 'text']);
    expect(existsSync(join(project.folder, 'node_modules/@rxfid/codec/node_modules'))).toBe(false);
  });

  test('decodes a tag line', async () => {
    await project.compile(`
      import { createDecoder } from '@rxfid/codec';

      const bytes = new TextEncoder().encode('TAG=3000E2003411B801010861355058\\r\\n');
      createDecoder((frame) => console.log(JSON.stringify(frame))).push(bytes);
    `);
    const frame = JSON.parse(await run(project.folder, process.execPath, 'main.js'));
    expect(frame).toMatchObject({ pc: '3000', epc: 'E2003411B801010861355058' });
  });
});
