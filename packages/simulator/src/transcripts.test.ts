import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { connectHost } from './host.fixture.js';
import type { Quirks, SceneTag } from './index.js';

const folder = new URL('../../../../shared/transcripts/', import.meta.url);

interface Staging {
  tags?: SceneTag[];
  quirks?: Partial<Quirks>;
  /** What the manual did, without showing it, before the exchange with this index. */
  before?: Record<number, string[]>;
  /** The exchanges to compare, where no one set of switches fits the whole file. */
  only?: number[];
  /** Restores a start that was cut off. */
  prefix?: string;
}

const tags = (...epcs: string[]) => epcs.map((epc) => ({ epc }));
const [NEAR, BAD, FAR] = ['E2003411B801010861355058', 'BAD100000000000000000000', 'E2003411B802011029356733'];

const stagings: [string, Staging][] = [
  ['antennas.log', {}],
  ['masks.log', {}],
  ['settings.log', { quirks: { defaultAirProtocol: '132' } }],
  ['inventory-t5.log', { tags: tags(NEAR, BAD, 'E2003412DC03011827047484') }],
  [
    'inventory-loop-fields.log',
    { tags: tags(NEAR, BAD, 'BEEF00000000000000000006'), quirks: { t6Fields: 'loop' } },
  ],
  [
    'inventory-cut-start.log',
    {
      tags: tags(NEAR, BAD),
      prefix: `READY>t6\r\nSTARTINVENTORY\r\n${`TAG=3000${NEAR} 908250 00 5 0 I 0000\r\n`.repeat(3)}`,
    },
  ],
  ['xdata-read.log', { tags: tags(FAR), quirks: { stopLine: 'count-first' }, only: [0, 1] }],
  ['xdata-read.log', { tags: tags(FAR), only: [1, 2] }],
  ['xdata-write.log', { tags: tags(FAR) }],
  ['xdata-write-retries.log', { tags: tags('AAAABBBBCCCC011029356742') }],
  [
    'lock.log',
    {
      tags: [
        {
          epc: 'E2001AC1909F6580000EED95',
          tid: 'E2003414011F0100',
          userWords: 2,
          killPassword: '11111111',
          accessPassword: '22222222',
        },
      ],
      before: {
        0: ['XR010400', 'XR111800', 'XR212400', 'XR313200'],
        1: ['KA22222222', 'KL1A0280', 'T61', 'KAR'],
      },
    },
  ],
];

function withoutRadioValues(text: string) {
  return text
    .replace(/ 9\d{5} \w\w \w \w [IQ] \w{4}\r/g, ' <signal fields>\r')
    .replace(/ 9\d{5} \w\w \w\w \w\w \w\w \w \w{4}\r/g, ' <loop fields>\r')
    .replace(/0x\w{4}(?= EPCCOUNT|\r)/g, '<duration>');
}

/** Which tag answers when is up to the radio, so the tags are presented one at a time in the transcript's order. */
async function replay(host: Awaited<ReturnType<typeof connectHost>>, command: string, expected: string) {
  const lineCount = (text: string) => text.split('\r\n').length;
  const reads = [...expected.matchAll(/TAG=.{4}(\w+).*\r\n(?:XRD.*\r\n)*/g)];
  let output = '';
  for (const tag of host.simulator.tags) tag.leave();
  host.write(`${command}\r`);
  for (const read of reads) {
    const tag = host.simulator.tag(read[1]!);
    const linesWanted = lineCount(expected.slice(0, read.index) + read[0]);
    tag.moveTo({});
    for (let ms = 0; ms < 1000 && lineCount(output) < linesWanted; ms++) output += await host.listen(1);
    tag.leave();
  }
  output += await host.listen(1000);
  if (host.simulator.radioOn) output += await host.send('\r');
  for (const tag of host.simulator.tags) tag.moveTo({});
  return output;
}

describe.skipIf(!existsSync(folder))("the manual's exchanges", () => {
  it('are all staged here', () => {
    const files = readdirSync(folder).filter((name) => name.endsWith('.log'));
    expect(new Set(stagings.map(([name]) => name))).toEqual(new Set(files));
  });

  it.each(stagings)('%s gets the same replies', async (name, { tags, quirks, before, only, prefix = '' }) => {
    const host = await connectHost({ scene: { tags }, quirks: { emptyRound: 'silent', ...quirks } });
    const exchanges = (prefix + readFileSync(new URL(name, folder), 'latin1')).split('READY>').slice(1, -1);
    expect(exchanges).not.toEqual([]);
    for (const [index, exchange] of exchanges.entries()) {
      const [command = '', ...lines] = exchange.split('\r\n');
      const expected = `${lines.join('\r\n')}READY>`;
      host.simulator.run(...(before?.[index] ?? []));
      const output = await replay(host, command, expected);
      if (only?.includes(index) ?? true)
        expect(withoutRadioValues(output)).toBe(withoutRadioValues(expected));
    }
  });
});
