import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.fixture.ts'];

const nodeGlobals = [
  'Buffer',
  '__dirname',
  '__filename',
  'clearImmediate',
  'global',
  'process',
  'require',
  'setImmediate',
];

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{packages/*,site}/src/**/*.ts', '{examples,tools}/**/*.ts'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // What may be imported where is checked by tools/checks/imports.ts. Globals need no import.
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, 'packages/cli/**', 'packages/*/src/node/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: nodeGlobals.map((name) => ({ name, message: 'It belongs under src/node/.' })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    // These are compiled with the language's own types alone, which rules out timers and I/O but not the clock.
    files: ['packages/{codec,gs1}/src/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'MemberExpression[object.name="Date"][property.name="now"]',
          'MemberExpression[object.name="Math"][property.name="random"]',
          'NewExpression[callee.name="Date"][arguments.length=0]',
          'CallExpression[callee.name="Date"]',
          'Identifier[name="globalThis"]',
        ].map((selector) => ({ selector, message: 'This package is pure: take the value as an argument.' })),
      ],
    },
  },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
);
