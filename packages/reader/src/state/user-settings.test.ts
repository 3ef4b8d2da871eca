import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { APPLE, epcsIn, eventsOf, failure, onBench, rewire } from '../bench.fixture.js';

/** What a refused command is turned into on its way, and the quirks that decide how the reader answers that. */
const REFUSALS = [
  ['with an error', '$1Z\r', {}],
  ['as unknown', '$1Z\r', { badParameter: 'unknown' }],
  ['with its old value', '$1Z\r', { badParameter: 'unchanged' }],
  ['with a bare prompt', '\r', {}],
  ['with silence', '', {}],
];

function onRefusingBench([, replacement, quirks], test) {
  let refused;
  const sent = (text) => (refused ? text.replace(new RegExp(`^(${refused})\r`), replacement) : text);
  return onBench({ quirks, before: (sim) => rewire(sim, { sent }) }, (bench) =>
    test({
      ...bench,
      async refuse(command) {
        refused = command;
        bench.sim.faults.reset();
        await bench.time.advance(30_000);
      },
    }),
  );
}

const refusedOn = async (reader) => (await firstValueFrom(reader.link)).refused;
const tagsRead = async (reader) => epcsIn(await eventsOf(reader.run({ durationMs: 500 }))).length;

describe.each(REFUSALS)('a remembered setting that the reader refuses %s', (...refusal) => {
  it('is reported, and the reader carries on with the others', () =>
    onRefusingBench(refusal, async ({ reader, refuse }) => {
      await reader.configure({ session: 2, attenuation: 10 });
      await refuse('IS2');
      expect(await refusedOn(reader)).toEqual([
        { command: 'IS2', error: expect.any(Error), keepsRadioOff: false },
      ]);
      expect([await reader.get('session'), await reader.get('attenuation')]).toEqual([0, 10]);
      expect(await tagsRead(reader)).toBe(3);
    }));

  it.each([
    ['it is set again', (reader) => reader.configure({ attenuation: 11 })],
    ['a reset', (reader) => reader.reset()],
  ])('keeps the radio off if it limits power, until %s', (_until, lift) =>
    onRefusingBench(refusal, async ({ reader, sim, refuse }) => {
      await reader.configure({ attenuation: 10 });
      await refuse('RA10');
      expect(await refusedOn(reader)).toMatchObject([{ command: 'RA10', keepsRadioOff: true }]);
      const uses = [
        () => tagsRead(reader),
        () => eventsOf(reader.run({ trigger: { pin: 0, on: 'low' } })),
        () => reader.readTag(APPLE, { bank: 'user', words: 1 }),
        () => reader.send('T41'),
      ];
      for (const use of uses) await expect(use()).rejects.toMatchObject(failure('unsafe', /RA10/));
      expect(sim.commands.filter((command) => /^(T|GT.1)/.test(command))).toEqual([]);
      expect(await reader.getInputs()).toEqual([false, false]);

      await lift(reader);
      expect(await refusedOn(reader)).toBeUndefined();
      expect(await tagsRead(reader)).toBe(3);
    }),
  );
});

describe('a refused limit on power', () => {
  it('ends a run that is under way, and is tried again on the next connection', () =>
    onRefusingBench(REFUSALS[0], async ({ reader, sim, time, refuse }) => {
      await reader.configure({ attenuation: 10 });
      const ended = eventsOf(reader.run()).catch((error) => error);
      await time.advance(500);
      await refuse('RA10');
      expect(await ended).toMatchObject(failure('unsafe', /Set it again/));
      expect(sim.radioOn).toBe(false);

      await refuse(undefined);
      sim.faults.hangUp();
      await time.advance(1000);
      expect([await refusedOn(reader), sim.settings.attenuation]).toEqual([undefined, 10]);
    }));

  it('is noticed when it was set by a raw command, and the reader answers with its old value', () =>
    onRefusingBench(REFUSALS[2], async ({ reader, refuse }) => {
      await reader.send('RA10');
      await refuse('RA10');
      expect(await refusedOn(reader)).toMatchObject([{ keepsRadioOff: true }]);
    }));
});

it('a raw attenuation that the reader never took does not replace the one in force', () =>
  onBench(
    { quirks: { badParameter: 'unchanged', lowAttenuation: 'refused' } },
    async ({ reader, sim, time }) => {
      await reader.configure({ attenuation: 15 });
      await reader.send('RA5', { allow: ['attenuation'] });
      sim.faults.reset();
      await time.advance(1000);
      expect([await refusedOn(reader), sim.settings.attenuation]).toEqual([undefined, 15]);
    },
  ));
