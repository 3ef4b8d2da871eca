import { defineConfig, mergeConfig } from 'vitest/config';
import all from './vitest.config.js';

// The tests that sit beside the packages' source, for use while working. They share their modules to start quickly.
const unit = mergeConfig(all, defineConfig({ test: { isolate: false } }));

export default { ...unit, test: { ...unit.test, include: ['packages/*/src/**/*.test.ts'] } };
