import { defineConfig } from 'vitest/config';
import all from './vitest.config.js';

// The tests that sit beside the packages' source, for use while working. They share their modules to start quickly, so
// none of them may replace a module with a mock.
export default defineConfig({
  resolve: all.resolve,
  test: {
    ...all.test,
    include: ['packages/*/src/**/*.test.ts'],
    // Tests under `node` use real sockets, terminals and disks. The others repeat whole conversations under every switch.
    exclude: ['packages/*/src/node/**', '**/quirks.test.ts'],
    isolate: false,
  },
});
