import { describe, expect, it } from 'vitest';
import { connectHost, EPC, epcsIn, OTHER_EPC, reply, seen, withTags } from '../host.fixture.js';
import { createSimulator, createVirtualTime } from '../index.js';

const twoTags = () => withTags([{ epc: EPC }, { epc: OTHER_EPC }]);
const crowd = (count: number) =>
  createSimulator({ scene: { crowds: [{ count }] }, scheduler: createVirtualTime() });

function rssiValues(output: string) {
  return [...output.matchAll(/ (\w) (\w) [IQ] /g)].map((match) => {
    const [i, q] = [parseInt(match[1]!, 16), parseInt(match[2]!, 16)];
    return 2 * Math.max(i, q) + 10 * Math.log10(1 + 10 ** (-Math.abs(i - q) / 10));
  });
}

it.each([
  ['T11', 2, 1, false],
  ['T21', 2, 7, false],
  ['T31', 1, 1, false],
  ['T41', 1, 7, false],
  ['T51', 1, 1, true],
  ['T61', 1, 7, true],
  ['T', 1, 1, true],
])('%s finds %i tags, in lines of %i fields; descriptors: %s', (command, tags, fields, xdata) => {
  const lines = reply(twoTags(), 'IQ8', 'IO1', 'M010011020E200', 'XR012200', command);
  const tagLines = lines.filter((line) => line.startsWith('TAG='));
  expect(tagLines).toHaveLength(tags);
  expect(tagLines[0]?.split(' ')).toHaveLength(fields);
  expect(lines.includes('XRD0=E2801160')).toBe(xdata);
  expect(lines.at(-1)).toMatch(new RegExp(`EPCCOUNT=${tags}$`));
});

describe('Select', () => {
  const both = [EPC, OTHER_EPC];
  it.each([
    [0, [OTHER_EPC]],
    [1, both],
    [2, [OTHER_EPC]],
    [3, [EPC]],
    [4, [EPC]],
    [5, [EPC]],
    [6, both],
    [7, [OTHER_EPC]],
  ])('with action %i, after mask 0 has put every tag to A, leaves %j', (action, epcs) => {
    expect(seen(twoTags(), `M110${action}11020E200`)).toEqual(epcs);
  });

  it('picks every other tag when the target is B', () => {
    expect(seen(twoTags(), 'IT1', 'M010011020E200')).toEqual([EPC]);
  });

  it('compares single bits at any address, in any bank but the reserved', () => {
    expect(seen(twoTags(), 'M01001032160')).toEqual([EPC]);
    expect(seen(twoTags(), 'M01002085802')).toEqual([OTHER_EPC]);
    expect(seen(twoTags(), 'M01000080000')).toEqual([]);
    expect(seen(twoTags(), 'M01003080000')).toEqual([]);
  });

  it('works through the SL flag when the query asks for it', () => {
    expect(seen(twoTags(), 'M011011020E200')).toEqual(both);
    expect(seen(twoTags(), 'M011011020E200', 'IL3')).toEqual([OTHER_EPC]);
    expect(seen(twoTags(), 'M011011020E200', 'IL2')).toEqual([EPC]);
  });
});

describe('a flag that T has flipped', () => {
  async function flipped(session: number) {
    const host = await connectHost();
    host.simulator.run('M000010000', `IS${session}`);
    return { host, reads: epcsIn(await host.send('T\r', 10_000)).length };
  }

  it.each([0, 2, 3])('holds in session %i while the tag has power', async (session) => {
    expect((await flipped(session)).reads).toBe(1);
  });

  it('reverts every second in session 1', async () => {
    expect((await flipped(1)).reads).toBe(10);
  });

  it.each([
    [0, 10, 1],
    [2, 2000, 0],
    [2, 6000, 1],
  ])('in session %i, after %i ms without power, gives %i reads', async (session, restMs, reads) => {
    const { host } = await flipped(session);
    await host.send('\r', restMs);
    expect(epcsIn(await host.send('T11\r'))).toHaveLength(reads);
  });
});

describe('slots', () => {
  it('always collide when Q is 0', () => {
    expect(seen(twoTags(), 'IQ0')).toEqual([]);
  });

  it.each([3, 5, 8])('give 20 tags the expected share of reads at Q %i', (q) => {
    const perPass = epcsIn(crowd(20).run(`IQ${q}`, 'T1FE')).length / 254;
    const expected = 20 * (1 - 2 ** -q) ** 19;
    expect(Math.abs(perPass / expected - 1)).toBeLessThan(0.1);
  });

  it('adapt under T, which reads each of 5,000 tags once', () => {
    const epcs = epcsIn(crowd(5000).run('IO1', 'T'));
    expect(epcs).toHaveLength(5000);
    expect(new Set(epcs).size).toBe(5000);
  });
});

describe('signal', () => {
  it('gives the RSSI that the scene states', () => {
    for (let rssi = 3; rssi <= 33; rssi += 0.5) {
      const [read] = rssiValues(withTags([{ epc: EPC, rssi }]).run('T21'));
      expect(Math.abs(read! - rssi)).toBeLessThan(rssi < 7 ? 0.8 : 0.5);
    }
  });

  it.each([
    ['RA14', 16],
    ['AG2', 16],
    ['AG5', 28],
    ['AA1', 14],
    ['AM1', 32],
  ])('after %s reads a tag of 22 dB at %i', (command, rssi) => {
    expect(rssiValues(withTags([{ epc: EPC }]).run(command, 'T21'))[0]).toBeCloseTo(rssi, 0);
  });

  it('loses a weak tag to attenuation, which gain cannot make up for', () => {
    const simulator = withTags([{ epc: EPC }, { epc: OTHER_EPC, rssi: 10 }]);
    expect(seen(simulator, 'RA15')).toEqual([EPC, OTHER_EPC]);
    expect(seen(simulator, 'RA16', 'AG6')).toEqual([EPC]);
  });

  it('has the noise and the missed reads that were asked for', () => {
    const values = rssiValues(
      withTags([{ epc: EPC, noiseDb: 2, missRate: 0.25 }]).run('T2FA', 'T2FA', 'T2FA', 'T2FA'),
    );
    const deviation = Math.sqrt(values.reduce((sum, rssi) => sum + (rssi - 22) ** 2, 0) / values.length);
    expect(values.length / 1000).toBeCloseTo(0.75, 1);
    expect(Math.abs(deviation - 2)).toBeLessThan(0.2);
  });

  it('depends on the seed and nothing else', () => {
    const run = (seed: number) => createSimulator({ seed, scheduler: createVirtualTime() }).run('T4A');
    expect(run(7)).toBe(run(7));
    expect(run(7)).not.toBe(run(8));
  });
});

describe('antennas', () => {
  const everywhere = { epc: EPC, alsoHeard: [2, 3, 4].map((antenna) => ({ antenna, rssi: 15 })) };
  const order = (output: string) => [...output.matchAll(/A85 (\d)/g)].map((match) => match[1]).join('');

  it.each([
    [['RP3'], '333333'],
    [['RMM3', 'RM1'], '123123'],
    [['RM51001'], '141414'],
    [['RM501101'], '223322'],
    [['RM51001', 'RP2'], '222222'],
  ])('after %j take turns as %s', (commands, turns) => {
    expect(order(withTags([everywhere]).run('RPE', ...commands, 'T16'))).toBe(turns);
  });

  it('dwell by the clock in mode 4', async () => {
    const host = await connectHost({ scene: { tags: [everywhere] } });
    host.simulator.run('RPE', 'RMM2', 'RM4140');
    expect(order(await host.send('T1\r', 600))).toMatch(/^1{9,11}2{9,11}1+$/);
  });

  it('hear only their own tags', () => {
    expect(seen(withTags([{ epc: EPC }, { epc: OTHER_EPC, antenna: 2 }]), 'RP2')).toEqual([OTHER_EPC]);
  });
});

it('reads faster with a faster air protocol, and slower with a pause', async () => {
  async function readsInOneSecond(...commands: string[]) {
    const host = await connectHost();
    host.simulator.run(...commands);
    return epcsIn(await host.send('T3\r', 1000)).length;
  }
  expect(await readsInOneSecond('P112')).toBeGreaterThan(1.5 * (await readsInOneSecond('P231')));
  expect(await readsInOneSecond('IP250')).toBe(4);
});
