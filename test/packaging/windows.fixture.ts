import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSimulator } from '@rxfid/simulator';
import { servePty } from '@rxfid/simulator/node';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { COM_PORT, WINDOWS_NODE, wineIn } from './wine.fixture.js';

const EPC = '3074257BF7194E4000001A85';
const WRITTEN = '3074257BF7194E4000000001';
const ENCODED = '3074257BF7194E4000000002';

const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });
const eventsIn = (stdout) =>
  stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const readsIn = (stdout) => eventsIn(stdout).filter(({ type }) => type === 'read');

/** Runs the installed package with Windows' Node and serialport's Windows binding, on a COM port. */
export function worksOnWindows(project) {
  describe.runIf(WINDOWS_NODE)('under Wine (set RXFID_WINDOWS_NODE)', () => {
    const link = join(project.folder, 'reader');
    const wine = wineIn(project.folder, link);
    const simulator = createSimulator({ scene: { tags: [{ epc: EPC, userWords: 4 }] }, paced: true });
    let server;

    beforeAll(async () => {
      server = await servePty(simulator, { link });
      await wine.setUp();
    });
    afterAll(() => server?.close());

    test('scans and records, and the capture replays to the same reads', async () => {
      const scan = (port, ...flags) => wine.rxfid('scan', port, '--format', 'ndjson', ...flags).ended;
      const live = await scan(COM_PORT, '--rounds', '20', '--record', 'run.capture');
      expect(live).toMatchObject({ code: 0 });
      expect(readsIn(live.stdout).map(({ epc }) => epc)).toEqual(Array(20).fill(EPC));
      expect(readsIn((await scan('replay:run.capture')).stdout)).toEqual(readsIn(live.stdout));
      expect(simulator.radioOn).toBe(false);
    });

    test('takes a list as PowerShell passes it on', async () => {
      const scan = wine.rxfid('scan', COM_PORT, '--antennas', '1 2', '--rounds', '2', '--format', 'ndjson');
      expect(readsIn((await scan.ended).stdout)).toMatchObject([{ antenna: 1 }, { antenna: 1 }]);
    });

    test('writes a tag', async () => {
      expect(await wine.rxfid('write', COM_PORT, '--tag', EPC, '--epc', WRITTEN).ended).toMatchObject({
        code: 0,
      });
      expect([simulator.tags[0].epc, simulator.armed]).toEqual([WRITTEN, []]);
    });

    test('encodes a row, and keeps its journal', async () => {
      writeFileSync(join(project.folder, 'jobs.csv'), `epc,user\r\n${ENCODED},BEEF\r\n`);
      expect(
        await wine.rxfid('encode', COM_PORT, 'jobs.csv', '--journal', 'jobs.journal').ended,
      ).toMatchObject({ code: 0 });
      expect(simulator.tags[0].epc).toBe(ENCODED);
      expect(readFileSync(join(project.folder, 'jobs.journal'), 'utf8')).toContain(ENCODED);
    });

    test('stops the radio on process.exit()', async () => {
      const program = `
        import { connect, inventory } from 'rxfid';
        import { serial } from 'rxfid/transport/node';

        inventory(await connect(serial('${COM_PORT}')), { mode: 'T4' }).subscribe(() => process.exit(3));`;
      writeFileSync(join(project.folder, 'exit.js'), program);
      expect(await wine.node('exit.js').ended).toMatchObject({ code: 3 });
      await until(() => expect(simulator.radioOn).toBe(false));
    });

    test('notices a hang-up, and reads on', async () => {
      const program = `
        import { connect, inventory } from 'rxfid';
        import { serial } from 'rxfid/transport/node';

        const reader = await connect(serial('${COM_PORT}'));
        let isBack = false;
        inventory(reader).events.subscribe((event) => {
          console.log(JSON.stringify(event));
          isBack ||= event.type === 'gap' && event.reason === 'disconnected';
          if (isBack && event.type === 'read') void reader.close();
        });`;
      writeFileSync(join(project.folder, 'hang-up.js'), program);
      const running = wine.node('hang-up.js');
      await until(() => expect(readsIn(running.output().stdout)).not.toEqual([]));
      simulator.faults.hangUp();
      const { code, stdout } = await running.ended;
      const events = eventsIn(stdout);
      expect(code).toBe(0);
      expect(events.findLastIndex(({ type }) => type === 'read')).toBeGreaterThan(
        events.findIndex(({ reason }) => reason === 'disconnected'),
      );
      expect(events).toContainEqual(expect.objectContaining({ type: 'gap', reason: 'disconnected' }));
    });

    test('names a port that does not exist', async () => {
      const { code, stderr } = await wine.rxfid('scan', 'COM99').ended;
      expect([code, stderr]).toEqual([1, expect.stringContaining('no such port')]);
    });
  });
}
