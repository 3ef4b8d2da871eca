import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSimulator } from '@rxfid/simulator';
import { servePty } from '@rxfid/simulator/node';
import { describe, expect, onTestFinished, test } from 'vitest';

const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));
const RECIPES = join(EXAMPLES, 'recipes');

/** The first block of code in this language on a recipe's page. */
function onPage(name, language) {
  const page = readFileSync(join(EXAMPLES, `../docs/${name}.md`), 'utf8');
  return page.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** Runs a recipe on the built packages. One that waits for a key is signalled once `isEnough` says so of its output. */
async function run(name, { args = [], cwd = EXAMPLES, isEnough = () => false } = {}) {
  const child = spawn(
    process.execPath,
    ['--import', join(EXAMPLES, '../node_modules/tsx/dist/loader.mjs'), join(RECIPES, `${name}.ts`), ...args],
    {
      cwd,
      env: { ...process.env, TSX_TSCONFIG_PATH: join(EXAMPLES, 'tsconfig.json') },
      timeout: 55_000,
      killSignal: 'SIGKILL',
    },
  );
  let stdout = '';
  child.stderr.resume();
  child.stdout.on('data', (chunk) => {
    stdout += chunk;
    if (!child.killed && isEnough(stdout)) child.kill('SIGTERM');
  });
  const [code] = await once(child, 'close');
  return { code, stdout };
}

const names = readdirSync(RECIPES).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

test.each(names)('the page of %s shows the code that is tested', (name) => {
  const source = readFileSync(join(RECIPES, `${name}.ts`), 'utf8');
  expect(onPage(name, 'ts')).toBe(source.slice(source.indexOf('\n') + 1));
});

describe.concurrent('each recipe prints what its page says', () => {
  test('check-a-delivery', async () => {
    expect(onPage('check-a-delivery', 'csv')).toBe(readFileSync(join(RECIPES, 'delivery.csv'), 'utf8'));
    expect(await run('check-a-delivery', { cwd: RECIPES })).toEqual({
      code: 1,
      stdout: onPage('check-a-delivery', 'text'),
    });
  });

  test.each(['commission-tags', 'choose-the-power'])('%s', async (name) => {
    expect(await run(name)).toEqual({ code: 0, stdout: onPage(name, 'text') });
  });

  test.skipIf(process.platform === 'win32')('watch-a-shelf', async () => {
    const { code, stdout } = await run('watch-a-shelf', { isEnough: (text) => text.includes('taken') });
    expect({ code, stdout }).toEqual({ code: 0, stdout: onPage('watch-a-shelf', 'text') });
  });

  test.skipIf(process.platform === 'win32')('time-a-race', async () => {
    const { code, stdout } = await run('time-a-race', { isEnough: (text) => text.includes('Bib-42') });
    const [, first, second] = /^Bib-17 (\S+) s\nBib-42 (\S+) s\n$/.exec(stdout);
    expect(code).toBe(0);
    expect(second - first).toBeCloseTo(1.5, 0);
  });

  test.skipIf(process.platform === 'win32')('find-one-tag', async () => {
    const { code, stdout } = await run('find-one-tag', { isEnough: (text) => text.includes('# 30') });
    const levels = stdout.match(/\d+/g).map(Number);
    expect(code).toBe(0);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(levels[0]).toBeLessThan(levels.at(-1));
  });
});

test.runIf(process.platform === 'linux')('commission-tags keeps a journal for a real port', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'rxfid-recipe-'));
  const simulator = createSimulator({ scene: { tags: [{ epc: 'E2001234' }] }, paced: true });
  const server = await servePty(simulator);
  onTestFinished(() => server.close().then(() => rmSync(cwd, { recursive: true })));
  const options = { args: [server.address], cwd, isEnough: (text) => text.includes('\n') };

  expect((await run('commission-tags', options)).stdout).toBe('1 of 3: 3034257BF7194E4000000001\n');
  simulator.tags[0].leave();
  simulator.addTag({ epc: 'E2001234' });
  expect((await run('commission-tags', options)).stdout).toBe('2 of 3: 3034257BF7194E4000000002\n');
  expect(simulator.tags.map(({ epc }) => epc)).toEqual([
    '3034257BF7194E4000000001',
    '3034257BF7194E4000000002',
  ]);
});
