import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createSimulator, parseScene, scenes, SimulatorError } from '../index.js';

const scene = { version: 1, description: 'Tür', tags: [{ epc: '3074' }] };
const json = JSON.stringify(scene, undefined, 2);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['text', json],
  ['text with a mark', `\uFEFF${json}`],
  ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${json.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', utf16(json)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${json}`)],
  ['UTF-16BE', utf16(json).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${json}`).swap16()],
])('reads %s', (_, contents) => {
  expect(parseScene(contents)).toEqual(scene);
});

it.each(Object.entries(scenes))('reads the %s scene back from a file', (_, shipped) => {
  expect(parseScene(JSON.stringify(shipped))).toEqual(shipped);
});

it.each<[object, string]>([
  [{ tgas: [] }, 'scene has an unknown key "tgas". The keys are version, '],
  [
    { tags: [{ epc: '3074', moves: [{ atMs: 1, antena: 2 }] }] },
    'scene.tags[0].moves[0] has an unknown key "antena"',
  ],
  [{ tags: [{}] }, 'scene.tags[0].epc is missing'],
  [
    { tags: [{ epc: 3074 }] },
    'scene.tags[0].epc must be hex text of 0 to 31 words, 4 digits to a word, not 3074.',
  ],
  [{ tags: [{ epc: '3074', rssi: -60 }] }, 'rssi must be a number from 0 to 40, not -60.'],
  [{ tags: [{ epc: '3074', pc: '3000' }] }, 'has an epc of 1 words, but its pc says 6'],
  [{ tags: [{ epc: '3074', user: '00000000', userWords: 1 }] }, 'has 2 words in user, but userWords is 1'],
  [{ tags: [{ epc: '3074', xpc: '8000' }] }, 'must have two xpc words'],
  [{ tags: [{ epc: '3074', arriveMs: 5, departMs: 4 }] }, 'in order of time'],
  [{ crowds: [{ count: 60_000 }, { count: 60_000 }] }, 'has 120000 tags, and the limit is 100000'],
  [
    { crowds: [{ count: 1000, userWords: 4096 }] },
    'has 4096000 words of user memory, and the limit is 4000000',
  ],
  [{ version: undefined }, 'scene.version is missing'],
  [{ '\u009b2J': 1 }, 'unknown key "?2J"'],
  [{ tags: Array(9).fill(null) }, 'There are 4 more problems.'],
])('refuses %j', (wrong, message) => {
  const error = expect.objectContaining({ code: 'invalid-scene', message: expect.stringContaining(message) });
  expect(() => parseScene(JSON.stringify({ version: 1, ...wrong }))).toThrow(error);
});

it('tells a newer version from a misspelling', () => {
  expect(() => parseScene('{ "version": 2, "walls": [] }')).toThrow(
    expect.objectContaining({ code: 'newer-version' }),
  );
});

it.each([
  [' \n', /is empty/],
  ['{ "version": 1,', /not valid JSON/],
  ['{ "accessPassword": CAFE1234 }', /^(?!.*FE12).*in double quotes/],
  ['[]', /scene must be an object/],
  ['{ "__proto__": {} }', /unknown key "__proto__"/],
])('refuses the text %j', (text, message) => {
  expect(() => parseScene(text)).toThrow(message);
});

it('blames the encoding when a legacy code page breaks the JSON', () => {
  // In Shift JIS the second byte of this character is a backslash.
  expect(() => parseScene(Buffer.from('{ "description": "\x95\x5c" }', 'latin1'))).toThrow(
    /save it as UTF-8/,
  );
});

it('refuses more than 16 MiB', () => {
  expect(() => parseScene(new Uint8Array(16 * 1024 * 1024 + 1))).toThrow(/larger than 16 MiB/);
});

it('either runs a damaged scene or refuses it with its own error', () => {
  const original = Buffer.from(JSON.stringify(scenes.dockDoor));
  const edit = fc.tuple(fc.nat(original.length - 1), fc.constantFrom(...Buffer.from('019-e.",:[]{}\0')));
  const property = fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
    const damaged = Buffer.from(original);
    for (const [index, byte] of edits) damaged[index] = byte;
    try {
      createSimulator({ scene: parseScene(damaged) }).run('T61');
    } catch (error) {
      expect(error).toBeInstanceOf(SimulatorError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
