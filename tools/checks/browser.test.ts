import { expect, test } from 'vitest';
import { manifest, repository } from '../workspace.fixture.js';
import { checkBrowserBundles } from './browser.js';

function faultsOf(code) {
  return checkBrowserBundles(
    repository({
      ...manifest('transport', { exports: { '.': {}, './node': {} } }),
      'packages/transport/dist/index.js': code,
      'packages/transport/dist/node/index.js': "export * from 'node:net';",
      'node_modules/portable-looking/index.js': "module.exports = require('fs');",
    }),
  );
}

test('passes portable code, and leaves the Node entries alone', async () => {
  expect(await faultsOf('export const encoder = new TextEncoder();')).toEqual([]);
});

test.each([
  ["export * from './node/index.js';", 'Could not resolve "node:net"'],
  ["export const load = () => import('portable-looking');", 'Could not resolve "fs"'],
  ['export const empty = Buffer.alloc(0);', 'Buffer is not defined'],
])('refuses %s', async (code, fault) => {
  expect(await faultsOf(code)).toEqual([expect.stringContaining(fault)]);
});
