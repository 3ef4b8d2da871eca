import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import all from './vitest.config.js';

/** A test that replaces a module with a mock cannot share modules with others. */
const WITH_MOCKS = readdirSync('packages')
  .flatMap((name) => testsUnder(`packages/${name}/src`))
  .filter((file) => /vi\.(mock|doMock)\(/.test(readFileSync(file, 'utf8')));

/** These repeat whole conversations under every switch of the simulator, and are left to the full run. */
const SWEEPS = '**/quirks.test.ts';

function testsUnder(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('.test.ts')).map((file) => `${folder}/${file}`);
}

const project = (name: string, include: string[], exclude: string[], isolate: boolean): ViteUserConfig => ({
  resolve: all.resolve,
  test: { ...all.test, name, include, exclude, isolate },
});

// The tests that sit beside the packages' source, for use while working. Most share their modules to start quickly.
export default defineConfig({
  test: {
    maxWorkers: all.test?.maxWorkers,
    projects: [
      project('shared', ['packages/*/src/**/*.test.ts'], [...WITH_MOCKS, SWEEPS], false),
      project('isolated', WITH_MOCKS, [], true),
    ],
  },
});
