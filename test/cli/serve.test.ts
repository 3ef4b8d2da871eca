import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSimulator } from '@rxfid/simulator';
import { serveTcp } from '@rxfid/simulator/node';
import { expect, it, onTestFinished } from 'vitest';
import {
  allOf,
  clientOf,
  openLog,
  presentAfter,
  eventsOf,
  startEndpoint,
  startServe,
  until,
  writeSite,
} from '../service/site.fixture.js';
import { BIN, itWithSignals, rxfid, scratchFolder } from './rxfid.fixture.js';

itWithSignals('runs the demo with no file, and leaves none behind', async () => {
  const folder = scratchFolder();
  const demo = await startServe(['--demo', '--listen', '0'], { cwd: folder, env: { TMPDIR: folder } });
  await until(async () => {
    const { readers, outputs } = await demo.json('health');
    expect(readers.map(({ state, reads }) => state === 'up' && reads > 0)).toEqual([true, true]);
    expect(outputs[0].delivered).toBeGreaterThan(0);
  });
  for (const path of ['', 'assets/live.css', 'scripts/web/main.js'])
    expect((await demo.get(path)).status).toBe(200);
  demo.child.kill('SIGINT');
  expect((await demo.done).code).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});

itWithSignals(
  'refuses a second service, and on SIGTERM stops the radio and exits 0, whoever is waiting',
  async () => {
    const simulator = createSimulator({ paced: true, scene: { tags: [{ epc: 'CAFE' }] } });
    const bridge = await serveTcp(simulator, { port: 0 });
    onTestFinished(() => bridge.close());
    const hanging = await startEndpoint(() => undefined);
    const folder = scratchFolder();
    const readers = { shelf: { port: bridge.address }, door: { port: join(folder, 'unplugged') } };
    const path = writeSite({ readers, outputs: { erp: { http: hanging.url, timeoutMs: 600_000 } } }, folder);
    const service = await startServe([path]);
    await until(() => expect([hanging.requests.length, simulator.radioOn]).toEqual([1, true]));
    const listener = await service.get('events');

    expect(await rxfid(['serve', path])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Another service is using/),
    });
    const sameAddress = await rxfid(['serve', writeSite({ listen: new URL(service.url).host })]);
    expect(sameAddress).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/another program is listening/),
    });

    service.child.kill('SIGTERM');
    expect(await service.done).toMatchObject({ code: 0, stdout: '' });
    expect(simulator.radioOn).toBe(false);
    await listener.body.cancel().catch(() => {});
  },
);

itWithSignals('reports a disk that takes no more, keeps serving, and leaves a sound store', async () => {
  const folder = scratchFolder();
  const path = writeSite({ reads: { windowMs: 1 } }, folder);
  // A limit on the size of a file makes writes fail for real, and needs no disk of its own.
  const child = spawn('bash', [
    '-c',
    'ulimit -f 300 && exec "$@"',
    'bash',
    process.execPath,
    BIN,
    'serve',
    path,
  ]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  await until(() =>
    expect(stderr).toMatch(/site\.db: writing failed\. The disk may be full.*Events wait in memory/),
  );
  const { get } = clientOf(/Serving (\S+)/.exec(stderr)[1]);
  await until(async () => expect((await get('health')).status).toBe(503));
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([1, null]);
  expect(stderr).toMatch(/Events that are not stored: \d+/);

  const log = await openLog(join(folder, 'site.db'));
  const stored = eventsOf(await allOf(log));
  expect(stored.length).toBeGreaterThan(0);
  expect(
    log
      .presentTags()
      .map(({ epc }) => epc)
      .sort(),
  ).toEqual(presentAfter(stored));
});

it('says that a store is damaged, and leaves it', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'site.db'), 'my notes');
  const { code, stderr } = await rxfid(['serve', writeSite({}, folder)]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/site\.db is damaged.*left as it is/)]);
  expect(readFileSync(join(folder, 'site.db'), 'utf8')).toBe('my notes');
});

it('checks a file without starting anything, and exits 2 for wrong usage or a wrong file', async () => {
  const folder = scratchFolder();
  const { code, stdout } = await rxfid(['serve', '--check', writeSite({}, folder)]);
  expect([code, JSON.parse(stdout).name, readdirSync(folder)]).toEqual([0, 'north', ['site.json']]);
  const outputs = { hub: { mqtt: 'mqtt://u:hunter22@localhost' } };
  expect((await rxfid(['serve', '--check', writeSite({ outputs })])).stdout).toContain(
    '"mqtt://...@localhost"',
  );
  expect(await rxfid(['serve'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--demo') });
  expect(await rxfid(['serve', writeSite({ stor: 'x' })])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"stor"'),
  });
});
