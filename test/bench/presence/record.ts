import type { InventoryEvent } from '@rxfid/codec';
import { inventory } from '@rxfid/operators';
import { connect } from '@rxfid/reader';
import { createSimulator, createVirtualTime } from '@rxfid/simulator';
import { lastValueFrom, toArray } from 'rxjs';
import { makeScene, SCENE_MS } from './scenes.js';
import type { Site, Stay } from './scenes.js';

/** What a reader reported of a scene, and what really happened. Times are on the scene's clock. */
export interface Recording {
  readonly events: readonly InventoryEvent[];
  readonly stays: readonly Stay[];
}

/** Runs an inventory against a simulated site, through the whole stack, on virtual time. */
export async function record(site: Site, seed: number): Promise<Recording> {
  const { scene, stays } = makeScene(site, seed);
  const scheduler = createVirtualTime();
  const reader = await scheduler.run(connect(createSimulator({ scene, scheduler }), { scheduler }));
  const antennas = Array.from({ length: site.antennas }, (_, index) => index + 1);
  const run = inventory(reader, { antennas, durationMs: SCENE_MS });
  const events = await scheduler.run(lastValueFrom(run.events.pipe(toArray())));
  await scheduler.run(reader.close());
  return { events, stays };
}
