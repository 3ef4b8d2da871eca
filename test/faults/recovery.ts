import { ReaderError, type Reader, type RefusedSetting } from '@rxfid/reader';
import assert from 'node:assert/strict';
import { firstValueFrom } from 'rxjs';
import type { Calls } from './calls.js';
import { stepClock, strikeLink } from './strike.js';
import { WatchedRun } from './watched-run.js';
import { PROBE_AFTER_MS, TIMEOUT_MS, type World } from './world.js';

/** Long enough for the worst fault to pass, be noticed and be mended. */
export const HEALING_MS = 2 * PROBE_AFTER_MS + 10 * TIMEOUT_MS;
/** The time that a default inventory is given to find every tag, and that presence is given to miss one. */
const FINDING_MS = 15_000;
const FINDING_MS_PER_TAG = 100;

/** Once the faults are over, the reader must come back, with the user's settings, and read every tag. */
export class Recovery {
  constructor(
    private readonly world: World,
    private readonly reader: Reader,
    private readonly calls: Calls,
    private readonly runs: WatchedRun[],
  ) {}

  async check(): Promise<void> {
    const { world, reader, runs } = this;
    const { sim, time } = world;
    world.say('heal');
    sim.faults.setRates({});
    if (runs.at(-1)?.state === 'running') runs.at(-1)?.stop('until');
    await this.calls.settled();
    await time.advance(HEALING_MS);
    assert.ok(
      runs.every(({ state }) => state === 'ended' || state === 'left'),
      'promise 3: a stop never hangs',
    );
    assert.equal(reader.counters().queuedCalls, 0, 'promise 5: no call is left waiting');
    if (!world.within('replies')) return;

    // A late reply that was ordered and has not struck yet strikes now.
    await reader.getInputs().catch(() => time.advance(HEALING_MS));
    assert.equal(sim.radioOn, false, 'promise 3: stopping stops the radio');
    let run = await this.readEveryTag();
    if ((await this.refused()).some(({ keepsRadioOff }) => keepsRadioOff)) {
      await this.liftRefusal(run);
      run = await this.readEveryTag();
    }
    assert.deepEqual([run.state, run.error], ['ended', undefined], 'the reader recovers');
    const missed = sim.tags.map(({ epc }) => epc).filter((epc) => !run.epcs.has(epc));
    assert.deepEqual(
      [missed, run.epcs.size],
      [[], sim.tags.length],
      'promise 6: nothing left behind hides a tag',
    );
    await this.checkSettings();
    if (world.dice.chance(0.02) && sim.tags.length <= 50) await this.checkPresence();
  }

  /** Some runs are left to end by their count. The others are stopped once they have found every tag, which is cheaper. */
  private async readEveryTag(): Promise<WatchedRun> {
    const { world } = this;
    const run = this.start(world.hasCrowd ? undefined : 12);
    const endsByCount = !world.hasCrowd && world.dice.chance(0.1);
    const tags = world.sim.tags.length;
    const hasFoundAll = (): boolean =>
      run.epcs.size >= tags && run.events.some(({ type }) => type === 'started');
    await this.waitFor(() => run.state !== 'running' || (!endsByCount && hasFoundAll()));
    if (!endsByCount) await this.stop(run);
    return run;
  }

  private async liftRefusal(run: WatchedRun): Promise<void> {
    const { world, reader, calls } = this;
    assert.ok(run.error instanceof ReaderError && run.error.code === 'unsafe', 'a refused limit fails a run');
    assert.equal(run.epcs.size, 0, 'a refused limit keeps the radio off');
    const [attenuation] = calls.settings;
    if (attenuation && world.dice.chance(0.5)) {
      world.say('set the attenuation again');
      world.refusing = undefined;
      attenuation.values.splice(0, Infinity, 10);
      return reader.configure({ attenuation: 10 });
    }
    world.say('reset');
    for (const setting of calls.settings) setting.isSet = false;
    await reader.reset();
  }

  private async checkSettings(): Promise<void> {
    const { world } = this;
    const { settings } = world.sim;
    const refused = (await this.refused()).map(({ command }) => command.slice(0, 2));
    for (const command of refused)
      assert.ok(world.refusedCommands.has(command), `${command} was never refused`);
    for (const { name, command, values, isSet } of this.calls.settings) {
      const isKept = values.includes(settings[name]) || (name !== 'attenuation' && refused.includes(command));
      assert.ok(!isSet || isKept, `${name} survives, or its loss is reported`);
    }
  }

  /** Tags that lie still outlast a fault of the clock or the link, and one that is taken away still departs. */
  private async checkPresence(): Promise<void> {
    const { world } = this;
    const { sim, dice } = world;
    world.refusing = undefined;
    const run = this.start();
    await this.waitFor(() => run.epcs.size >= sim.tags.length);
    if (world.within('none') || dice.chance(0.25)) stepClock(world);
    else strikeLink(world, dice.pick(['stalled process', 'silence', 'unplug']));
    if (!world.within('none') && dice.chance(0.5)) sim.faults.refuseOpen(5000);
    await world.time.advance(dice.between(0, 6000));

    const [tag] = sim.tags;
    if (tag) {
      world.say(`${tag.epc} is taken away`);
      tag.leave();
      run.presence.expectDeparture(tag.epc);
      await this.waitFor(() => run.presence.hasDeparted(tag.epc), 4 * FINDING_MS);
      assert.ok(run.presence.hasDeparted(tag.epc), 'a tag that is taken away departs');
    }
    await this.stop(run);
  }

  private start(rounds?: number): WatchedRun {
    const run = new WatchedRun(this.world, this.reader, { antennas: [1, 2], rounds });
    this.runs.push(run);
    return run;
  }

  private async stop(run: WatchedRun): Promise<void> {
    if (run.state === 'running') run.stop('until');
    await this.waitFor(() => run.state === 'ended');
  }

  private async waitFor(isDone: () => boolean, baseMs = FINDING_MS): Promise<void> {
    const limitMs = baseMs + (this.world.hasCrowd ? FINDING_MS_PER_TAG * this.world.sim.tags.length : 0);
    for (let waitedMs = 0; waitedMs < limitMs && !isDone(); waitedMs += 50) await this.world.time.advance(50);
  }

  private async refused(): Promise<readonly RefusedSetting[]> {
    const link = await firstValueFrom(this.reader.link);
    return (link.state === 'connected' && link.refused) || [];
  }
}
