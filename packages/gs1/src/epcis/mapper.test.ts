import { describe, expect, it } from 'vitest';
import { gs1Error } from '../error.fixture.js';
import { epcisMapper, type EpcisOptions } from '../index.js';

const time = Date.UTC(2026, 0, 15, 12);
const item = { epc: '3074257BF7194E4000001A85', pc: '3000', reader: 'dock', antenna: 1 };
const blank = { ...item, epc: 'E2003411B801010861355058', antenna: 2 };
const ITEM_URI = 'urn:epc:id:sgtin:0614141.812345.6789';
const BLANK_URI = 'urn:epc:raw:96.xE2003411B801010861355058';

const tell = (options: EpcisOptions, change: object = {}) =>
  epcisMapper(options)({ type: 'arrived', time, ...item, ...change })[0]!;

describe('a presence event', () => {
  it.each([
    ['arrived', 'arriving'],
    ['moved', 'arriving'],
    ['departed', 'departing'],
  ])('%s is an observation', (type, bizStep) => {
    expect(tell({}, { type })).toStrictEqual({
      type: 'ObjectEvent',
      eventTime: '2026-01-15T12:00:00.000Z',
      eventTimeZoneOffset: '+00:00',
      epcList: [ITEM_URI],
      action: 'OBSERVE',
      bizStep,
    });
  });

  it('claims no departure of a tag that was only dropped from tracking', () => {
    expect(epcisMapper()({ type: 'departed', time, ...item, evicted: true })).toEqual([]);
  });

  it('names an ISO tag with its AFI', () => {
    expect(tell({}, { pc: '31A2' }).epcList).toEqual([`urn:epc:raw:96.xA2.x${item.epc}`]);
  });

  it('takes options for all kinds or for one, and no business location when it departs', () => {
    const options: EpcisOptions = {
      bizStep: { arrived: 'urn:epcglobal:cbv:bizstep:commissioning', departed: undefined },
      action: { arrived: 'ADD' },
      disposition: 'active',
      bizLocation: 'urn:x:hall',
    };
    expect(tell(options)).toMatchObject({
      bizStep: 'commissioning',
      action: 'ADD',
      bizLocation: { id: 'urn:x:hall' },
    });
    const departure = tell(options, { type: 'departed' });
    expect(departure).toMatchObject({ bizStep: 'departing', action: 'OBSERVE', disposition: 'active' });
    expect(departure).not.toHaveProperty('bizLocation');
  });

  it.each([
    [{ reader: 'dock', antenna: 2 }, 'urn:x:door'],
    [{ reader: 'dock', antenna: 1 }, 'urn:x:dock'],
    [{ reader: 'a/b {antenna}$&', antenna: 1 }, 'urn:x:a%2Fb%20%7Bantenna%7D%24%26:1'],
    [{ reader: undefined, antenna: 1 }, 'urn:x:unknown:1'],
    [{ reader: 'shelf', antenna: 3 }, undefined],
  ])('at %j has the read point %s', (place, id) => {
    const readPoint = [
      { reader: 'dock', antenna: 2, id: 'urn:x:door' },
      { reader: 'dock', id: 'urn:x:dock' },
      { antenna: 1, id: 'urn:x:{reader}:{antenna}' },
    ];
    expect(tell({ readPoint }, place).readPoint?.id).toBe(id);
  });

  it.each([
    ['-05:30', time, '-05:30'],
    ['UTC', time, '+00:00'],
    ['Europe/Berlin', Date.UTC(2026, 2, 29, 0, 59), '+01:00'],
    ['Europe/Berlin', Date.UTC(2026, 2, 29, 1), '+02:00'],
    ['America/St_Johns', time, '-03:30'],
  ])('in %s at %i has the offset %s', (timeZone, when, offset) => {
    expect(tell({ timeZone }, { time: when }).eventTimeZoneOffset).toBe(offset);
  });

  it.each([
    [{ time: NaN }, 'time'],
    [{ epc: 'tag' }, 'hex'],
  ])('with %o is an error', (change, words) => {
    expect(() => tell({}, change)).toThrow(gs1Error('invalid-event', words));
  });
});

describe('a cycle', () => {
  const sameItemAsCase = { ...item, epc: '3054257BF7194E4000001A85' };
  const current = [item, blank, sameItemAsCase];
  const cycle = { type: 'cycle', time, current, additions: [item], deletions: [blank] } as const;

  it('gives an event for each read point, and names each object once', () => {
    expect(epcisMapper({ readPoint: 'urn:x:{antenna}' })(cycle)).toMatchObject([
      { bizStep: 'cycle_counting', readPoint: { id: 'urn:x:1' }, epcList: [ITEM_URI] },
      { bizStep: 'cycle_counting', readPoint: { id: 'urn:x:2' }, epcList: [BLANK_URI] },
    ]);
    expect(epcisMapper({ readPoint: 'urn:x:{reader}' })(cycle)).toMatchObject([
      { epcList: [ITEM_URI, BLANK_URI] },
    ]);
  });

  it('gives its changes on request, still as observations', () => {
    expect(epcisMapper({ cycles: 'changes' })(cycle)).toMatchObject([
      { action: 'OBSERVE', bizStep: 'departing', epcList: [BLANK_URI] },
      { action: 'OBSERVE', bizStep: 'arriving', epcList: [ITEM_URI] },
    ]);
  });

  it('gives nothing when it is empty', () => {
    expect(epcisMapper()({ ...cycle, current: [] })).toEqual([]);
  });
});

it.each([
  [{ bizStep: 'recieving' }, 'receiving'],
  [{ bizStep: 'urn:epcglobal:cbv:bizstep:dancing' }, 'bizStep'],
  [{ bizStep: { arrival: 'receiving' } }, 'arrived, moved'],
  [{ disposition: 'shipping' }, 'in_transit'],
  [{ action: 'add' }, 'ADD, OBSERVE or DELETE'],
  [{ readPoint: 'dock door' }, 'a URI'],
  [{ readPoint: 'urn:x:{door}' }, 'a URI'],
  [{ readPoint: [{ antenna: '1', id: 'urn:x:1' }] }, 'whole number'],
  [{ bizLocation: [null] }, 'bizLocation'],
  [{ timeZone: '+15:00' }, 'timeZone'],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone'],
  [{ cycles: 'all' }, 'current or changes'],
])('refuses %j', (options, words) => {
  expect(() => epcisMapper(options as EpcisOptions)).toThrow(gs1Error('invalid-option', words));
});
