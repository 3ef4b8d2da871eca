import type { InventoryEvent } from '@rxfid/codec';
import { connect, ReaderError, type Reader } from '@rxfid/reader';
import type { SimulatedTag } from '@rxfid/simulator';
import { replay } from '@rxfid/transport';
import assert from 'node:assert/strict';
import { lastValueFrom, toArray } from 'rxjs';
import { Dice } from './dice.js';
import { WatchedRun } from './watched-run.js';
import { PASSWORD, PROBE_AFTER_MS, TIMEOUT_MS, World, type Level } from './world.js';

const STEPS = 14;
const CLOSE_LIMIT_MS = 3000;
/** Long enough for the worst fault to pass, be noticed and be mended. */
const HEALING_MS = 2 * PROBE_AFTER_MS + 10 * TIMEOUT_MS;

/** Runs the scenario that `seed` stands for, and throws if a promise is broken. */
export async function runScenario(seed: number): Promise<Level> {
  const world = new World(new Dice(seed), seed);
  try {
    await new Scenario(world).play();
    return world.level;
  } catch (cause) {
    const story = [(cause as Error).message, ...world.log].join('\n  ');
    throw Object.assign(new Error(`Seed ${seed} fails: ${story}`, { cause }), { capture: world.capture });
  }
}

class Scenario {
  private reader!: Reader;
  private readonly runs: WatchedRun[] = [];
  private readonly calls: Promise<void>[] = [];
  /** The values that the reader's attenuation may have: the last that was confirmed, and any tried since. */
  private attenuations: number[] = [];
  private hasSetAttenuation = false;
  private readonly written = new Set<SimulatedTag>();
  private broken: unknown;

  constructor(private readonly world: World) {}

  async play(): Promise<void> {
    const { world } = this;
    const before = world.sim.tags.map(contentOf);
    await world.time.run(this.converse());
    await world.time.advance(HEALING_MS);
    if (this.broken) throw this.broken;

    assert.equal(world.time.pendingTimers, 0, 'promise 5: no timer outlives close()');
    if (world.within('replies')) {
      const after = world.sim.tags.map((tag, index) =>
        this.written.has(tag) ? before[index] : contentOf(tag),
      );
      assert.deepEqual(after, before, 'promises 1 and 2: only a write changes a tag, and only its own');
    }
    if (world.within('link')) assert.ok(!world.capture.includes(PASSWORD), 'no password reaches a capture');
    for (const run of this.runs) {
      assert.ok(run.state === 'ended' || run.state === 'left', 'promise 3: close() ends every run');
      run.checkAccount(this.written.size === 0);
      run.checkReads();
    }
    await this.checkReplay();
  }

  private async converse(): Promise<void> {
    const { world } = this;
    this.reader = await world.connect();
    for (let step = 0; step < STEPS; step++) {
      this.act();
      assert.ok(world.time.pendingTimers <= 12, 'promise 5: timers do not pile up');
      if (world.dice.chance(0.7))
        await world.time.advance(world.dice.between(0, world.dice.pick([5, 60, 250])));
    }
    if (world.dice.chance(0.5)) await this.checkRecovery();

    world.say('close');
    const closingAt = world.time.now();
    await this.reader.close();
    assert.ok(world.time.now() - closingAt <= CLOSE_LIMIT_MS, 'close() finishes in time');
    assert.equal(world.sim.connected, false, 'close() releases the link');
    if (world.within('none')) assert.equal(world.sim.radioOn, false, 'promise 3: close() stops the radio');
    await Promise.all(this.calls);
  }

  private get run(): WatchedRun | undefined {
    const last = this.runs.at(-1);
    return last?.state === 'running' ? last : undefined;
  }

  private act(): void {
    const { world, run } = this;
    const actions = [
      () => world.strike(),
      () => world.strike(),
      () => this.query(),
      () => (world.dice.chance(0.15) ? this.write() : this.configure()),
      () => (run ? run.stop() : this.runs.push(new WatchedRun(world, this.reader))),
      () => (run ? this.togglePause(run) : this.runs.push(new WatchedRun(world, this.reader))),
    ];
    world.dice.pick(actions)();
  }

  private togglePause(run: WatchedRun): void {
    const { resume } = run;
    this.world.say(resume ? 'resume' : 'pause');
    run.resume = undefined;
    if (resume) resume();
    else run.pause();
  }

  /** Makes a call without waiting for it, and sometimes aborts it. Only a fault or the abort may make it fail. */
  private call(name: string, work: (signal: AbortSignal) => Promise<void>): void {
    const { world } = this;
    const abort = new AbortController();
    const abortAfterMs = world.dice.chance(0.2) ? world.dice.between(0, 20) : undefined;
    world.say(abortAfterMs === undefined ? name : `${name}, aborted after ${abortAfterMs} ms`);
    const timer =
      abortAfterMs === undefined ? undefined : world.time.schedule(() => abort.abort(), abortAfterMs);

    const judge = (error: unknown): void => {
      const isExpected =
        error instanceof ReaderError && (!world.within('none') || /aborted|closed/.test(error.code));
      if (!isExpected) this.broken ??= error;
    };
    this.calls.push(
      work(abort.signal)
        .catch(judge)
        .finally(() => timer?.unsubscribe()),
    );
  }

  /** A raw command has no check of its own, so its reply shows whether the two are still paired. */
  private query(): void {
    const index = this.world.dice.between(0, 3);
    const [command, key] = this.world.dice.pick([
      ['M', 'MASK'],
      ['XR', 'RDDESCRIPTOR'],
      ['XW', 'WRDESCRIPTOR'],
    ]);
    this.call(`${command}${index}`, async (signal) => {
      const reply = (await this.reader.send(`${command}${index}`, { signal })).join(' ');
      // What a reset prints can take a reply's place: its prompt, its banner, or the replies of its macro.
      const { faults, quirks, macro } = this.world.sim;
      const printsMacro = quirks.macroReplies === 'printed' && macro.length > 0;
      const mayBeReset = faults.counts.reset > 0 && (printsMacro || !/MASK|DESCRIPTOR|ACTIVE/.test(reply));
      if (!this.world.within('link') || mayBeReset) return;
      assert.match(reply, new RegExp(`^${key}=${index}\\b`), `promise 3: ${command}${index} got "${reply}"`);
    });
  }

  private configure(): void {
    const attenuation = this.world.dice.between(9, 14);
    this.attenuations.push(attenuation);
    this.call(`attenuation ${attenuation}`, async (signal) => {
      await this.reader.configure({ attenuation }, { signal });
      this.attenuations.splice(0, this.attenuations.indexOf(attenuation));
      this.hasSetAttenuation = true;
    });
  }

  /** Inventories check word 0 of user memory, so writes go to word 1. */
  private write(): void {
    const { world } = this;
    const tag = world.dice.pick<SimulatedTag | undefined>(world.sim.tags);
    if (tag === undefined) return;
    const data = world.dice.between(0x1000, 0x9999).toString(16).toUpperCase();
    this.written.add(tag);
    this.call(`write ${data} to ${tag.epc}`, async (signal) => {
      const { status } = await this.reader.writeTag(
        tag.epc,
        { bank: 'user', wordAddress: 1, data },
        { signal },
      );
      if (status !== 'verified' || !world.within('replies')) return;
      assert.equal(tag.memory.user.slice(4), data, 'promise 2: verified means written');
    });
  }

  /** Once the faults are over, the reader must come back, with the user's settings, and read every tag. */
  private async checkRecovery(): Promise<void> {
    const { world } = this;
    const { sim, time } = world;
    world.say('heal');
    sim.faults.setRates({});
    this.run?.stop('until');
    await Promise.all(this.calls);
    await time.advance(HEALING_MS);
    assert.ok(
      this.runs.every(({ state }) => state === 'ended' || state === 'left'),
      'promise 3: a stop never hangs',
    );
    assert.equal(this.reader.counters().queuedCalls, 0, 'promise 5: no call is left waiting');
    if (!world.within('replies')) return;

    // A late reply that was ordered and has not struck yet strikes now.
    await this.reader.getInputs().catch(() => time.advance(HEALING_MS));
    assert.equal(sim.radioOn, false, 'promise 3: stopping stops the radio');
    const run = new WatchedRun(world, this.reader, { antennas: [1, 2], rounds: 12 });
    this.runs.push(run);
    for (let waits = 0; waits < 30 && run.state === 'running'; waits++) await time.advance(500);
    assert.deepEqual([run.state, run.error], ['ended', undefined], 'the reader recovers');
    const found = [...new Set(run.reads.map(({ epc }) => epc))].sort();
    assert.deepEqual(
      found,
      sim.tags.map(({ epc }) => epc).sort(),
      'promise 6: nothing left behind hides a tag',
    );
    if (this.hasSetAttenuation)
      assert.ok(this.attenuations.includes(sim.settings.attenuation), 'settings survive');
  }

  private async checkReplay(): Promise<void> {
    const reader = await connect(replay(this.world.capture, { speed: Infinity }));
    for (const run of this.runs) {
      if (run.error instanceof ReaderError && run.events.length === 0 && run.error.code === 'busy') continue;
      const events: InventoryEvent[] = await lastValueFrom(reader.run().events.pipe(toArray()));
      const seen = run.state === 'left' ? events.slice(0, run.events.length) : events;
      assert.deepEqual(seen, run.events, 'promise 7: a replay gives the events of the live run');
    }
    await reader.close();
  }
}

function contentOf({ memory, locks, killed }: SimulatedTag): unknown {
  return { memory, locks, killed };
}
