import { describe, expect, it, vi } from 'vitest';
import { connectHost, EPC, epcsIn, withTags } from '../host.fixture.js';
import { createSimulator, createVirtualTime, type FaultRates } from '../index.js';

const Q_REPLY = 'Q=3\r\n\r\nREADY>';

describe('a connection', () => {
  it('is never answered from inside write, on real time too', async () => {
    let received = '';
    const data = (chunk: Uint8Array) => (received += Buffer.from(chunk).toString());
    const connection = await createSimulator().open({ data, lost: () => undefined });
    connection.write(Buffer.from('IQ\r'));
    expect(received).toBe('');
    await vi.waitFor(() => expect(received).toBe(Q_REPLY), 10_000);
  });

  it('is one at a time, and is not opened after an abort', async () => {
    const host = await connectHost();
    await expect(host.reopen()).rejects.toMatchObject({ code: 'port-in-use' });
    const simulator = withTags([]);
    await expect(simulator.open({ data() {}, lost() {} }, AbortSignal.abort('why'))).rejects.toBe('why');
    expect(simulator.connected).toBe(false);
  });

  it('delivers what was written before close', async () => {
    const host = await connectHost({ paced: true });
    await host.send('T4\r');
    host.write('\rIQ5\r');
    await host.close();
    expect([host.simulator.radioOn, host.simulator.settings.q]).toEqual([false, 5]);
    expect(await host.listen(100)).toBe('');
  });

  it('leaves the reader streaming, with no timer, for the next host to find', async () => {
    const host = await connectHost();
    await host.send('T4\r');
    await host.close();
    expect([host.time.pendingTimers, host.simulator.radioOn]).toEqual([0, true]);
    await host.time.advance(30 * 86_400_000);
    await host.reopen();
    expect(await host.listen(100)).toMatch(/^(TAG=.*\r\n){3,6}$/);
  });

  it('is not needed for an armed write to hit a tag that passes by', async () => {
    const host = await connectHost({ scene: { tags: [{ epc: EPC, arriveMs: 1000, departMs: 2000 }] } });
    await host.send('XW011102FFFF\rT5\r');
    await host.close();
    await host.time.advance(5000);
    expect(host.simulator.tags[0]?.epc).toMatch(/^FFFF/);
  });

  it('has its last 1,000 commands kept, apart from those that the test ran itself', async () => {
    const host = await connectHost();
    for (let n = 0; n < 1100; n++) await host.send(`ip${n}\r`, 2);
    host.simulator.run('IQ1');
    const { commands } = host.simulator;
    expect([commands.length, commands[0], commands.at(-1)]).toEqual([1000, 'ip100', 'ip1099']);
    expect(await host.listen(100)).toBe('');
  });
});

it('paces itself at 115200 baud, and makes the radio wait for the wire', async () => {
  const host = await connectHost({ scene: { crowds: [{ count: 200 }] }, paced: true });
  host.simulator.run('P004', 'IX1');
  const output = await host.send('T\r', 10_000);
  expect(output.length).toBeLessThanOrEqual(115_200);
  expect(output.length).toBeGreaterThan(110_000);
  const rest = await host.send('\r', 50);
  expect(rest).toMatch(/READY>$/);
  expect(epcsIn(output + rest)).toHaveLength(host.simulator.readsSent);
});

it('does not replay an hour of reads after the process was suspended', async () => {
  const time = createVirtualTime();
  let sleptMs = 0;
  const host = await connectHost({ scheduler: { now: () => time.now() + sleptMs, schedule: time.schedule } });
  host.write('T4\r');
  await time.advance(100);
  sleptMs = 3_600_000;
  await time.advance(100);
  expect(host.simulator.readsSent).toBeLessThan(20);
  expect(host.simulator.radioOn).toBe(true);
});

describe('a fault on demand', () => {
  it('damages bytes in either direction', async () => {
    const { simulator, send, listen } = await connectHost();
    simulator.faults.dropBytes(2);
    expect(await send('IQ\r')).toBe(Q_REPLY.slice(2));
    simulator.faults.duplicateBytes();
    expect(await send('IQ\r')).toBe(`Q${Q_REPLY}`);
    simulator.faults.flipBytes();
    expect([1, 2, 4, 8, 16, 32, 64, 128]).toContain(
      (await send('IQ\r')).charCodeAt(0) ^ Q_REPLY.charCodeAt(0),
    );
    simulator.faults.dropBytes(1, 'to-reader');
    expect(await send('XIQ\r')).toBe(Q_REPLY);
    simulator.faults.inject('\xffjunk');
    expect(await listen(0)).toBe('\xffjunk');
    expect(simulator.faults.counts).toMatchObject({ drop: 3, duplicate: 1, flip: 1 });
  });

  it.each(['stall', 'answerLate'] as const)(
    '%s holds a reply back, though the command takes effect',
    async (fault) => {
      const { simulator, send, listen } = await connectHost();
      simulator.faults[fault](1000);
      expect([await send('IS2\r', 990), simulator.settings.session]).toEqual(['', 2]);
      expect(await listen(20)).toContain('SESSION=2');
      expect(await send('IQ\r', 2)).toBe(Q_REPLY);
    },
  );

  it('stalls a stream without losing or hoarding reads', async () => {
    const { simulator, send } = await connectHost();
    simulator.faults.stall(3_600_000);
    const output = await send('T4\r', 3_600_000);
    expect(output.length).toBeLessThan(400);
    expect(epcsIn(output)).toHaveLength(simulator.readsSent);
  });

  it('resets the reader under a live link', async () => {
    const { simulator, send, listen, losses } = await connectHost();
    await send('IQ5\rT4\r');
    simulator.faults.reset();
    expect([await listen(1000), simulator.radioOn, simulator.settings.q, losses]).toEqual([
      '\r\nREADY>',
      false,
      3,
      [],
    ]);
  });

  it('hangs up once, and refuses to open for a while', async () => {
    const { simulator, send, losses, reopen, time } = await connectHost();
    simulator.faults.hangUp();
    simulator.faults.hangUp();
    simulator.faults.refuseOpen(500);
    expect([await send('IQ\r', 499), losses.length]).toEqual(['', 1]);
    await expect(reopen()).rejects.toMatchObject({ code: 'connection-refused' });
    await time.advance(1);
    await reopen();
    expect(await send('IQ\r')).toBe(Q_REPLY);
  });

  it('goes silent both ways without a word', async () => {
    const { simulator, send, losses, reopen } = await connectHost();
    await send('T4\r');
    simulator.faults.goSilent();
    expect([await send('\r', 60_000), losses, simulator.radioOn]).toEqual(['', [], true]);
    await reopen();
    expect(await send('\r')).toContain('STOPINVENTORY');
  });
});

describe('a fault by chance', () => {
  async function suffer(faults: FaultRates, seed = 1) {
    const host = await connectHost({ faults, seed, paced: true });
    let output = '';
    for (let n = 0; n < 200; n++) {
      if (!host.simulator.connected) await host.reopen().catch(() => undefined);
      output += await host.send('XR0\r');
    }
    return { output, counts: host.simulator.faults.counts };
  }

  it.each<[FaultRates, string]>([
    [{ dropByteRate: 0.01 }, 'drop'],
    [{ flipByteRate: 0.01, direction: 'to-reader' }, 'flip'],
    [{ duplicateByteRate: 0.01, direction: 'both' }, 'duplicate'],
    [{ stallRate: 0.01 }, 'stall'],
    [{ lateReplyRate: 0.05, lateMs: 200 }, 'late'],
    [{ resetRate: 0.01 }, 'reset'],
    [{ hangUpRate: 0.01 }, 'hangUp'],
    [{ silenceRate: 0.01 }, 'silence'],
  ])('%o strikes as %s alone, the same way for the same seed', async (faults, kind) => {
    const first = await suffer(faults);
    expect(Object.entries(first.counts).flatMap(([name, count]) => (count > 0 ? [name] : []))).toEqual([
      kind,
    ]);
    expect(await suffer(faults)).toEqual(first);
  });

  it('keeps to its rate', async () => {
    const { output } = await suffer({ dropByteRate: 0.1 });
    expect(output.length / (await suffer({})).output.length).toBeCloseTo(0.9, 1);
  });

  it('refuses an open, and keeps refusing for a while after the rate is turned off', async () => {
    const host = await connectHost();
    await host.close();
    host.simulator.faults.setRates({ refuseOpenRate: 1, refuseMs: 300 });
    await expect(host.reopen()).rejects.toMatchObject({ code: 'connection-refused' });
    host.simulator.faults.setRates({});
    await expect(host.reopen()).rejects.toMatchObject({ code: 'connection-refused' });
    await host.time.advance(300);
    await host.reopen();
  });
});
