import type { TagRead } from '@rxfid/codec';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { atOnce, histories, marbles, missing, read, readsOf, seeded } from '../keyed/streams.fixture.js';
import { mergeXdata } from './merge-xdata.js';
import { data, locked, silent } from './xdata.fixture.js';

const values = {
  t: { tid: data('E2'), user: silent },
  u: { tid: silent, user: data('00') },
  c: { tid: data('E2'), user: data('00') },
  l: { tid: data('E2'), user: locked },
  o: { tid: data('E3'), user: data('11') },
};
const reads = Object.fromEntries(Object.entries(values).map(([name, xdata]) => [name, { epc: 'A', xdata }]));

it.each([
  [
    'merges, passes complete reads, and gives up at the end of the window',
    't-u-c-t-t----|',
    '--c-c-----t--|',
  ],
  ["does not merge across a window's edge", 't---u-----|', '----t---u-|'],
  ['flushes on completion', 't-|', '--(t|)'],
  ["keeps a tag's error code over a later silence", 'lt---|', '----l|'],
  ['never mixes two tags that share an EPC', 't-o-----|', '--(to)--|'],
])('%s', (_case, input, output) => {
  marbles({
    input,
    output,
    reads,
    values,
    operator: mergeXdata({ windowMs: 4 }),
    show: ({ xdata }) => xdata,
  });
});

it('agrees with grouping a list of reads', () => {
  const dataOf = (group: TagRead[], name: string) =>
    new Set(group.map(({ xdata }) => xdata![name]!).flatMap((result) => (result.ok ? result.data : [])));
  const sizes = (group: TagRead[]) => [dataOf(group, 'tid').size, dataOf(group, 'user').size];
  const describe = (group: TagRead[]) =>
    `${group[0]!.epc} ${[...dataOf(group, 'tid')]} ${[...dataOf(group, 'user')]} ${group.at(-1)!.rssi}`;

  fc.assert(
    fc.property(histories.map(readsOf), (input) => {
      const groups: TagRead[][] = [];
      for (const own of input) {
        const group = groups.findLast(([first]) => first!.epc === own.epc);
        const isOpen = group && own.time - group[0]!.time < 50 && sizes(group).includes(0);
        if (isOpen && !sizes([...group, own]).includes(2)) group.push(own);
        else groups.push([own]);
      }
      const output = atOnce(input, mergeXdata({ windowMs: 50 }));
      expect(output.map((merged) => describe([merged])).sort()).toEqual(groups.map(describe).sort());
    }),
    seeded,
  );
});

it('fails on a read with no XDATA', () => {
  expect(() => atOnce([read('A', 0)], mergeXdata())).toThrow(missing('xdata'));
});
