import { spawn } from 'node:child_process';
import { constants, lstatSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ReadStream } from 'node:tty';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createSimulator } from '../index.js';
import { talkTo, until } from './client.fixture.js';
import { servePty, type PtyOptions } from './index.js';

const pty = vi.hoisted(() => ({ installed: true }));
vi.mock('node:module', async (original) => {
  const real = await original<typeof import('node:module')>();
  const createRequire = (from: string) => (id: string) =>
    real.createRequire(from)(pty.installed ? id : './not-installed');
  return { createRequire };
});

async function serve(options?: PtyOptions) {
  const simulator = createSimulator();
  const server = await servePty(simulator, options);
  onTestFinished(() => server.close());
  const open = () =>
    talkTo(
      new ReadStream(openSync(server.address, constants.O_RDWR | constants.O_NOCTTY), { writable: true }),
    );
  return { simulator, server, open };
}

function linkPath() {
  const folder = mkdtempSync(join(tmpdir(), 'rxfid-pty-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'port');
}

const exists = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

describe.skipIf(process.platform === 'win32')('a pseudo-terminal', () => {
  it('is raw, and outlives its host', async () => {
    const { server, open } = await serve();
    expect(server.address).toMatch(/^\/dev\//);
    const first = open();
    expect(await first.ask('IQ5\r\n')).toBe('Q=5\r\n\r\nREADY>');
    first.stream.destroy();
    expect(await open().ask('IQ\r')).toBe('Q=5\r\n\r\nREADY>');
  });

  it('hangs up even with a child process about, and comes back behind its link', async () => {
    const link = linkPath();
    const { server, open } = await serve({ link });
    const bystander = spawn('cat');
    onTestFinished(() => void bystander.kill());
    const host = open();
    await host.ask('T4\r', /TAG=/);
    await server.hangUp();
    await host.closed;
    expect(await open().ask('\r')).toContain('STOPINVENTORY');
    await server.close();
    expect(exists(link)).toBe(false);
  });

  it('is gone while the reader is in its bootloader', async () => {
    const link = linkPath();
    const { simulator, open } = await serve({ link });
    const host = open();
    host.stream.write('BOOTLOADER\r');
    await host.closed;
    expect(exists(link)).toBe(false);
    simulator.powerCycle();
    await until(() => expect(exists(link)).toBe(true));
    expect(await open().ask('V\r')).toContain('VERSION=');
  });

  it('carries on when the host has read nothing for a long time', async () => {
    const { simulator, open } = await serve();
    for (let n = 0; n < 20; n++) {
      simulator.faults.inject('-'.repeat(50_000));
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    const host = open();
    await until(async () => {
      host.stream.write('IQ7\r');
      expect(simulator.settings.q).toBe(7);
    });
    expect((await host.ask('V\r', /VERSION/)).length).toBeLessThan(500_000);
  });

  it('never replaces a file with its link', async () => {
    const link = linkPath();
    const simulator = createSimulator();
    writeFileSync(link, 'mine');
    await expect(servePty(simulator, { link })).rejects.toThrow(/something is already there/);
    expect([readFileSync(link, 'utf8'), simulator.connected]).toEqual(['mine', false]);
  });

  it('says what to install when the optional package is missing', async () => {
    pty.installed = false;
    onTestFinished(() => void (pty.installed = true));
    const error = {
      code: 'pty-unavailable',
      message: expect.stringContaining('npm install @lydell/node-pty'),
    };
    await expect(servePty(createSimulator())).rejects.toMatchObject(error);
  });
});
