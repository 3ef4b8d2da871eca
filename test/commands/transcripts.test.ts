import { commands } from '@rxfid/codec';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { onBench } from '../../packages/reader/src/bench.fixture.js';
import { framesOf } from './replies.fixture.js';
import { ran } from './rows.fixture.js';

const FOLDER = new URL('../../../shared/transcripts/', import.meta.url);
const ARM = { allow: ['arm'] };

const run = (mode, rounds) => ({
  request: commands.inventory.request({ mode, rounds }),
  call: (reader) => ran(reader, { mode: `T${mode}`, ...(rounds ? { rounds } : { durationMs: 50 }) }),
});
const configure = (row, name, value) => ({
  request: row.request(value),
  call: (reader) => reader.configure({ [name]: value }),
});
const indexed = (method, key, value) => ({
  request: commands[method].request({ index: 0, [key]: value }),
  call: (reader) => reader[method](0, value, ARM),
});
const direct = (method, value) => ({
  request: commands[method].request(value),
  call: (reader) => reader[method](value),
});
const write = (data) => indexed('setWriteDescriptor', 'descriptor', { bank: 'epc', wordAddress: 2, data });

/** What each transcript's author meant, in order. */
const MEANT = {
  'antennas.log': [
    configure(commands.setAntennaReporting, 'antennaReporting', true),
    configure(commands.setAntenna, 'antenna', 2),
    configure(commands.setAntennaCount, 'antennaCount', 2),
    configure(commands.setMultiplexer, 'multiplexer', { mode: 1 }),
    configure(commands.setMultiplexer, 'multiplexer', { mode: 'sequence', antennas: [1, 4] }),
  ],
  'inventory-cut-start.log': [],
  'inventory-loop-fields.log': [run(6)],
  'inventory-t5.log': [run(5)],
  'lock.log': [
    run(6, 1),
    direct('setLockDescriptor', { active: false }),
    run(6),
    direct('setAccessPassword', '22222222'),
  ],
  'masks.log': [
    direct('getMask', 0),
    indexed('setMask', 'mask', { bank: 'epc', bitAddress: 32, data: 'BBAA' }),
  ],
  'settings.log': [
    {
      request: commands.setOutput.request({ pin: 1, high: true }),
      call: (reader) => reader.setOutput(1, true),
    },
    { request: commands.airProtocol.request(undefined), call: (reader) => reader.get('airProtocol') },
  ],
  'xdata-read.log': [
    run(5, 1),
    indexed('setReadDescriptor', 'descriptor', { bank: 'epc', wordAddress: 2, words: 4 }),
    run(5, 1),
  ],
  'xdata-write-retries.log': [write('1111222233334444'), run(6, 16)],
  'xdata-write.log': [write('AABBCCDDEEFF'), run(5, 1), run(5, 1)],
};

function exchangesIn(name) {
  const [, ...parts] = readFileSync(new URL(name, FOLDER), 'latin1').split('READY>');
  return parts
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const [typed, ...reply] = part.split(/\r?\n/);
      return { typed: typed.toUpperCase(), frames: framesOf(reply.join('\r\n')) };
    });
}

describe.skipIf(!existsSync(FOLDER))("the manual's exchanges", () => {
  it('are all here', () => {
    expect(
      readdirSync(FOLDER)
        .filter((name) => name.endsWith('.log'))
        .sort(),
    ).toEqual(Object.keys(MEANT).sort());
  });

  it.each(Object.entries(MEANT))(
    '%s is what the typed calls send, and its replies satisfy them',
    (name, meant) =>
      onBench({}, async ({ reader, sim }) => {
        const exchanges = exchangesIn(name);
        expect(meant.map(({ request }) => request.right.text)).toEqual(exchanges.map(({ typed }) => typed));
        for (const [at, { typed, frames }] of exchanges.entries()) {
          expect(meant[at].request.right.decode(frames)).toMatchObject({ _tag: 'Right' });
          const sentBefore = sim.commands.length;
          await meant[at].call(reader);
          // The base of a count above 9 is in doubt, so a run sends such a count in parts of 9.
          expect(sim.commands.slice(sentBefore)).toContain(typed.replace(/^(T\d)([A-F]|\w\w)$/, '$19'));
        }
      }),
  );

  it('give the values that the manual describes', () => {
    const answer = (name, at) => MEANT[name][at].request.right.decode(exchangesIn(name)[at].frames).right;
    expect(answer('settings.log', 1)).toEqual({ tariUs: 12.5, modulation: 'M8', linkFrequencyKhz: 256 });
    expect(answer('lock.log', 1).areas).toEqual({ killPassword: 'locked', accessPassword: 'locked' });
    expect(answer('masks.log', 0)).toMatchObject({ active: true, bank: 'epc', bits: 0, data: '' });
  });
});
