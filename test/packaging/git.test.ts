import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/workspace.js';
import { worksAsInstalled } from './installed.fixture.js';
import { newProject, run } from './project.fixture.js';
import { samplesCompile } from './samples.fixture.js';
import { worksOnWindows } from './windows.fixture.js';

// npm clones the repository, so this tests the last commit and not the working tree.
const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;

describe('the repository, installed from git with npm', () => {
  const project = newProject();
  beforeAll(() => project.install(url));

  worksAsInstalled(project, 'rxfid/');
  samplesCompile(project);
  worksOnWindows(project);

  test('the examples that an editor shows import what is installed', () => {
    const types = readFileSync(join(project.folder, 'node_modules/rxfid/dist/reader/connect.d.ts'), 'utf8');
    expect(types).toContain("from 'rxfid/");
    expect(types).not.toContain('@rxfid/');
  });

  test('the main entry has the reader and the operators, with their types', async () => {
    await project.compile(`
      import { connect, inventory, type Reader } from 'rxfid';
      import { createSimulator } from 'rxfid/simulator';
      import { firstValueFrom } from 'rxjs';

      const reader: Reader = await connect(createSimulator({ scene: { tags: [{ epc: 'ABCD1234' }] } }));
      console.log((await firstValueFrom(inventory(reader))).epc);
      await reader.close();
    `);
    expect(await run(project.folder, process.execPath, 'main.js')).toBe('ABCD1234\n');
  });
});
