import { connect } from 'node:net';
import { Writable } from 'node:stream';
import { expect, it, onTestFinished } from 'vitest';
import { createSimulator } from '../index.js';
import { talkTo, until } from './client.fixture.js';
import { serveTcp } from './index.js';
import { writeOrDrop } from './server.js';

async function serve() {
  const simulator = createSimulator();
  const server = await serveTcp(simulator);
  onTestFinished(() => server.close());
  const port = Number(new URL(server.address).port);
  return { simulator, server, port, dial: () => talkTo(connect(port, '127.0.0.1')) };
}

it('listens on loopback, and keeps the reader streaming from one client to the next', async () => {
  const { simulator, server, dial } = await serve();
  expect(server.address).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+$/);
  const first = dial();
  await first.ask('T4\r', /TAG=/);
  first.stream.destroy();
  expect(await dial().ask('\r')).toContain('STOPINVENTORY');
  expect(simulator.radioOn).toBe(false);
});

it('turns a second client away and keeps the first', async () => {
  const { dial } = await serve();
  const first = dial();
  await first.ask('IQ5\r');
  await dial().closed;
  expect(await first.ask('IQ\r')).toContain('Q=5');
});

it('passes a hang-up and a refusal on', async () => {
  const { simulator, dial } = await serve();
  const client = dial();
  await client.ask('\r');
  simulator.faults.refuseOpen(60_000);
  simulator.faults.hangUp();
  await client.closed;
  await dial().closed;
  expect(simulator.faults.counts).toMatchObject({ hangUp: 1, refuse: 1 });
});

it('lets go of the client, the simulator and the port when closed', async () => {
  const { simulator, server, port, dial } = await serve();
  const client = dial();
  await until(() => expect(simulator.connected).toBe(true));
  await expect(serveTcp(simulator, { port })).rejects.toMatchObject({ code: 'port-in-use' });
  await server.close();
  await client.closed;
  expect(simulator.connected).toBe(false);
  await (await serveTcp(simulator, { port })).close();
});

it('does not take an empty host to mean every interface', async () => {
  await expect(serveTcp(createSimulator(), { host: '' })).rejects.toMatchObject({ code: 'invalid-option' });
});

it('holds at most 64 KiB for a host that does not read', () => {
  const stuck = new Writable({ write: () => undefined });
  for (let n = 0; n < 1000; n++) writeOrDrop(stuck, new Uint8Array(1024));
  expect(stuck.writableLength).toBe(64 * 1024);
});
