import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { connect, type Reader, type RunOptions } from '@rxfid/reader';
import {
  createSimulator,
  createVirtualTime,
  type Scene,
  type Simulator,
  type SimulatorOptions,
  type VirtualTime,
} from '@rxfid/simulator';

export interface Bench {
  readonly reader: Reader;
  readonly sim: Simulator;
  readonly time: VirtualTime;
}

/** Tags that lie still, at signal strengths far enough apart for some to drown out others. */
export function stillField(count: number): Scene {
  return { noiseDb: 1, crowds: [{ count, rssi: 18, rssiSpreadDb: 8 }] };
}

/** Runs `work` against a paced simulator on virtual time. */
export function withReader<Result>(
  options: SimulatorOptions,
  work: (bench: Bench) => Promise<Result>,
): Promise<Result> {
  const time = createVirtualTime(1_797_740_000_000);
  const sim = createSimulator({ paced: true, ...options, scheduler: time });
  const body = async (): Promise<Result> => {
    const reader = await connect(sim, { scheduler: time });
    try {
      return await work({ reader, sim, time });
    } finally {
      await reader.close();
    }
  };
  return time.run(body(), 3_600_000);
}

export interface Findings {
  /** When each tag was first read, in order, from the run's `started` event. */
  readonly foundAtMs: number[];
  readonly events: InventoryEvent[];
}

/** Runs an inventory until it has found `count` tags, or its own `durationMs` or `rounds` end it. */
export function findTags(
  reader: Reader,
  options: RunOptions,
  count: number,
  keyOf: (read: TagRead) => string = ({ epc }) => epc,
): Promise<Findings> {
  const run = reader.run({ durationMs: 600_000, ...options });
  const findings: Findings = { foundAtMs: [], events: [] };
  const found = new Set<string>();
  return new Promise((resolve, error) => {
    const next = (event: InventoryEvent): void => {
      findings.events.push(event);
      if (event.type !== 'read' || found.has(keyOf(event))) return;
      found.add(keyOf(event));
      findings.foundAtMs.push(event.time - findings.events[0]!.time);
      if (found.size === count) run.stop();
    };
    run.events.subscribe({ next, error, complete: () => resolve(findings) });
  });
}
