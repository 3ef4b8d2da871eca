import { expect, it } from 'vitest';
import { rxfid, startRxfid } from './rxfid.fixture.js';
import { eventsOf, served, until } from './scan.fixture.js';

const CROWD = { scene: { crowds: [{ count: 60 }] } };
const HINT = 'try a higher --q, or --mode T';

it('hints at --q when a crowd leaves most rounds empty', async () => {
  const { port } = await served(CROWD);
  expect((await rxfid(['scan', port, '--rounds', '200'])).stderr).toContain(HINT);
});

it.each([
  ['an empty field', { scene: { tags: [] } }],
  ['a few tags', {}],
])('gives no hint for %s', async (_, options) => {
  const { port } = await served(options);
  const { code, stderr } = await rxfid(['scan', port, '--rounds', '20']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringContaining(HINT) });
});

it("finds the crowd with --q, and puts the reader's own Q back", async () => {
  const { simulator, port } = await served(CROWD);
  await rxfid(['send', port, 'IQ2']);
  const { code, stdout, stderr } = await rxfid(['scan', port, '--rounds', '6', '--q', '7']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringMatching(/--q|put back/) });
  expect(new Set(eventsOf(stdout, 'read').map(({ epc }) => epc)).size).toBeGreaterThan(50);
  expect(simulator.settings.q).toBe(2);
});

it('puts Q back after a signal', async () => {
  const { simulator, port } = await served({ paced: true });
  const { q } = simulator.settings;
  const scan = startRxfid(['scan', port, '--q', '6']);
  await until(() => expect(simulator.readsSent).toBeGreaterThan(0));
  expect(simulator.settings.q).toBe(6);
  scan.child.kill('SIGTERM');
  expect((await scan.done).code).toBe(0);
  expect(simulator.settings.q).toBe(q);
});

it.each(['--prefix 30', '--q 6', '--prefix 30 --q 6'])(
  'warns once if the reader cannot be put back after %s',
  async (flags) => {
    const { simulator, port } = await served({ paced: true });
    const scan = startRxfid(['scan', port, ...flags.split(' ')]);
    await until(() => expect(simulator.readsSent).toBeGreaterThan(0));
    simulator.faults.goSilent();
    scan.child.kill('SIGTERM');
    expect((await scan.done).stderr.match(/could not be put back/g)).toHaveLength(1);
  },
);

it('says that Q stays changed on a reader that does not report it', async () => {
  const { simulator, port } = await served({ quirks: { bareQuery: 'missing' } });
  const { code, stderr } = await rxfid(['scan', port, '--rounds', '2', '--q', '6']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('keeps --q 6') });
  expect(simulator.settings.q).toBe(6);
});
