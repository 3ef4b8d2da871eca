import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkDependencies } from './dependencies.js';

function faultsOf(fields, source, testSource = '') {
  return checkDependencies(
    repository({
      'package.json': { devDependencies: { vitest: '4' } },
      ...manifest('reader', fields),
      'packages/reader/src/a.ts': source,
      'packages/reader/src/a.test.ts': testSource,
    }),
  );
}

test('passes a package that lists exactly what it uses', () => {
  const fields = {
    dependencies: { '@rxfid/codec': 'workspace:*', 'io-ts': '2', 'fp-ts': '2' },
    peerDependencies: { rxjs: '7' },
    devDependencies: { rxjs: '7', aedes: '1' },
  };
  const source = "import '@rxfid/codec/internal'; import 'io-ts'; import 'rxjs'; import 'node:fs';";
  expect(faultsOf(fields, source, "import 'vitest'; import 'aedes';")).toEqual([]);
});

test.each([
  ['mqtt is used by the source, but not listed', { devDependencies: { mqtt: '5' } }, "import 'mqtt';", ''],
  ['mqtt is listed, but the source does not use it', { dependencies: { mqtt: '5' } }, '', "import 'mqtt';"],
  ['aedes is used, but is not even in devDependencies', {}, '', "import 'aedes';"],
  ['aedes is in devDependencies, but no test uses it', { devDependencies: { aedes: '1' } }, '', ''],
  ['rxjs must be a peer', { dependencies: { rxjs: '7' } }, "import 'rxjs';", ''],
  ['pinned exactly', { dependencies: { '@rxfid/gs1': 'workspace:^' } }, "import '@rxfid/gs1';", ''],
])('says: %s', (fault, fields, source, testSource) => {
  expect(faultsOf(fields, source, testSource)).toEqual([expect.stringContaining(fault)]);
});
