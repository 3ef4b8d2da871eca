import { inventory } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator } from '@rxfid/simulator';
import { simulatedSerial } from '@rxfid/simulator/web';
import { requestWebSerial } from '@rxfid/transport/web';
import { filter, firstValueFrom } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.unstubAllGlobals());

test('a page reads through the stand-in for Web Serial, and on after the cable is pulled and put back', async () => {
  const simulator = createSimulator({ scene: { tags: [{ epc: 'ABCD' }] } });
  const serial = simulatedSerial(simulator);
  vi.stubGlobal('navigator', { serial });
  const reader = await connect(await requestWebSerial());
  const linkIs = (wanted) => firstValueFrom(reader.link.pipe(filter(({ state }) => state === wanted)));
  expect((await firstValueFrom(inventory(reader))).epc).toBe('ABCD');

  serial.unplug();
  await linkIs('reconnecting');
  await expect(requestWebSerial()).rejects.toMatchObject({ code: 'no-such-port' });
  serial.plugIn();
  await linkIs('connected');
  expect((await firstValueFrom(inventory(reader))).epc).toBe('ABCD');

  await reader.close();
  expect([simulator.connected, simulator.radioOn]).toEqual([false, false]);
});
