import { join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../workspace.js';

const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

async function rulesBroken(path, expression) {
  const filePath = join(ROOT, 'packages', path);
  const [{ messages }] = await eslint.lintText(`export const value = ${expression};`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['codec/src/a.ts', 'Date.now()', ['no-restricted-syntax']],
  ['codec/src/a.ts', 'globalThis', ['no-restricted-syntax']],
  ['gs1/src/a.ts', 'new Date()', ['no-restricted-syntax']],
  ['gs1/src/a.ts', 'new Date(0)', []],
  ['reader/src/a.ts', 'Buffer.alloc(1)', ['no-restricted-globals']],
  ['operators/src/web/a.ts', 'globalThis.process', ['no-restricted-globals']],
  ['operators/src/node/a.ts', 'process.stdin', []],
])('ESLint judges %s using %s', async (path, expression, rules) => {
  expect(await rulesBroken(path, expression)).toEqual(rules);
});

test.each(['codec', 'gs1'])('%s is compiled with no types for timers or I/O', (id) => {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(ROOT, 'packages', id, 'tsconfig.json'),
    {},
    ts.sys,
  );
  expect(options).toMatchObject({ types: [], lib: ['lib.es2023.d.ts'] });
});
