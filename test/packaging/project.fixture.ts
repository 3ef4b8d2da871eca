import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT } from '../../tools/workspace.js';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

/** A user's environment: what a package manager adds for its scripts would lend them this workspace's tools. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)_/.test(name)),
  ),
  NODE_PATH: '',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs a program and gives its output. If it fails, the error has all that it printed. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** A folder outside the checkout that lasts for the test file or the `describe`. */
export function outsideFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-install-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty project of a user's. */
export function newProject() {
  const folder = join(outsideFolder(), 'my project');
  mkdirSync(folder);
  const write = (file, text) => writeFileSync(join(folder, file), text);
  write('package.json', JSON.stringify({ name: 'mine', private: true, type: 'module' }));
  const tsc = (...args) => run(folder, process.execPath, TSC, ...args);

  return {
    folder,
    tsc,
    install: (...specs) => run(folder, 'npm', 'install', ...specs),
    rxfid: (...args) => run(folder, join(folder, 'node_modules/.bin/rxfid'), ...args),

    node(file, code) {
      write(file, code);
      return run(folder, process.execPath, file);
    },

    /** Compiles `main.ts` strictly, the libraries' declarations included. It rejects on an error. */
    async compile(code, options = {}) {
      const compilerOptions = {
        strict: true,
        exactOptionalPropertyTypes: true,
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        module: 'NodeNext',
        target: 'ES2022',
        lib: ['ES2022', 'DOM'],
        types: [],
        ...options,
      };
      write('main.ts', code);
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
      return tsc();
    },
  };
}
