import type { InventoryEvent } from '@rxfid/codec';
import { pipe } from 'rxjs';
import { expect, it } from 'vitest';
import { crowdReads, tagsNamed } from '../keyed/crowd.fixture.js';
import { atOnce, empty, invalid, paused, read, started } from '../keyed/streams.fixture.js';
import type { KnownTag } from './known-tags.js';
import { presence } from './presence.js';
import { presentTags } from './present-tags.js';

const known = (epc: string, more: Partial<KnownTag> = {}): KnownTag => ({
  epc,
  pc: '3000',
  since: -500,
  ...more,
});

const changes = (present: KnownTag[], events: InventoryEvent[]) =>
  atOnce(events, presence({ present })).filter((event) => 'epc' in event);

const story = (present: KnownTag[], events: InventoryEvent[]) =>
  changes(present, events).map(({ epc, type, time }) => `${epc} ${type} ${time}`);

it('says nothing of a tag that stayed, lets one that left depart, and a new one arrive', () => {
  const events = [started(0), ...crowdReads(['Stayed', 'New'], 0, 20_000)];
  expect(changes([known('Stayed'), known('Left', { antenna: 2, lastSeen: -100 })], events)).toStrictEqual([
    { type: 'arrived', epc: 'New', pc: '3000', time: 12 },
    {
      type: 'departed',
      epc: 'Left',
      pc: '3000',
      time: 12_000,
      firstSeen: -500,
      lastSeen: -100,
      count: 0,
      antenna: 2,
    },
  ]);
});

it('waits until the reader has been round a pallet', () => {
  const pallet = tagsNamed('P', 2000);
  const present = pallet.map((epc) => known(epc));
  expect(story(present, crowdReads(pallet, 0, 200_000, { seed: 1 }))).toEqual([]);
});

it("starts a tag's silence only when its own reader listens", () => {
  const present = [known('A', { reader: 'dock' })];
  const events = [started(0, 'door'), paused(20_000, 'dock'), empty(50_000, 'door')];
  expect(story(present, events)).toEqual([]);
  expect(story(present, [...events, started(60_000, 'dock'), empty(99_000, 'dock')])).toEqual([
    'A departed 72000',
  ]);
});

it('moves a tag that is now at another reader, but not for a few reads there', () => {
  const present = [known('A', { reader: 'dock' })];
  const atDoor = crowdReads(['A'], 0, 5000, { fields: () => ({ reader: 'door', rssi: 25 }) });
  expect(changes(present, atDoor)).toMatchObject([{ type: 'moved', time: 3000, fromReader: 'dock' }]);
  const strays = [0, 1000, 2500].map((time) => read('A', time, { reader: 'door', rssi: 25 }));
  expect(changes(present, strays)).toEqual([]);
});

it('knows a tag by its key', () => {
  const reads = ['E201', 'E202'].map((data) => read('A', 0, { xdata: { tid: { ok: true, data } } }));
  const events = atOnce(reads, presence({ key: 'tid', present: [known('A', { key: 'E201' })] }));
  expect(events).toMatchObject([{ type: 'arrived', key: 'E202' }]);
});

it('goes on from the last list of presentTags', () => {
  const present = [...atOnce([read('A', 5, { antenna: 1 })], pipe(presence(), presentTags())).at(-1)!.tags];
  const again = atOnce(
    [started(900), read('A', 950, { antenna: 1 })],
    pipe(presence({ present }), presentTags({ present })),
  );
  expect(again.slice(1)).toEqual([
    { type: 'present', time: 1000, tags: [{ epc: 'A', pc: '3000', antenna: 1, since: 5 }] },
  ]);
});

it.each([
  [{}, 'present'],
  [[{ epc: 'A', pc: '3000' }], 'present[0].since'],
  [[known('A'), { ...known('B'), antenna: null }], 'present[1].antenna'],
])('refuses %j', (present, field) => {
  expect(() => presence({ present: present as never })).toThrow(invalid(field));
});
