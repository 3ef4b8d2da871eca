import { expect, it } from 'vitest';
import { itWithSignals, rxfid, startRxfid } from './rxfid.fixture.js';
import { eventsOf, served, until } from './scan.fixture.js';

const CROWD = { scene: { crowds: [{ count: 100 }] } };
const WARNING = /about \d+ tags are in range, and a Q of 3 hides most of them/;

const tagsIn = (stdout) => new Set(eventsOf(stdout, 'read').map(({ epc }) => epc)).size;

itWithSignals('shows every tag of a crowd with no flag, sorted, and says when the last came', async () => {
  const { simulator, port } = await served({ scene: { crowds: [{ count: 210 }] } });
  const scan = startRxfid(['scan', port, '--format', 'table']);
  await until(() => expect(simulator.readsSent).toBeGreaterThan(1500));
  scan.child.kill('SIGTERM');
  const { stdout, stderr } = await scan.done;
  expect(stdout.match(/^[0-9A-F]{24}/gm)).toEqual(simulator.tags.map(({ epc }) => epc).sort());
  expect(stderr).toMatch(/of 210 tags.*\n.*last new tag/);
});

it.each(['--q 3', '--mode T4'])('warns after a scan with %s that it hid a crowd', async (flags) => {
  const { port } = await served(CROWD);
  expect((await rxfid(['scan', port, '--rounds', '20', ...flags.split(' ')])).stderr).toMatch(WARNING);
});

it('warns at the start of a scan that has no end', async () => {
  const { port } = await served(CROWD);
  const { output } = startRxfid(['scan', port, '--q', '3']);
  await until(() => expect(output.stderr).toMatch(WARNING));
});

it.each([
  ['an empty field', { scene: { tags: [] } }],
  ['a few tags', {}],
])('gives no warning for %s', async (_, options) => {
  const { port } = await served(options);
  const { code, stderr } = await rxfid(['scan', port, '--rounds', '20', '--q', '3']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringContaining('--q') });
});

it("finds the crowd with --q, and puts the reader's own Q back", async () => {
  const { simulator, port } = await served(CROWD);
  await rxfid(['send', port, 'IQ2']);
  const { code, stdout, stderr } = await rxfid(['scan', port, '--rounds', '6', '--q', '8']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringMatching(/--q|put back/) });
  expect(tagsIn(stdout)).toBeGreaterThan(90);
  expect(simulator.settings.q).toBe(2);
});

itWithSignals.each([
  ['before a scan that has no end', []],
  ['after a scan', ['--rounds', '1']],
])('ends cleanly on a signal during the check of Q %s', async (_when, flags) => {
  const { simulator, port } = await served({ ...CROWD, paced: true });
  const before = simulator.settings;
  const scan = startRxfid(['scan', port, '--q', '3', ...flags]);
  await until(() => expect(simulator.commands).toContain('IQ8'));
  scan.child.kill('SIGTERM');
  expect(await scan.done).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/abort/i) });
  expect([simulator.radioOn, simulator.settings]).toEqual([false, before]);
});

itWithSignals('puts Q and the attenuation back after a signal', async () => {
  const { simulator, port } = await served({ paced: true });
  const before = simulator.settings;
  const scan = startRxfid(['scan', port, '--q', '6', '--attenuation', '12']);
  await until(() => expect(scan.output.stdout).toContain('"read"'));
  expect(simulator.settings).toMatchObject({ q: 6, attenuation: 12 });
  scan.child.kill('SIGTERM');
  expect((await scan.done).code).toBe(0);
  expect(simulator.settings).toEqual(before);
});

itWithSignals.each(['--prefix 30', '--q 6', '--attenuation 9', '--prefix 30 --attenuation 9'])(
  'warns once if the reader cannot be put back after %s',
  async (flags) => {
    const { simulator, port } = await served({ paced: true });
    const scan = startRxfid(['scan', port, ...flags.split(' ')]);
    await until(() => expect(scan.output.stdout).toContain('"read"'));
    simulator.faults.goSilent();
    scan.child.kill('SIGTERM');
    expect((await scan.done).stderr.match(/could not be put back/g)).toHaveLength(1);
  },
);

it('puts Q back on a reader that reports it only among its other settings', async () => {
  const { simulator, port } = await served({ quirks: { bareQuery: 'missing' } });
  const { code } = await rxfid(['scan', port, '--rounds', '2', '--q', '6']);
  expect([code, simulator.commands.includes('IQ6'), simulator.settings.q]).toEqual([0, true, 3]);
});
