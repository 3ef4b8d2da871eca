import { describe, expect, it } from 'vitest';
import { connectHost, EPC, epcsIn, withTags } from '../host.fixture.js';
import type { Quirks } from '../index.js';

const prompts = (output: string) => output.split('READY>').length - 1;

describe('stopping', () => {
  it.each<[Partial<Quirks>, string, number]>([
    [{}, '\r', 1],
    [{}, ' \r', 2],
    [{ busyInput: 'dropped' }, ' \r', 1],
    [{ stopCharacter: 'parsed' }, '\r', 2],
    [{ stopCharacter: 'parsed', busyInput: 'dropped' }, '\rIQ\r', 2],
  ])('with %o and %j earns %i prompts', async (quirks, stop, count) => {
    const host = await connectHost({ quirks });
    await host.send('T4\r\n');
    expect(host.simulator.radioOn).toBe(true);
    expect(prompts(await host.send(stop))).toBe(count);
    expect([host.simulator.radioOn, host.time.pendingTimers]).toEqual([false, 0]);
  });

  it('never parts a tag from its XDATA, and counts every read', async () => {
    for (let ms = 0; ms < 80; ms++) {
      const host = await connectHost();
      host.simulator.run('XR012200', 'XR112200');
      const output = (await host.send('T5\r', ms)) + (await host.send('\r'));
      expect(output).toMatch(
        /^STARTINVENTORY\r\n(TAG=\w+\r\nXRD0=\w+\r\nXRD1=\w+\r\n)*STOP.*\r\n\r\nREADY>$/,
      );
      expect(output).toContain(`EPCCOUNT=${epcsIn(output).length}\r`);
      expect(host.simulator.readsSent).toBe(epcsIn(output).length);
    }
  });

  it('cuts a pause short', async () => {
    const host = await connectHost();
    await host.send('IP99999\rT4\r');
    expect(await host.send('\r', 5)).toMatch(/^STOPINVENTORY 0x0063 EPCCOUNT=1/);
  });

  it('too late for a counted run earns a second prompt', async () => {
    const host = await connectHost();
    expect(prompts((await host.send('T41\r')) + (await host.send('\r')))).toBe(2);
  });
});

describe('the macro', () => {
  it('is played on each reset, can be added to, and can be erased', () => {
    const simulator = withTags([]);
    simulator.run('NMW', 'IQ6', 'NMP', 'BRS', 'end', 'NMA', 'XW0131001234', 'END');
    expect(simulator.settings.q).toBe(3);
    simulator.powerCycle();
    expect([simulator.settings.q, simulator.armed]).toEqual([6, ['XW0']]);
    simulator.run('ID', 'NMP');
    expect(simulator.settings.q).toBe(6);
    simulator.run('NMC', 'BRS');
    expect([simulator.settings.q, simulator.macro]).toEqual([3, []]);
  });

  it('takes lines back to back when it gives no prompts, even if busy input is dropped', async () => {
    const host = await connectHost({ quirks: { macroPrompt: 'after-end', busyInput: 'dropped' } });
    expect(await host.send('NMW\rIQ6\rIS1\rEND\r')).toBe('\r\nREADY>');
    expect(host.simulator.macro).toEqual(['IQ6', 'IS1']);
  });

  it('can start an inventory at power-up', async () => {
    const host = await connectHost();
    host.simulator.run('NMW', 'T3', 'END');
    host.simulator.powerCycle();
    expect(await host.listen(200)).toMatch(/^STARTINVENTORY\r\nTAG=/);
    expect(prompts(await host.send('\r'))).toBe(1);
  });

  it('holds 256 lines', () => {
    const simulator = withTags([]);
    expect(simulator.run('NMW', ...Array(256).fill('IQ1'))).not.toContain('ERROR');
    expect(simulator.run('IQ2')).toContain('ERROR MACRO FULL');
  });
});

describe('a trigger', () => {
  it.each([
    ['GT110305', [true]],
    ['GT111305', [true, false]],
  ])('%s runs for its time after the edge', async (command, levels) => {
    const host = await connectHost();
    await host.send(`${command}\r`);
    for (const high of levels) {
      expect(await host.listen(1000)).toBe('');
      host.simulator.setInput(1, high);
    }
    expect(await host.listen(2000)).toMatch(
      /^STARTINVENTORY\r\n(TAG=\w+\r\n)+STOPINVENTORY 0x01F4 .*\r\n\r\nREADY>$/,
    );
    expect(host.time.pendingTimers).toBe(0);
  });

  it('runs while its level holds', async () => {
    const host = await connectHost({ quirks: { triggerPrompt: 'none' } });
    await host.send('GT0123\r', 1000);
    host.simulator.setInput(0, true);
    expect(epcsIn(await host.listen(5000)).length).toBeGreaterThan(100);
    host.simulator.setInput(0, false);
    expect(await host.listen(1000)).toMatch(/^STOPINVENTORY .*\r\n$/);
    expect(await host.send('G\r')).toContain('GPINPUT0=0');
  });

  it('starts again after a stop while the level holds, but leaves time to disarm it', async () => {
    const host = await connectHost();
    await host.send('GT0133\r', 1000);
    expect(await host.send('\r', 1000)).toMatch(/READY>STARTINVENTORY/);
    await host.send('\r');
    await host.send('GT00\r', 1000);
    expect(host.simulator.radioOn).toBe(false);
  });

  it('forgets an edge if it is disarmed before it can run', async () => {
    const host = await connectHost();
    host.simulator.run('GT010305');
    await host.send('IQ\rGT00\r', 0);
    host.simulator.setInput(0, true);
    expect(await host.listen(1000)).not.toContain('STARTINVENTORY');
  });
});

it('drops the port in the bootloader until it is power-cycled', async () => {
  const host = await connectHost();
  expect(await host.send('BOOTLOADER\r')).toBe('');
  expect(host.losses).toMatchObject([{ code: 'link-lost' }]);
  await expect(host.reopen()).rejects.toMatchObject({ code: 'connection-refused' });
  host.simulator.powerCycle();
  await host.reopen();
  expect(epcsIn(await host.send('T11\r'))).toEqual([EPC]);
});

it('greets the first host with its banner, and no later one', async () => {
  const host = await connectHost({ quirks: { banner: 'text' } });
  expect(await host.listen(1)).toMatch(/^\r\nTR100.*READY>$/s);
  await host.close();
  await host.reopen();
  expect(await host.listen(100)).toBe('');
});
