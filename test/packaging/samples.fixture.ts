import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { pipelineCode } from '../../site/src/pipeline/pipeline.js';
import { SCENES } from '../../site/src/pipeline/scenes.js';
import { findSnippets } from '../../tools/checks/find-snippets.js';
import { ROOT } from '../../tools/workspace.js';

/** What a user may copy must compile in a project that has only followed the README. */
export function samplesCompile(project) {
  test("the code of the README, the guides, the examples and the playground's panel compiles", async () => {
    const inGuides = findSnippets(ROOT)
      .map(({ file, line, code }) => [`${relative(ROOT, file)}-${line}`, code])
      .filter(([name]) => /^(README|docs)/.test(name));
    const inPanel = Object.entries(SCENES).map(([name, scene]) => [
      name,
      pipelineCode(scene.settings, scene),
    ]);
    expect(inGuides.length).toBeGreaterThan(20);

    const folder = join(project.folder, 'samples');
    mkdirSync(folder);
    for (const [name, code] of [...inGuides, ...inPanel]) {
      writeFileSync(join(folder, `${name.replace(/\W/g, '-')}.mts`), code);
    }
    // The two that start a broker of their own need a package that rxfid does not bring.
    const isCopied = (path) => !/node_modules|\.json$|mqtt.(broker|main)\.ts$/.test(relative(ROOT, path));
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true, filter: isCopied });

    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'NodeNext',
      target: 'ES2022',
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(await project.tsc('--project', folder)).toBe('');
  });
}
