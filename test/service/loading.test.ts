import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { storePath } from './site.fixture.js';

// Every import is noted as it is resolved, in the built package under plain Node.
const HOOK = `import { writeSync } from 'node:fs';
  export function resolve(specifier, context, next) { writeSync(1, specifier + '\\n'); return next(specifier, context); }`;

function importsOf(program) {
  const script = `import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(HOOK)}`)});
    const service = await import('@rxfid/service/node');
    ${program}`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd,
    encoding: 'utf8',
  }).split('\n');
}

const HEAVY = ['rxjs', 'libsql', 'hono', 'prom-client', 'mqtt', '@rxfid/simulator'];

it.each([
  ["await service.resolvePort('COM3')", []],
  ["await import('@rxfid/service')", ['rxjs']],
  ['await (await service.openEventLog(STORE)).close()', ['rxjs', 'libsql']],
])('loads no more than it uses for %s', (program, expected) => {
  const imports = importsOf(program.replace('STORE', JSON.stringify(storePath())));
  expect(HEAVY.filter((name) => imports.includes(name))).toEqual(expected);
});
