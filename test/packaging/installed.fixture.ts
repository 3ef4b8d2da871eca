import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readEntries, readManifest, ROOT } from '../../tools/workspace.js';
import { run } from './project.fixture.js';

const EPC = '3074257BF7194E4000001A85';

const importing = (specifiers) =>
  specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';`).join('\n');

/** What must hold however rxfid was installed. An entry is imported as `prefix` and its path. */
export function worksAsInstalled(project, prefix) {
  const specifiers = readEntries(ROOT)
    .filter(({ isPublic }) => isPublic)
    .map(({ path }) => prefix + path);

  test('a strict TypeScript program reads tags from the simulator', async () => {
    await project.compile(`
      import { dedupe, inventory } from '${prefix}operators';
      import { keypress } from '${prefix}operators/node';
      import { connect } from '${prefix}reader';
      import { createSimulator } from '${prefix}simulator';
      import { firstValueFrom } from 'rxjs';

      const reader = await connect(createSimulator({ scene: { tags: [{ epc: '${EPC}', user: 'BEEF' }] } }));
      const run = inventory(reader, { xdata: { user: { bank: 'user', words: 1 } }, until: keypress() });
      const { epc, xdata } = await firstValueFrom(run.pipe(dedupe({ windowMs: 1000 })));
      await reader.close();

      // @ts-expect-error This would compile if the types had decayed to any.
      xdata.user satisfies number;
      console.log(epc, xdata.user.ok && xdata.user.data);
    `);
    expect(await run(project.folder, process.execPath, 'main.js')).toBe(`${EPC} BEEF\n`);
  });

  test.each([
    ['Node', {}],
    ['a bundler', { module: 'ESNext', moduleResolution: 'bundler' }],
  ])("the portable entries have types under %s, and do not need Node's", async (_resolver, options) => {
    const portable = specifiers.filter((specifier) => !specifier.endsWith('/node'));
    await project.compile(importing(portable), options);
    const files = await project.tsc('--listFilesOnly');
    expect(files).toContain('simulator/');
    expect(files).not.toContain('@types/node');
  });

  test("every entry has types beside Node's, with no DOM", async () => {
    const options = { lib: ['ES2022'], types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };
    expect(await project.compile(importing(specifiers), options)).toBe('');
  });

  test('every entry loads with require()', async () => {
    const code = `for (const name of ${JSON.stringify(specifiers)})
      if (Object.keys(require(name)).length > 0) console.log(name);`;
    expect((await project.node('load.cjs', code)).trim().split('\n')).toEqual(specifiers);
  });

  test.runIf(process.platform === 'linux')('the serial binding and the pseudo-terminal work', async () => {
    const code = `
      import { inventory } from '${prefix}operators';
      import { connect } from '${prefix}reader';
      import { createSimulator } from '${prefix}simulator';
      import { servePty } from '${prefix}simulator/node';
      import { serial } from '${prefix}transport/node';
      import { firstValueFrom } from 'rxjs';

      const server = await servePty(createSimulator({ scene: { tags: [{ epc: '${EPC}' }] } }));
      const reader = await connect(serial(server.address));
      console.log((await firstValueFrom(inventory(reader))).epc);
      await reader.close();
      await server.close();
    `;
    expect(await project.node('serial.js', code)).toBe(`${EPC}\n`);
  });

  test('the demonstration service stores what it reads, serves its page, and ends on SIGTERM', async () => {
    const command = join(project.folder, 'node_modules/.bin/rxfid');
    const service = spawn(command, ['serve', '--demo', '--listen', '127.0.0.1:0'], { cwd: project.folder });
    onTestFinished(() => void service.kill('SIGKILL'));
    let printed = '';
    for (const stream of [service.stdout, service.stderr]) stream.on('data', (text) => (printed += text));
    const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
    const [address] = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? expect.fail(printed));

    await until(async () => expect(await (await fetch(`${address}/history`)).text()).toContain('arrived'));
    const page = await (await fetch(address)).text();
    const files = [...page.matchAll(/(?:src|href)="([^"]+\.(?:js|css|svg))"/g)].map(([, path]) => path);
    expect(files.length).toBeGreaterThan(1);
    for (const path of files)
      expect([path, (await fetch(new URL(path, address))).status]).toEqual([path, 200]);

    service.kill('SIGTERM');
    expect(await once(service, 'exit')).toEqual([0, null]);
  });

  test('the command knows its version, and reads tags from the simulator', async () => {
    expect(await project.rxfid('--version')).toBe(`${readManifest(ROOT).version}\n`);
    const lines = (await project.rxfid('scan', 'sim', '--rounds', '10', '--format', 'ndjson'))
      .trim()
      .split('\n');
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ type: 'read', epc: EPC }),
    );
  });
}
