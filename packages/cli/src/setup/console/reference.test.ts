import { commands } from '@rxfid/codec';
import { expect, it } from 'vitest';
import { completions, help } from './reference.js';

it('lists every form in the command table', () => {
  const lines = help('');
  for (const { syntax, summary } of Object.values(commands)) {
    for (const form of syntax.split(' | '))
      expect(lines.filter((line) => line.startsWith(`${form} `) && line.includes(summary))).toHaveLength(1);
  }
});

it('finds a command by its letters, by a use of it, or by a word', () => {
  expect(help('iq')).toEqual(['IQ[<0-8>]  Starting Q: a round has 2^Q slots']);
  expect(help('iq4')).toEqual(help('IQ'));
  expect(help('gain')).toEqual(help('AG'));
  expect(help('nma')[0]).toMatch(/\(assumed\)$/);
  expect(help('zz')[0]).toMatch(/^No documented command/);
});

it('completes in the case that was typed', () => {
  expect(completions('boo')).toEqual([['bootloader'], 'boo']);
  expect(completions('help RP')).toEqual([['RP', 'RPE', 'RPD'], 'RP']);
  expect(completions('IQ4')).toEqual([[], 'IQ4']);
});
