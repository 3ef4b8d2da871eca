// Compiled by inference.test.ts, and never run.
import type { InventoryEvent, RunEvent, SignalRead, TagRead, XdataResult } from '@rxfid/codec';
import type { Reader } from '@rxfid/reader';
import type { Decoder } from 'io-ts';
import type { Observable, ObservedValueOf } from 'rxjs';
import { expectTypeOf } from 'vitest';
import { eventCycles } from '../cycles/index.js';
import type { CycleEvent } from '../cycles/index.js';
import { dedupe, passes, sightings } from '../dedup/index.js';
import type { SightingEvent } from '../dedup/index.js';
import { inventory } from '../inventory/index.js';
import { mergeReaders } from '../merge/index.js';
import { doorway, presence, presentTags } from '../presence/index.js';
import type { PresenceEvent, PresentEvent } from '../presence/index.js';
import { minRssi, nearestTag, smoothRssi } from '../rssi/index.js';
import type { NearestEvent } from '../rssi/index.js';
import { completeXdata, decodeXdata, mergeXdata, splitXdata } from '../xdata/index.js';

type Rich = SignalRead & { readonly xdata: { readonly tid: XdataResult; readonly user: XdataResult } };

declare const plain: Observable<TagRead>;
declare const rich: Observable<Rich>;
declare const events: Observable<InventoryEvent<Rich>>;
declare const omitted: Observable<Omit<TagRead, 'rssi'>>;
declare const ruledOut: Observable<InventoryEvent<TagRead & { readonly rssi?: never }>>;
declare const Grams: Decoder<string, number>;
declare function itemOf<Stream extends Observable<unknown>>(stream: Stream): ObservedValueOf<Stream>;

// Filters keep their input's type.
const filtered = rich.pipe(smoothRssi(), minRssi(12), mergeXdata(), dedupe({ windowMs: 5 }));
expectTypeOf(itemOf(filtered)).toEqualTypeOf<Rich>();
const decodedLog = plain.pipe(minRssi(12));
expectTypeOf(itemOf(decodedLog)).toEqualTypeOf<TagRead>();

// Run events come out only if they can go in.
const fromReads = rich.pipe(presence());
expectTypeOf(itemOf(fromReads)).toEqualTypeOf<PresenceEvent>();
const fromEvents = events.pipe(minRssi(12), dedupe({ windowMs: 5 }), presence());
expectTypeOf(itemOf(fromEvents)).toEqualTypeOf<PresenceEvent | RunEvent>();
const sets = rich.pipe(presence(), presentTags());
expectTypeOf(itemOf(sets)).toEqualTypeOf<PresentEvent>();
const cycles = omitted.pipe(eventCycles({ periodMs: 5 }));
expectTypeOf(itemOf(cycles)).toEqualTypeOf<CycleEvent>();
const seen = rich.pipe(sightings({ windowMs: 5 }));
expectTypeOf(itemOf(seen)).toEqualTypeOf<SightingEvent<Rich>>();
const nearest = rich.pipe(nearestTag());
expectTypeOf(itemOf(nearest)).toEqualTypeOf<NearestEvent<Rich>>();

// @ts-expect-error These reads have no rssi.
omitted.pipe(minRssi(12));
// @ts-expect-error These reads have no rssi.
ruledOut.pipe(dedupe({ windowMs: 5 }), nearestTag());
// @ts-expect-error Presence events are not reads.
rich.pipe(presence(), dedupe({ windowMs: 5 }));

// XDATA types follow.
rich.pipe(decodeXdata('user', Grams), completeXdata(), minRssi(12)).subscribe((read) => {
  expectTypeOf(read.xdata.user.value).toEqualTypeOf<number>();
  expectTypeOf(read.xdata.tid.data).toEqualTypeOf<string>();
  expectTypeOf(read.rssi).toEqualTypeOf<number>();
});
plain.pipe(decodeXdata('user', Grams), completeXdata(), presence());
plain.pipe(decodeXdata('user', Grams), completeXdata()).subscribe((read) => read.xdata.user.value.toFixed());
events.pipe(splitXdata(({ read }) => read.xdata.tid.ok)).subscribe((event) => {
  if (event.type === 'read') expectTypeOf(event.xdata.tid.data).toEqualTypeOf<string>();
  else expectTypeOf(event).toEqualTypeOf<RunEvent>();
});

// An inventory's reads follow its options.
declare const reader: Reader;
const asked = inventory(reader, { antennas: [1, 2], xdata: { user: { bank: 'user', words: 1 } } });
const complete = itemOf(asked.pipe(minRssi(12), mergeXdata(), completeXdata()));
expectTypeOf([complete.rssi, complete.antenna]).toEqualTypeOf<number[]>();
expectTypeOf(complete.xdata.user.data).toEqualTypeOf<string>();
expectTypeOf(itemOf(inventory(reader)).rssi).toEqualTypeOf<number>();
expectTypeOf(itemOf(inventory(reader)).antenna).toEqualTypeOf<number | undefined>();
// @ts-expect-error It was not asked for.
void itemOf(asked).xdata.tid;
// @ts-expect-error This mode gives no rssi.
inventory(reader, { mode: 'T5' }).pipe(minRssi(12));
// @ts-expect-error The option is misspelt.
inventory(reader, { durationMs: 1, antenas: [1] });

// A key function sees the read's own type.
asked.pipe(
  dedupe({ windowMs: 5, key: (read) => `${read.antenna.toFixed()} ${read.xdata.user.ok}` }),
  presence({ key: (read) => read.rssi.toFixed() }),
);

// Events keep the types of their reads' places.
const site = mergeReaders({ dock: asked, door: asked });
site.pipe(presence()).subscribe((event) => {
  expectTypeOf(event.antenna).toEqualTypeOf<number>();
  expectTypeOf(event.reader).toEqualTypeOf<string>();
  if (event.type === 'moved') expectTypeOf(event.fromReader).toEqualTypeOf<string>();
});
site.events.pipe(presence(), presentTags()).subscribe((event) => {
  if (event.type === 'present') expectTypeOf(event.tags[0]!.reader).toEqualTypeOf<string>();
});
expectTypeOf(itemOf(asked.pipe(presence())).antenna).toEqualTypeOf<number>();
expectTypeOf(itemOf(asked.pipe(presence())).reader).toEqualTypeOf<string | undefined>();
expectTypeOf(itemOf(asked.pipe(doorway({ outside: 1, inside: 2 }))).antenna).toEqualTypeOf<number>();
expectTypeOf(itemOf(site.pipe(passes())).reader).toEqualTypeOf<string>();
expectTypeOf(site.pipe(presence())).toExtend<Observable<PresenceEvent>>();
