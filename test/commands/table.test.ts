import { commands } from '@rxfid/codec';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { describe, expect, it } from 'vitest';
import { failure, onBench } from '../../packages/reader/src/bench.fixture.js';
import { framesOf } from './replies.fixture.js';
import { ROWS } from './rows.fixture.js';

const CASES = Object.entries(ROWS).flatMap(([name, cases]) => cases.map((one) => ({ name, ...one })));

/** Like `toMatchObject`, but an object with numbers for keys picks items of a list. */
function expectWithin(actual, expected) {
  if (typeof expected !== 'object') return expect(actual).toBe(expected);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const [key, value] of Object.entries(expected)) expectWithin(actual[key], value);
}

it('has a case for every row', () => {
  expect(Object.keys(ROWS).sort()).toEqual(Object.keys(commands).sort());
});

describe.each(CASES)('$name as $text', ({ name, params, text, before = [], call, guard, ...expected }) => {
  it.each(['plain', 'unfamiliar'])('is encoded, and answered with %s keys', (keyNames) => {
    const request = commands[name].request(params).right;
    expect(request.text).toBe(text);

    const sim = createSimulator({ quirks: { keyNames }, scheduler: createVirtualTime() });
    sim.run(...before);
    const reply = sim.run(request.text);
    const answer = request.decode(framesOf(reply));
    expect(answer).toMatchObject({ _tag: 'Right' });
    if (expected.silent) expect(reply + sim.run('V')).toBe('');
    else if (expected.streams) expect(sim.radioOn).toBe(true);
    else expect(reply).toMatch(/READY>$/);

    const hasGuessedKeys = name.startsWith('report') && keyNames !== 'plain';
    if (expected.answer !== undefined && !hasGuessedKeys) expectWithin(answer.right, expected.answer);
    for (const part of ['settings', 'armed', 'macro']) expectWithin(sim[part], expected[part] ?? {});
  });

  if (call === undefined) return;
  it('is what its typed call sends', () =>
    onBench({ before: (sim) => sim.run(...before) }, async ({ reader, sim }) => {
      await call(reader, { allow: guard && [guard] });
      expect(sim.commands).toContain(text);
    }));

  if (guard === undefined) return;
  it(`sends nothing without the ${guard} guard lifted`, () =>
    onBench({}, async ({ reader, sim }) => {
      const sent = [...sim.commands];
      const others = ['bootloader', 'registers', 'frequency', 'attenuation', 'arm'].filter(
        (one) => one !== guard,
      );
      for (const options of [undefined, { allow: others }]) {
        const attempts = [
          call(reader, options),
          reader.send(` ${text.toLowerCase()}\r\n`, options),
          reader.writeMacro(['IQ4', text.toLowerCase()], options),
        ];
        for (const { reason } of await Promise.allSettled(attempts))
          expect(reason).toMatchObject(failure('guarded', guard));
      }
      expect(sim.commands).toEqual(sent);
    }));
});
