import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExpectedList } from '@rxfid/files';
import { resolveEpc, textToHex } from '@rxfid/gs1';
import { serveTcp } from '@rxfid/simulator/node';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { itWithSignals, ndjson, rxfid, scratchFolder, startRxfid } from './rxfid.fixture.js';
import { eventsOf, PLAIN, served, SGTIN, until } from './scan.fixture.js';

const SCHEMA = new URL('../../../shared/data/EPCIS-JSON-Schema.json', import.meta.url);

async function scan(args, options) {
  const { simulator, port } = await served(options);
  const result = await rxfid(['scan', port, '--rounds', '8', ...args]);
  expect(result).toMatchObject({ code: 0 });
  return { simulator, ...result };
}

const epcsOf = (stdout) => [...new Set(eventsOf(stdout, 'read').map(({ epc }) => epc))].sort();

describe('piped output', () => {
  it('is NDJSON with every read between a start and a summary', async () => {
    const { simulator, stdout, stderr } = await scan([]);
    const events = ndjson(stdout);
    expect(events[0].type).toBe('started');
    expect(events.at(-1)).toMatchObject({ type: 'stopped', summary: { reads: simulator.readsSent } });
    expect(eventsOf(stdout, 'read')).toHaveLength(simulator.readsSent);
    expect(epcsOf(stdout)).toEqual([SGTIN, PLAIN]);
    expect(stderr).toContain(`${simulator.readsSent} reads of 2 tags`);
  });

  it('has memory, the chip and the identity on request', async () => {
    const { stdout } = await scan(['--read', 'tid', '--read', 'lot=user:1:2', '--gs1']);
    const [sgtin, plain] = [SGTIN, PLAIN].map((epc) => ndjson(stdout).findLast((read) => read.epc === epc));
    expect(sgtin).toMatchObject({
      xdata: { tid: { ok: true, data: 'E2801160200074CF085409A1' }, lot: { ok: true, data: '22223333' } },
      chip: { makerName: 'Impinj', model: 0x160, serial: '74CF085409A1' },
      identity: { gtin: '80614141123458' },
    });
    expect(plain).toMatchObject({
      xdata: { tid: { data: 'E2003411' }, lot: { ok: false } },
      identity: { ok: false },
    });
  });

  it('can be CSV', async () => {
    const { stdout } = await scan([
      '--format',
      'csv',
      '--read',
      'user',
      '--gs1',
      '--prefix',
      '30',
      '--dedupe',
      '1h',
    ]);
    const [header, row, end] = stdout.split('\n');
    expect(header).toBe('time,epc,pc,rssi,antenna,i,q,channel,frequencyKhz,slot,user,idUri,gtin,serial');
    expect(row).toMatch(
      new RegExp(`^20[-\\d]+T[:.\\d]+Z,${SGTIN},3000,.*,11112222,urn:.*,80614141123458,6789$`),
    );
    expect(end).toBe('');
  });

  it('can be a table with no escapes, in a mode with no RSSI', async () => {
    const { stdout } = await scan(['--format', 'table', '--mode', 't3']);
    expect(stdout).toMatch(new RegExp(`^${SGTIN} +\\d+ +- +- `, 'm'));
    expect(stdout).not.toContain('\x1b');
  });

  it('has empty rounds only on request', async () => {
    const [quiet, noisy] = await Promise.all(
      [[], ['--empty-rounds']].map((args) => scan(args, { scene: {} })),
    );
    expect([quiet, noisy].map(({ stdout }) => eventsOf(stdout, 'empty').length)).toEqual([0, 8]);
    expect(quiet.stderr).toContain('8 empty rounds');
  });

  it.skipIf(!existsSync(SCHEMA))('can be an EPCIS document that validates', async () => {
    const readPoint = 'urn:epc:id:sgln:0614141.00777.{antenna}';
    const { stdout } = await scan([
      '--format',
      'epcis',
      '--antennas',
      '1',
      '--read-point',
      readPoint,
      '--biz-step',
      'receiving',
    ]);
    const document = JSON.parse(stdout);
    const validate = addFormats(new Ajv({ strict: false })).compile(JSON.parse(readFileSync(SCHEMA, 'utf8')));
    expect(validate(document) || validate.errors).toBe(true);
    expect(document.epcisBody.eventList).toHaveLength(2);
    expect(document.epcisBody.eventList).toContainEqual(
      expect.objectContaining({
        epcList: ['urn:epc:id:sgtin:0614141.812345.6789'],
        bizStep: 'receiving',
        readPoint: { id: 'urn:epc:id:sgln:0614141.00777.1' },
      }),
    );
  });
});

it.each([
  ['--prefix', 'e2', PLAIN],
  ['--prefix', '30 74', SGTIN],
  ['--prefix', 'E200 FFFF', PLAIN],
  ['--mask', 'tid:0:E280', SGTIN],
  ['--mask', 'tid:8:80/1:all-but', PLAIN],
  ['--attenuation', '19', SGTIN],
  ['--min-rssi', '20', SGTIN],
  ['--match', '80614141123458', SGTIN],
])('%s %s leaves one tag', async (flag, value, epc) => {
  expect(epcsOf((await scan([flag, value])).stdout)).toEqual([epc]);
});

it('gives presence events in place of reads, and says when it evicts a tag', async () => {
  const { stdout, stderr } = await scan(['--presence', '--max-tags', '1']);
  expect(eventsOf(stdout, 'read')).toEqual([]);
  const evicted = eventsOf(stdout, 'departed').filter((event) => event.evicted);
  expect(evicted).toHaveLength(eventsOf(stdout, 'arrived').length - 1);
  expect(stderr).toContain('Raise --max-tags');
  expect(stderr).toMatch(new RegExp(`${evicted.length} tags? given up early`));
});

it('gives one event for each pass', async () => {
  const { simulator, stdout } = await scan(['--passes']);
  const passes = eventsOf(stdout, 'pass', 'read');
  expect(passes.map(({ type, epc }) => `${type} ${epc}`).sort()).toEqual([`pass ${SGTIN}`, `pass ${PLAIN}`]);
  expect(passes[0].count + passes[1].count).toBe(simulator.readsSent);
  expect((await scan(['--passes', '--format', 'CSV'])).stdout).toMatch(
    /^type,time,epc,pc,peakRssi,antenna,firstSeen,lastSeen,count\npass,/,
  );
});

it('shows text in an EPC or in user memory, and a "+" identity', async () => {
  const plus = resolveEpc('sgtin+:3:(01)80614141123458(21)6789').epc;
  const scene = { tags: [{ epc: textToHex('Box-0042'), user: textToHex('lot7') }, { epc: plus }] };
  expect((await scan(['--format', 'table', '--read', 'user'], { scene })).stdout).toMatch(
    /Box-0042 +6C6F7437 +lot7/,
  );
  expect((await scan(['--format', 'table', '--gs1'], { scene })).stdout).toContain(
    '(01)80614141123458(21)6789',
  );
  expect((await scan(['--format', 'csv', '--gs1'], { scene })).stdout).toContain(',80614141123458,6789\n');
});

it('writes a spreadsheet that keeps every digit, and replaces no file unasked', async () => {
  const path = join(scratchFolder(), 'tags.xlsx');
  const epc = '303426123400000000000001';
  await scan(['--output', path, '--dedupe', '1h'], { scene: { tags: [{ epc }] } });
  const saved = readFileSync(path);
  expect(saved.subarray(0, 2).toString()).toBe('PK');
  expect((await readExpectedList(saved)).epcs).toEqual([epc]);

  expect(await rxfid(['scan', 'sim', '--output', path])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--overwrite'),
  });
  expect((await rxfid(['scan', '/no/such/port', '--output', path, '--overwrite'])).code).toBe(1);
  expect(readFileSync(path)).toEqual(saved);
});

it('waits for a reader that is away at the start', async () => {
  const { simulator, server, port } = await served();
  await server.close();
  const { output, done } = startRxfid(['scan', port, '--wait', '--rounds', '4']);
  await until(() => expect(output.stderr).toContain('Trying again'));
  const again = await serveTcp(simulator, { port: Number(new URL(port).port) });
  expect(epcsOf((await done).stdout)).toEqual([SGTIN, PLAIN]);
  await again.close();
});

it('traces the wire on stderr', async () => {
  const { stderr } = await scan(['--trace']);
  expect(stderr).toMatch(/^[\d:.]{12} > "T4\d\\r"$/m);
  expect(stderr).toMatch(/< ".*TAG=3000/);
});

it('ends the demonstration by itself when there is no terminal', async () => {
  const { code, stdout } = await rxfid(['scan', 'sim', '--demo']);
  expect(code).toBe(0);
  expect(stdout).toMatch(new RegExp(`^EPC .*${SGTIN}`, 's'));
});

describe('a faulty link', () => {
  async function running(...args) {
    const { simulator, port } = await served();
    const run = startRxfid(['scan', port, ...args]);
    await until(() => expect(run.output.stdout).toContain('"read"'));
    return { simulator, ...run };
  }

  itWithSignals('is reported as it happens and in the summary, and reading goes on', async () => {
    const { simulator, child, output, done } = await running();
    simulator.faults.inject('TAG=3000E2\r\n');
    await until(() => expect(output.stderr).toContain('Discarded a line'));
    simulator.faults.hangUp();
    await until(() => expect(output.stdout).toMatch(/"gap".*"disconnected".*"read"/s));
    child.kill('SIGTERM');
    const { code, stderr } = await done;
    expect(code).toBe(0);
    expect(stderr).toMatch(/Reconnecting\.\n.*Reconnected\.\n.*Not reading for/s);
    expect(stderr).toMatch(
      / {2}\d+ lines? discarded\n.* {2}1 reconnect\n.* {2}1 gap, .* the link was down\n/s,
    );
  });

  it('ends the scan under --no-reconnect, with a whole EPCIS document', async () => {
    const { simulator, port } = await served();
    const { output, done } = startRxfid(['scan', port, '--no-reconnect', '--format', 'epcis']);
    await until(() => expect(output.stdout).toContain('ObjectEvent'));
    simulator.faults.hangUp();
    const { code, stdout, stderr } = await done;
    expect(code).toBe(1);
    expect(JSON.parse(stdout).type).toBe('EPCISDocument');
    expect(stderr).toMatch(/reads? of .*\nrxfid: .*Lost the link/s);
  });

  it('prints only the reason when there is no such port', async () => {
    const { code, stdout, stderr } = await rxfid(['scan', '/no/such/port', '--format', 'csv']);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^rxfid: .*\/no\/such\/port.*\n$/);
  });
});
