import type { InventoryEvent } from '@rxfid/codec';
import { connect, ReaderError, type Reader } from '@rxfid/reader';
import type { SimulatedTag } from '@rxfid/simulator';
import assert from 'node:assert/strict';
import { lastValueFrom, tap, toArray } from 'rxjs';
import { Calls } from './calls.js';
import { Dice } from './dice.js';
import { HEALING_MS, Recovery } from './recovery.js';
import { strike, strikeLink } from './strike.js';
import { WatchedPresence } from './watched-presence.js';
import { WatchedRun } from './watched-run.js';
import { PASSWORD, World, type Level } from './world.js';

const STEPS = 14;
const CLOSE_LIMIT_MS = 3000;

/** Runs the scenario that `seed` stands for, and throws if a promise is broken. */
export async function runScenario(seed: number): Promise<Level> {
  const world = new World(new Dice(seed), seed);
  try {
    await new Scenario(world).play();
    return world.level;
  } catch (cause) {
    const story = [(cause as Error).message, ...world.log].join('\n  ');
    throw Object.assign(new Error(`Seed ${seed} fails: ${story}`, { cause }), {
      capture: world.capture.text,
    });
  }
}

class Scenario {
  private reader!: Reader;
  private calls!: Calls;
  private readonly runs: WatchedRun[] = [];

  constructor(private readonly world: World) {}

  async play(): Promise<void> {
    const { world } = this;
    const before = world.sim.tags.map(contentOf);
    const tags = new Map(
      world.sim.tags.map(({ epc, memory, position }) => [epc, { memory, antenna: position?.antenna }]),
    );
    await world.time.run(this.converse());
    await world.time.advance(HEALING_MS);
    const { broken, written } = this.calls;
    if (broken) throw broken;

    assert.equal(world.time.pendingTimers, 0, 'promise 5: no timer outlives close()');
    if (world.within('replies')) {
      const after = world.sim.tags.map((tag, index) => (written.has(tag) ? before[index] : contentOf(tag)));
      assert.deepEqual(after, before, 'promises 1 and 2: only a write changes a tag, and only its own');
    }
    if (world.within('link')) assert.ok(!world.capture.includes(PASSWORD), 'no password reaches a capture');
    for (const run of this.runs) {
      assert.ok(run.state === 'ended' || run.state === 'left', 'promise 3: close() ends every run');
      run.checkAccount(written.size === 0);
      run.checkReads(tags);
      run.checkPresence(tags);
    }
    await this.checkReplay();
  }

  private async converse(): Promise<void> {
    const { world } = this;
    this.reader = await world.connect();
    this.calls = new Calls(world, this.reader);
    for (let step = 0; step < STEPS; step++) {
      await this.act();
      assert.ok(world.time.pendingTimers <= 12, 'promise 5: timers do not pile up');
      if (world.dice.chance(0.7))
        await world.time.advance(world.dice.between(0, world.dice.pick([5, 60, 250])));
    }
    if (world.dice.chance(0.5)) await new Recovery(world, this.reader, this.calls, this.runs).check();

    world.say('close');
    const closingAt = world.time.monotonicNow();
    await this.reader.close();
    assert.ok(world.time.monotonicNow() - closingAt <= CLOSE_LIMIT_MS, 'close() finishes in time');
    assert.equal(world.sim.connected, false, 'close() releases the link');
    if (world.within('none')) assert.equal(world.sim.radioOn, false, 'promise 3: close() stops the radio');
    await this.calls.settled();
  }

  private get run(): WatchedRun | undefined {
    const last = this.runs.at(-1);
    return last?.state === 'running' ? last : undefined;
  }

  private async act(): Promise<void> {
    const { world, run, calls } = this;
    const actions = [
      () => strike(world),
      () => strike(world),
      () => this.query(),
      () => (world.dice.chance(0.15) ? calls.write() : calls.configure()),
      () => (run ? run.stop() : this.runs.push(new WatchedRun(world, this.reader))),
      () => (run ? this.togglePause(run) : this.runs.push(new WatchedRun(world, this.reader))),
    ];
    await world.dice.pick<() => unknown>(actions)();
  }

  /** On a reader that prints its macro's replies, a query is often made while the reader restarts. */
  private async query(): Promise<void> {
    const { world } = this;
    if (world.sim.quirks.macroReplies === 'printed' && !world.within('none') && world.dice.chance(0.5)) {
      strikeLink(world, 'reset');
      await world.time.advance(world.dice.between(0, 55));
    }
    this.calls.query();
  }

  private togglePause(run: WatchedRun): void {
    const { resume } = run;
    this.world.say(resume ? 'resume' : 'pause');
    run.resume = undefined;
    if (resume) resume();
    else run.pause();
  }

  private async checkReplay(): Promise<void> {
    const reader = await connect(this.world.capture.toRecording());
    for (const run of this.runs) {
      if (run.error instanceof ReaderError && run.events.length === 0 && run.error.code === 'busy') continue;
      const presence = new WatchedPresence(reader.scheduler);
      const played = reader.run().events.pipe(
        tap((event) => presence.take(event)),
        toArray(),
      );
      const events: InventoryEvent[] = await lastValueFrom(played);
      presence.end();
      const seen = run.state === 'left' ? events.slice(0, run.events.length) : events;
      assert.deepEqual(seen, run.events, 'promise 7: a replay gives the events of the live run');
      if (run.state === 'left') continue;
      assert.deepEqual(presence.changes, run.presence.changes, 'promise 7: a replay gives the same presence');
    }
    await reader.close();
  }
}

function contentOf({ memory, locks, killed }: SimulatedTag): unknown {
  return { memory, locks, killed };
}
