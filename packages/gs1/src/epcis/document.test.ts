import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { TAG_URIS } from '../epc/tag-uris.fixture.js';
import { gs1Error } from '../error.fixture.js';
import { encodeEpc, epcisDocument, epcisMapper, epcisWriter, type EpcisSource } from '../index.js';
import { hasSharedData, readSharedData } from '../shared-data.fixture.js';

const options = { creationTime: Date.UTC(2026, 0, 15) };
const arrival: EpcisSource = { type: 'arrived', epc: '3074257BF7194E4000001A85', pc: '3000', time: 0 };

it.each([0, 1, 3])('writes the same document of %i events piece by piece', (count) => {
  const events = Array.from({ length: count }, (_, time) => epcisMapper()({ ...arrival, time })).flat();
  const writer = epcisWriter(options);
  const pieces = [writer.head(), ...events.map((event) => writer.event(event)), writer.tail()];
  expect(JSON.parse(pieces.join(''))).toEqual(epcisDocument(events, options));
  expect(pieces.filter((piece) => !piece.endsWith('\n'))).toEqual([]);
});

it('has no clock of its own', () => {
  expect(epcisDocument([], options).creationDate).toBe('2026-01-15T00:00:00.000Z');
  expect(() => epcisWriter({} as never)).toThrow(gs1Error('invalid-option', 'time'));
});

describe.skipIf(!hasSharedData)("GS1's JSON schema", () => {
  const schema = hasSharedData ? JSON.parse(readSharedData('EPCIS-JSON-Schema.json')) : {};
  const ajv = new Ajv({ strict: false });
  addFormats.default(ajv);
  beforeAll(() => void ajv.addSchema(schema, 'epcis'));
  const faultsOf = (events: Parameters<typeof epcisDocument>[0]) =>
    ajv.validate('epcis', epcisDocument(events, options)) ? [] : ajv.errors;

  it('refuses a faulty event, so the checks below can fail', () => {
    const [event] = epcisMapper()(arrival);
    expect(faultsOf([{ ...event!, epcList: ['not a URI'] }])).not.toEqual([]);
  });

  it('accepts documents about any tags, from any reader', () => {
    const gs1Epc = fc.oneof(...TAG_URIS.map(([, uris]) => uris)).map((uri) => encodeEpc(uri));
    const tagFields = {
      epc: fc.oneof(gs1Epc, fc.stringMatching(/^([0-9A-F]{4}){0,8}$/)),
      pc: fc.constantFrom('3000', '3400', '31A2'),
      reader: fc.option(fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('\ud800')), {
        nil: undefined,
      }),
      antenna: fc.constantFrom(undefined, 1, 2),
    };
    const tags = fc.array(fc.record(tagFields), { maxLength: 5 });
    const time = fc.double({ min: 0, max: 4e12, noNaN: true });
    const source = fc.oneof(
      fc.record({ ...tagFields, time, type: fc.constantFrom('arrived', 'moved', 'departed') }),
      fc.record({ type: fc.constant('cycle'), time, current: tags, additions: tags, deletions: tags }),
    );
    const mappers = [
      epcisMapper(),
      epcisMapper({ readPoint: 'https://example.com/{reader}/{antenna}', timeZone: 'Asia/Kathmandu' }),
      epcisMapper({
        bizLocation: 'urn:x:{reader}',
        bizStep: 'https://example.com/step#a',
        cycles: 'changes',
      }),
    ];
    const property = fc.property(fc.array(source, { maxLength: 4 }), (sources) => {
      for (const mapper of mappers) expect(faultsOf(sources.flatMap(mapper))).toEqual([]);
    });
    fc.assert(property, { seed: 20, numRuns: 200 });
  });

  it.each(['bizStep', 'disposition'])(
    'has no %s that the mapper lacks, nor the other way round',
    (option) => {
      const words: string[] = schema.definitions[option].anyOf[1].enum;
      expect(faultsOf(words.flatMap((word) => epcisMapper({ [option]: word })(arrival)))).toEqual([]);
      expect(() => epcisMapper({ [option]: '?' })).toThrow(`one of ${words.toSorted().join(', ')}.`);
    },
  );
});
