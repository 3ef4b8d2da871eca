import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { connectHost, EPC, OTHER_EPC, reply, withTags } from './host.fixture.js';
import { createSimulator, eachQuirk, QUIRKS, quirkPresets, type Quirks } from './index.js';

/** Goes through everything that a switch can change, and returns all that the reader printed. */
async function tour(quirks: Partial<Quirks>) {
  const tags = [
    { epc: EPC, xpc: '0001' },
    { epc: OTHER_EPC, userWords: 2, rssi: 10 },
  ];
  const host = await connectHost({ scene: { tags }, quirks });
  const steps = [
    'IO IQ0 T49 T410 IQ3 XW12310012AB XW1 XWR M010011020FFFF IT1 T34 IT0 MR',
    'IQ IT1 IT0 IQ9 ZZ V R RM RMM2 RM1 RM0 RP RP1 P M0 AH7 RA5 RA8 RF915250 RF915.25 RF0 IO10 T IOFF',
    'RPE T64 RPD XR012200 XW11310012AB T54 KA11111111 T54 KAR KL100000 T54 KL0 KK KK012345671 KK0 KL000011 KL0',
    `XRR XWR M011011020${EPC.slice(0, 4)} T34 MR NMA END NMW IQ2 END BRS`,
  ];
  let output = '';
  for (const command of steps.join(' ').split(' ')) output += await host.send(`${command}\r`, 2000);
  output += await host.send('IQ\rIS\r');
  output += await host.send('T4\r', 70_000);
  output += await host.send('\r');
  output += await host.send('GT010302\r');
  host.simulator.setInput(0, true);
  output += await host.listen(1000);
  host.simulator.powerCycle();
  return output + (await host.listen(1000));
}

const usual = await tour({});

it.each(eachQuirk().filter(({ countWrap }) => countWrap !== '16-bit'))(
  '%o changes what the reader says',
  async (quirks) => {
    expect((await tour(quirks)) === usual).toBe(false);
  },
);

it('wraps the count at 16 bits', async () => {
  const host = await connectHost({ scene: { crowds: [{ count: 500 }] }, quirks: { countWrap: '16-bit' } });
  host.simulator.run('P004');
  await host.send('T\r', 120_000);
  const count = Number(/EPCCOUNT=(\d+)/.exec(await host.send('\r'))?.[1]);
  expect(host.simulator.readsSent).toBeGreaterThan(65_536);
  expect(count).toBe(host.simulator.readsSent % 65_536);
});

it.each<[Partial<Quirks>, string[], string | RegExp]>([
  [{ keyNames: 'unfamiliar' }, ['IQ'], 'SLOTEXP=3'],
  [{ valueSpelling: 'meaning' }, ['AG2'], 'GAIN=-6dB'],
  [{ valueSpelling: 'meaning' }, ['IT1'], 'TARGET=B'],
  [{ valueSpelling: 'prefixed-hex' }, ['RA12'], 'ATTENUATION=0xC'],
  [{ replyLayout: 'several-a-line' }, ['P132'], 'TARI=12.5 M=M8 LF=250'],
  [{ replyLayout: 'one-a-line' }, ['RP2'], 'ANTMUX=0|CURANT=2|COMMANT=0'],
  [{ badParameter: 'unchanged' }, ['IQ9'], 'Q=3'],
  [{ bareQuery: 'missing' }, ['RA'], 'ATTENUATION=8'],
  [{ stopLine: 'equals' }, ['T1B'], /\|STOPINVENTORY=0x000B 0x0000$/],
  [{ countRadix: 'hex' }, ['T1B'], /EPCCOUNT=B$/],
  [{ antennaSuffix: 'key' }, ['RPE', 'T11'], /A85 ANT=1\|/],
  [{ antennaSuffix: 'two-digits' }, ['RPE', 'T11'], /A85 01\|/],
  [{ lockForm: 'value-ignored' }, ['KL0A0280'], 'ACTIVE=0|LOCKBITS=00000'],
  [{ lockForm: 'active-last' }, ['KL0A0280'], 'ACTIVE=0|LOCKBITS=0A028'],
  [{ killForm: 'rejected' }, ['KK012345678'], 'ERROR BAD PARAMETER'],
  [{ roundCountRadix: 'decimal' }, ['T110'], /EPCCOUNT=10$/],
  [{ roundCountRadix: 'decimal' }, ['T11A'], 'ERROR BAD PARAMETER'],
  [{ defaultOuterLoops: 'finite' }, ['T'], /EPCCOUNT=1$/],
  [{ defaultOuterLoops: 'finite' }, ['IO5', 'ID', 'T'], /EPCCOUNT=1$/],
  [{ maskTarget: 'always-sl' }, [`M010011020${EPC.slice(0, 4)}`, 'T31'], /EPCCOUNT=1$/],
  [{ maskTarget: 'always-sl' }, ['M010011020FFFF', 'T31'], /EPCCOUNT=0$/],
  [{ maskTarget: 'always-sl' }, [`M010411020${EPC.slice(0, 4)}`, 'IT1', 'T31'], /EPCCOUNT=0$/],
  [{ maskTarget: 'as-sent' }, [`M010411020${EPC.slice(0, 4)}`, 'IT1', 'T31'], /EPCCOUNT=1$/],
  [quirkPresets.olderReaders, ['XW021102ABCD', 'T51'], /\|XWR0=SUCCESS\|STOPINVENTORY=0x0001 /],
  [{ loopCountRadix: 'decimal' }, ['IO10', 'T'], /EPCCOUNT=10$/],
  [{ loopCountRadix: 'hex' }, ['IO10', 'T'], /EPCCOUNT=16$/],
])('with %o, %j answers %s', (quirks, commands, expected) => {
  const text = reply(withTags([{ epc: EPC }], { quirks }), ...commands).join('|');
  if (typeof expected === 'string') expect(text).toBe(expected);
  else expect(text).toMatch(expected);
});

it.each<[Quirks['xpc'], string]>([
  ['printed-counted', `TAG=42008001ABCD${EPC}`],
  ['printed-uncounted', `TAG=32008001ABCD${EPC}`],
  ['hidden-counted', `TAG=4200${EPC}`],
  ['hidden-uncounted', `TAG=3200${EPC}`],
])('prints XPC words as %s', (xpc, line) => {
  expect(reply(withTags([{ epc: EPC, xpc: '8001abcd' }], { quirks: { xpc } }), 'T11')[1]).toBe(line);
});

it('names a misspelt switch or value', () => {
  expect(() => createSimulator({ quirks: { stopline: 'equals' } as object })).toThrow(
    /options\.quirks has an unknown key "stopline"/,
  );
  expect(() => createSimulator({ quirks: { banner: true } as object })).toThrow(
    /options\.quirks\.banner must be one of "none", /,
  );
});

const page = new URL('../../../docs/simulator.md', import.meta.url);

it('has every switch and value in the docs, with the default first', () => {
  const rows = readFileSync(page, 'utf8')
    .split('\n')
    .map((row) => row.split('|').map((cell) => cell.trim()));
  for (const [name, values] of Object.entries(QUIRKS)) {
    const row = rows.find((cells) => cells[1] === `\`${name}\``);
    expect(row?.[2], name).toBe(values.map((value) => `\`${value}\``).join(', '));
  }
});
