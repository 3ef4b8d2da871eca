import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkSinglePackage } from './single-package.js';

const exports = { './codec': { types: './dist/codec/index.d.ts', default: './dist/codec/index.js' } };

function faultsOf(changes) {
  return checkSinglePackage(
    repository({
      'package.json': { version: '1.0.0', dependencies: { 'io-ts': '^2' }, exports, ...changes },
      ...manifest('codec', {
        exports: { '.': {}, './internal': {} },
        dependencies: { 'io-ts': '^2', '@rxfid/gs1': 'workspace:*' },
      }),
    }),
  );
}

test('passes a root that matches the packages', () => {
  expect(faultsOf({})).toEqual([]);
});

test.each([
  ['io-ts must be listed as "^2"', { dependencies: { 'io-ts': '^1' } }],
  ['mqtt is listed, but no package depends on it', { optionalDependencies: { mqtt: '5' } }],
  ['exports needs "./codec"', { exports: {} }],
  ['exports has "./codec/internal"', { exports: { ...exports, './codec/internal': {} } }],
  ['the version is 1.0.1, but codec has 1.0.0', { version: '1.0.1' }],
])('says: %s', (fault, changes) => {
  expect(faultsOf(changes)).toEqual([expect.stringContaining(fault)]);
});
