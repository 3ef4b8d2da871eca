import type { InventoryEvent, TagRead } from '@rxfid/codec';
import { inventory, type InventoryOptions } from '@rxfid/operators';
import type { Reader } from '@rxfid/reader';
import type { TagMemory } from '@rxfid/simulator';
import assert from 'node:assert/strict';
import { finalize, Subject, tap, type Subscription } from 'rxjs';
import { WatchedPresence } from './watched-presence.js';
import type { World } from './world.js';

const STOPS = ['until', 'unsubscribe', 'error'] as const;

function randomOptions({ dice }: World): InventoryOptions {
  const xdata = dice.pick<InventoryOptions['xdata']>([
    undefined,
    undefined,
    { user: { bank: 'user', words: 1 } },
    { tid: { bank: 'tid' } },
  ] as const);
  return {
    xdata,
    mode: dice.pick(xdata ? [undefined, 'T', 'T5'] : [undefined, undefined, 'T', 'T3', 'T6']),
    prefix: dice.pick([undefined, undefined, 'AA', ['BB', 'CC']]),
    antennas: dice.pick([undefined, undefined, [1, 2], [2]]),
    rounds: dice.pick([undefined, undefined, 1, 3]),
  };
}

/** What a tag was like when the scenario began. */
export interface TagFacts {
  readonly antenna: number | undefined;
  readonly memory: TagMemory;
}

/** One inventory, and the checks on what it reported. */
export class WatchedRun {
  readonly events: InventoryEvent[] = [];
  /** The EPCs that it has read. */
  readonly epcs = new Set<string>();
  readonly presence: WatchedPresence;
  readonly options: InventoryOptions;
  /** `left` once the subscriber has gone, and so has not seen the end. */
  state: 'running' | 'stopping' | 'ended' | 'left' = 'running';
  error: unknown;
  resume: (() => void) | undefined;
  readonly pause: () => void;

  private readonly until = new Subject<void>();
  private readonly subscription: Subscription;
  private sentAtStart = 0;
  private sent = 0;
  private throwOnNext = false;

  constructor(
    private readonly world: World,
    reader: Reader,
    options = randomOptions(world),
  ) {
    this.options = options;
    world.say(`run ${JSON.stringify(options)}`);
    const run = inventory(reader, { ...options, until: this.until });
    this.pause = () => (this.resume ??= run.pause());
    this.presence = new WatchedPresence(reader.scheduler);
    const events = run.events.pipe(
      tap((event) => this.take(event)),
      finalize(() => this.presence.end()),
    );
    this.subscription = events.subscribe({
      complete: () => (this.state = 'ended'),
      error: (error) => {
        this.state = this.throwOnNext ? 'left' : 'ended';
        if (!this.throwOnNext) this.error = error;
      },
    });
  }

  get reads(): TagRead[] {
    return this.events.filter((event) => event.type === 'read');
  }

  stop(how = this.world.dice.pick(STOPS)): void {
    const { world } = this;
    world.say(`stop by ${how}`);
    if (how === 'error') return void (this.throwOnNext = true);

    const isStreaming = this.state === 'running' && world.sim.radioOn && world.lastSent.startsWith('T');
    const isOwnRun = this.events.at(-1)?.type !== 'paused' && this.events.length > 0;
    const before = world.stopsSent;
    this.state = how === 'until' ? 'stopping' : 'left';
    if (how === 'until') this.until.next();
    else this.subscription.unsubscribe();
    if (isStreaming && isOwnRun && world.within('none')) {
      assert.equal(world.stopsSent, before + 1, 'promise 3: the stop character goes out at once');
    }
  }

  /** Promise 4. `isAlone` says that nothing else made the reader print tags meanwhile. */
  checkAccount(isAlone: boolean): void {
    const count = (type: string): number => this.events.filter((event) => event.type === type).length;
    const last = this.events.at(-1);
    if (this.state !== 'ended' || last === undefined) return;
    assert.ok(last.type === 'stopped', 'promise 4: a run ends with its summary');

    const { summary } = last;
    const reported = [summary.reads, summary.discarded, summary.gaps, summary.gaps];
    assert.deepEqual(
      reported,
      ['read', 'discarded', 'gap', 'paused'].map(count),
      'promise 4: the summary counts the events',
    );
    if (!isAlone || !this.world.within('replies') || count('started') === 0) return;

    const lost = this.sent - summary.reads - summary.filtered;
    const isExplained =
      summary.discarded + summary.gaps + Math.abs(summary.missing) > 0 || last.reason === 'cut';
    assert.ok(lost === 0 || isExplained, `promise 4: ${lost} reads were lost silently`);
    if (this.world.within('none'))
      assert.ok(lost >= 0 && lost <= summary.discarded, 'promise 4: a good link loses nothing');
  }

  /** Promise 6: every read is true to the tag and to the options. */
  checkReads(tags: ReadonlyMap<string, TagFacts>): void {
    const { prefix = '', antennas } = this.options;
    for (const { epc, antenna, xdata } of this.reads) {
      assert.ok(
        [prefix].flat().some((start) => epc.startsWith(start)),
        'promise 6: the prefix holds',
      );
      if (!this.world.within('link')) continue;
      const tag = tags.get(epc);
      assert.ok(tag, `promise 6: no tag has the EPC ${epc}`);
      if (antennas) assert.equal(antenna, tag.antenna, 'promise 6: the antenna is right');
      assert.deepEqual(
        Object.keys(xdata ?? {}),
        Object.keys(this.options.xdata ?? {}),
        'promise 6: only the XDATA asked for',
      );
      if (xdata?.tid?.ok) assert.equal(xdata.tid.data, tag.memory.tid, 'promise 6: the TID is right');
      if (xdata?.user?.ok)
        assert.equal(xdata.user.data, tag.memory.user.slice(0, 4), 'promise 6: user memory is right');
    }
  }

  /** A fixed Q may hide a crowd's tags for long, and a damaged command may hide any tag. */
  checkPresence(tags: ReadonlyMap<string, TagFacts>): void {
    const { world } = this;
    const { mode } = this.options;
    const keepsReading = !world.hasCrowd || mode === undefined || mode === 'T';
    const still =
      keepsReading && world.within('replies') ? [...this.epcs].filter((epc) => tags.has(epc)) : [];
    this.presence.check(this.epcs, still);
  }

  private take(event: InventoryEvent): void {
    this.events.push(event);
    this.presence.take(event);
    if (event.type === 'read') this.epcs.add(event.epc);
    if (event.type === 'started') this.sentAtStart = this.world.sim.readsSent;
    if (event.type === 'stopped') this.sent = this.world.sim.readsSent - this.sentAtStart;
    if (this.throwOnNext) throw new Error('The subscriber failed.');
  }
}
