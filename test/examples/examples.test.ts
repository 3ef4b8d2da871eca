import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createSimulator } from '@rxfid/simulator';
import { servePty, serveTcp } from '@rxfid/simulator/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startBroker } from '../../examples/mqtt/broker.js';

const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));
const CRATE = '3074257BF7194E4000001A85';
const PALLET = '31D4257BF4499602D2000000';

/** Runs an example on the built packages, with no terminal. It must succeed and complain of nothing. */
async function example(file, ...args) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', 'tsx', file, ...args], {
    cwd: EXAMPLES,
    timeout: 55_000,
    killSignal: 'SIGKILL',
  });
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

const distinctEpcs = (lines) => [...new Set(lines.map((line) => line.split(' ')[0]))];

// They play their scenes in real time, which is mostly waiting.
describe.concurrent('with tags that move', () => {
  test('dock-door tells which way each pallet and case went, and ignores the stray', async () => {
    const lines = await example('dock-door.ts');
    expect(lines.toSorted()).toEqual([
      ...[1, 2, 3, 4, 5].map((serial) => `in   urn:epc:id:sgtin:0614141.200551.${serial}`),
      'in   urn:epc:id:sscc:0614141.1234567891',
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((serial) => `out  urn:epc:id:sgtin:0614141.100734.${serial}`),
      'out  urn:epc:id:sscc:0614141.1234567890',
    ]);
  });

  test('nearest-tag follows the strongest tag, and never the faint one', async () => {
    expect(await example('nearest-tag.ts')).toEqual([
      'Nearest: AAAA00000000000000000001',
      'Nearest: BBBB00000000000000000002',
      'Nothing is near',
    ]);
  });

  test('several-readers sees the crate move and the pallet stay', async () => {
    expect((await example('several-readers.ts')).toSorted()).toEqual([
      `${CRATE} arrived at receiving`,
      `${CRATE} moved from receiving to shipping`,
      `${PALLET} arrived at receiving`,
    ]);
  });
});

describe('with no arguments', () => {
  test('read-until-key prints the tags of the desk', async () => {
    const lines = await example('read-until-key.ts');
    for (const line of lines) expect(line).toMatch(/^[0-9A-F]+ {2}\d+\.\d dB$/);
    expect(distinctEpcs(lines)).toHaveLength(6);
  });

  test('tag-memory prints data, and why there is none', async () => {
    const text = (await example('tag-memory.ts')).join('\n');
    expect(text).toContain(
      '3034257BF468D480000007E2\n  TID  E2003412012CFB000B4A5D17\n  chip Alien Technology, model 1042\n  user 72786669',
    );
    expect(text).toContain(
      `${CRATE}\n  TID  E2801160200074CF085409A1\n  chip Impinj, model 352\n  user (memory overrun)`,
    );
  });

  test('write-tag gives the strongest tag of the desk the sample EPC', async () => {
    expect(await example('write-tag.ts')).toEqual([
      'The tag with TID E2801160200074CF085409A1 is now 3074257BF7194E4000001B58',
    ]);
  });

  test('mqtt tracks the crate between two publishing processes', async () => {
    const lines = await example('mqtt/main.ts');
    expect(lines).toContain(`${CRATE} moved from receiving to shipping`);
    expect(lines).toContainEqual(expect.stringMatching(/^receiving published (\d+) of \1 events$/));
    expect(lines).toContainEqual(expect.stringMatching(/^shipping published (\d+) of \1 events$/));
  });
});

describe('given a port', () => {
  async function served(serve, scene) {
    const simulator = createSimulator({ scene, paced: true });
    const server = await serve(simulator);
    onTestFinished(() => server.close());
    return { simulator, address: server.address };
  }

  test.runIf(process.platform === 'linux')(
    'read-until-key reads a serial port, and stops the radio',
    async () => {
      const { simulator, address } = await served(servePty, { tags: [{ epc: 'ABCD1234' }] });
      expect(distinctEpcs(await example('read-until-key.ts', address))).toEqual(['ABCD1234']);
      expect(simulator.radioOn).toBe(false);
    },
  );

  test('slow-database pauses the radio, and saves every read that was sent', async () => {
    const { simulator, address } = await served(serveTcp);
    const lines = await example('slow-database.ts', address);
    const sent = simulator.readsSent;
    expect(lines.pop()).toMatch(new RegExp(`^Saved ${sent} of ${sent} reads. Pauses of the radio: [1-9]`));
    expect(lines.reduce((sum, line) => sum + Number(line.replace('Inserted ', '')), 0)).toBe(sent);
  });

  test('write-tag changes the nearest tag alone', async () => {
    const tags = [
      { epc: 'AAAA0001', rssi: 28 },
      { epc: 'BBBB0002', rssi: 12 },
    ];
    const { simulator, address } = await served(serveTcp, { tags });
    await example('write-tag.ts', address, 'CCCC0003');
    expect(simulator.tags.map(({ epc }) => epc)).toEqual(['CCCC0003', 'BBBB0002']);
  });

  test('write-tag changes nothing without an EPC, or when two tags are as near', async () => {
    const { simulator, address } = await served(serveTcp, {
      tags: [{ epc: 'AAAA0001' }, { epc: 'BBBB0002' }],
    });
    await expect(example('write-tag.ts', address)).rejects.toMatchObject({ code: 2 });
    await expect(example('write-tag.ts', address, 'CCCC0003')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^ambiguous: /),
    });
    expect(simulator.tags.map(({ epc }) => epc)).toEqual(['AAAA0001', 'BBBB0002']);
  });

  test('mqtt uses the broker and the readers that it is given', async () => {
    const broker = await startBroker();
    onTestFinished(broker.close);
    const first = await served(serveTcp, { tags: [{ epc: 'AAAA0001' }] });
    const second = await served(serveTcp, { tags: [{ epc: 'BBBB0002' }] });
    expect(await example('mqtt/main.ts', broker.url, first.address, second.address)).toEqual(
      expect.arrayContaining(['AAAA0001 arrived at receiving', 'BBBB0002 arrived at shipping']),
    );
  });
});
