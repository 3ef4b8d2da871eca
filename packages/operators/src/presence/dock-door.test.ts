import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime, scenes } from '@rxfid/simulator';
import { lastValueFrom, toArray } from 'rxjs';
import { expect, it } from 'vitest';
import { inventory } from '../inventory/index.js';
import { doorway } from './doorway.js';

it.each([1, 2, 3])('tells the way of every tag at the simulated dock door (seed %d)', async (seed) => {
  const scheduler = createVirtualTime();
  const simulator = createSimulator({ scene: scenes.dockDoor, scheduler, seed });
  const reader = await scheduler.run(connect(simulator, { scheduler }));
  const crossings = inventory(reader, { antennas: [1, 2], durationMs: 31_000 }).pipe(
    doorway({ inside: 1, outside: 2, scheduler }),
    toArray(),
  );
  const directions = (await scheduler.run(lastValueFrom(crossings))).map(({ direction }) => direction);
  await scheduler.run(reader.close());

  // A pallet with eight cases goes out, and one with five comes in.
  const round = [...Array(9).fill('out'), ...Array(6).fill('in')];
  expect(directions).toEqual([...round, ...round]);
});
