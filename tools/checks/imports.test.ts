import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkImports } from './imports.js';

function faultsOf(path, code) {
  const [id, ...rest] = path.split('/');
  return checkImports(
    repository({
      ...manifest(id),
      ...manifest('codec'),
      ...manifest('transport', { exports: { '.': {}, './node': {} } }),
      [`packages/${id}/src/${rest.join('/')}`]: code,
    }),
  );
}

test.each([
  ['reader/a.ts', "import { rssi } from '@rxfid/codec';"],
  ['codec/a.ts', "import { either } from 'fp-ts';"],
  ['codec/a.ts', "// import 'node:fs';"],
  ['codec/a.test.ts', "import 'node:fs';"],
  ['transport/node/a.ts', "import 'node:fs'; import '../b.js'; await import('serialport');"],
  ['cli/a.ts', "import 'node:fs'; import '@rxfid/transport/node';"],
])('lets %s say %s', (path, code) => {
  expect(faultsOf(path, code)).toEqual([]);
});

test.each([
  ['codec/a.ts', "import { of } from 'rxjs';", 'not among what codec may import'],
  ['codec/node/a.ts', "import 'fs';", 'codec is pure'],
  ['gs1/a.ts', '/// <reference types="node" />', 'gs1 is pure'],
  ['gs1/a.ts', "export * from '@rxfid/codec';", 'not among what gs1 may import'],
  ['simulator/a.ts', "import type { Frame } from '@rxfid/codec';", 'not among what simulator may import'],
  ['simulator/a.ts', "type Frame = import('@rxfid/codec').Frame;", 'not among what simulator may import'],
  ['simulator/a.ts', "import '../../codec/src/index.js';", "outside the package's source"],
  ['reader/a.ts', "await import('@rxfid/operators');", 'not among what reader may import'],
  ['reader/a.ts', "import '@rxfid/codec/dist/error.js';", 'not an entry'],
  ['reader/a.ts', "import '@rxfid/transport/node';", 'for node only'],
  ['reader/a.ts', "import 'fp-ts/Either';", 'fails in Node'],
  ['reader/a.ts', "import './bench.fixture.js';", 'test code'],
  ['transport/a.ts', "import 'node:net';", 'for node only'],
  ['transport/a.ts', "createRequire(import.meta.url)('serialport');", 'for node only'],
  ['transport/a.ts', "import './web/serial.js';", 'for web only'],
  ['transport/web/a.ts', "import '../node/tcp.js';", 'for node only'],
  ['newcomer/a.ts', "import 'rxjs';", 'not among what newcomer may import'],
])('refuses %s saying %s', (path, code, fault) => {
  expect(faultsOf(path, code)).toEqual([expect.stringContaining(fault)]);
});

test('names the file and the line', () => {
  expect(faultsOf('gs1/a.ts', "\n\nimport 'rxjs';")[0]).toMatch(/^packages\/gs1\/src\/a\.ts:3: 'rxjs' /);
});
