import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkCycles } from './cycles.js';

const cyclesWith = (lastImport) =>
  checkCycles(
    repository({
      ...manifest('reader'),
      'packages/reader/src/a.ts': "import './b.js'; import './deep/c.js';",
      'packages/reader/src/b.ts': "export * from './deep/c.js';",
      'packages/reader/src/deep/c.ts': lastImport,
    }),
  );

test('lets two files import a third', () => {
  expect(cyclesWith("import 'rxjs';")).toEqual([]);
});

test.each(["import type { B } from '../b.js';", "await import('../b.js');"])(
  'names the cycle that %s closes',
  (code) => {
    expect(cyclesWith(code)).toEqual([
      'packages/reader/src/b.ts imports packages/reader/src/deep/c.ts imports packages/reader/src/b.ts',
    ]);
  },
);
