import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkSnippets } from './snippets.js';

const block = (...lines) => ['```ts', ...lines, '```', ''].join('\n');

test('finds each bad block at its own line, and only those', () => {
  const root = repository({
    ...manifest('codec'),
    'packages/codec/dist/index.d.ts': 'export declare function rssi(i: number, q: number): number;',
    'README.md': block("import { rssi } from '@rxfid/codec';", 'const level = await rssi(10, 7);'),
    'CONTRIBUTING.md': `# Blocks do not see each other\n\n${block('console.log(level);')}`,
    'docs/strict.md': `- In a list:\n\n${block('', 'const f = (x) => x;').replace(/^/gm, '  ')}`,
    'docs/shell.md': '```sh\nrxfid scan sim\n```\n',
    'packages/codec/README.md': block("import { rssi } from 'rxfid/codec';", "rssi('10', 7);"),
    'packages/codec/src/a.ts': [
      '',
      '/**',
      ' * @example',
      ' * ```ts',
      ' * let n: number = null;',
      ' * ```',
      ' */',
    ].join('\n'),
  });

  expect(checkSnippets(root).sort()).toEqual([
    "CONTRIBUTING.md:4: Cannot find name 'level'.",
    "docs/strict.md:5: Parameter 'x' implicitly has an 'any' type.",
    expect.stringMatching(/^packages\/codec\/README.md:3: Argument of type 'string'/),
    "packages/codec/src/a.ts:5: Type 'null' is not assignable to type 'number'.",
  ]);
});

test('fails when it finds nothing to check', () => {
  expect(checkSnippets(repository(manifest('codec')))).toEqual([
    expect.stringContaining('No TypeScript block'),
  ]);
});
