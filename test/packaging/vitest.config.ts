import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import all from '../../vitest.config.js';

const INSTALL_TIMEOUT_MS = 600_000;

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  cacheDir: '../node_modules/.vite',
  resolve: all.resolve,
  test: { testTimeout: INSTALL_TIMEOUT_MS, hookTimeout: INSTALL_TIMEOUT_MS },
});
