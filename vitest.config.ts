import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run against the source. Those that need the build start it under plain `node`.
    alias: [
      { find: /^@rxfid\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@rxfid\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
      // The guides, the examples and the playground's code panel import what an install from git gives.
      { find: /^rxfid$/, replacement: `${packages}/../tools/single-package/index.ts` },
      { find: /^rxfid\/(\w+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` },
    ],
  },
  test: {
    include: ['{packages/*/src,site,test,tools}/**/*.test.ts'],
    // The install tests are slow and need a registry, so they have a script and a config of their own.
    exclude: ['**/node_modules/**', '**/dist/**', 'test/packaging/**'],
    // The default leaves one core idle, which on two cores halves the speed.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
