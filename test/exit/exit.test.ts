import { createSimulator } from '@rxfid/simulator';
import { servePty, serveTcp } from '@rxfid/simulator/node';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually } from '../commands/served.fixture.js';

const SERVERS = [['TCP', serveTcp], ...(process.platform === 'win32' ? [] : [['a serial port', servePty]])];

async function leave(serve, state, how) {
  const sim = createSimulator();
  const server = await serve(sim);
  onTestFinished(() => server.close());
  const program = ['--import', 'tsx', 'program.fixture.ts', server.address, state, how];
  const [code] = await once(
    spawn(process.execPath, program, { cwd: import.meta.dirname, stdio: 'ignore' }),
    'exit',
  );
  return { sim, code };
}

describe.each(SERVERS)('a program that never closes its reader on %s', (_name, serve) => {
  it('stops the radio on process.exit()', async () => {
    const { sim, code } = await leave(serve, 'reading', 'exit');
    expect([code, sim.readsSent > 0]).toEqual([3, true]);
    await eventually(() => expect(sim.radioOn).toBe(false));
  });

  it('stops the radio, and switches off what it armed, on an uncaught exception', async () => {
    const { sim, code } = await leave(serve, 'armed', 'throw');
    expect([code, sim.commands.includes('T4')]).toEqual([1, true]);
    await eventually(() =>
      expect([sim.radioOn, sim.armed, sim.settings.triggers[0].active]).toEqual([false, [], false]),
    );
  });
});
