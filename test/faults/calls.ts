import { ReaderError, type Reader } from '@rxfid/reader';
import type { SimulatedTag } from '@rxfid/simulator';
import assert from 'node:assert/strict';
import type { World } from './world.js';

const COMMANDS = { attenuation: 'RA', q: 'IQ', lowPass: 'FL', highPass: 'FH' } as const;
const DESCRIPTOR_KEYS = 'ACTIVE=\\w+ BANK=\\w+ LEN=\\w+ PNTR=\\w+';

/** Raw commands, each with the whole of its own reply. `#` is a number from 0 to 3. */
const RAW_REPLIES = [
  ['M#', 'MASK=# ACTIVE=\\w+ TARGET=\\w+ ACTION=\\w+ BANK=\\w+ PNTR=\\w+ LEN=\\w+ BITS=\\w+'],
  ['XR#', `RDDESCRIPTOR=# ${DESCRIPTOR_KEYS}`],
  ['XW#', `WRDESCRIPTOR=# ${DESCRIPTOR_KEYS} WRITEDATA=\\w+`],
  ['FB#', '(BYPASS|BYP)=(0x)?#'],
  ['KL', 'ACTIVE=\\w+ LOCKBITS=\\w+'],
] as const;

/** A setting that the scenario makes, and that must outlive every fault. */
export interface WantedSetting {
  readonly name: 'attenuation' | 'highPass';
  readonly command: string;
  readonly range: readonly [min: number, max: number];
  /** The values that the reader may have: the last that was confirmed, and any tried since. */
  readonly values: number[];
  isSet: boolean;
}

/** Makes random calls without waiting for them, and checks what each gives. */
export class Calls {
  readonly written = new Set<SimulatedTag>();
  readonly settings: readonly WantedSetting[] = [
    { name: 'attenuation', command: 'RA', range: [9, 14], values: [], isSet: false },
    { name: 'highPass', command: 'FH', range: [0, 3], values: [], isSet: false },
  ];
  /** The first check that failed, or the first error that no fault explains. */
  broken: unknown;

  private readonly pending: Promise<void>[] = [];

  constructor(
    private readonly world: World,
    private readonly reader: Reader,
  ) {}

  async settled(): Promise<void> {
    await Promise.all(this.pending);
  }

  query(): void {
    const queries = [this.sendRaw, this.sendRaw, this.getSetting, this.getSetting, this.getFact];
    this.world.dice.pick(queries)();
  }

  configure(setting = this.world.dice.pick(this.settings)): void {
    const { name, values, range } = setting;
    const value = this.world.dice.between(...range);
    values.push(value);
    this.call(`${name} ${value}`, async (signal) => {
      await this.reader.configure({ [name]: value }, { signal });
      values.splice(0, values.indexOf(value));
      setting.isSet = true;
    });
  }

  /** Inventories check word 0 of user memory, so writes go to word 1. */
  write(): void {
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

  /** A raw command has no check of its own, so its reply shows whether the two are still paired. */
  private readonly sendRaw = (): void => {
    const { world } = this;
    const index = String(world.dice.between(0, 3));
    const [command = '', own] = world.dice.pick(RAW_REPLIES).map((text) => text.replaceAll('#', index));
    this.call(command, async (signal) => {
      const reply = (await this.reader.send(command, { signal })).join(' ');
      if (world.within('link'))
        assert.match(reply, new RegExp(`^${own}$`), `promise 3: ${command} got "${reply}"`);
    });
  };

  /** The value must be one that the reader had between being asked and answering. */
  private readonly getSetting = (): void => {
    const { world } = this;
    const { sim } = world;
    const name = world.dice.pick(['attenuation', 'q', 'lowPass', 'highPass'] as const);
    const query = COMMANDS[name];
    const values: number[] = [];
    const listener = (command: string): unknown => command === query && values.push(sim.settings[name]);
    const work = async (signal: AbortSignal): Promise<void> => {
      world.commandListeners.add(listener);
      const value = await this.reader
        .get(name, { signal })
        .finally(() => world.commandListeners.delete(listener));
      if (!world.within('link')) return;
      values.push(sim.settings[name]);
      assert.ok(
        values.includes(value),
        `promise 3: get('${name}') gave ${value}, not ${values.join(' or ')}`,
      );
      const isReadersOwn = value === 3 || world.leftovers.includes(`IQ${value}`);
      if (name === 'q') assert.ok(isReadersOwn, `promise 6: a Q of ${value} was not put back`);
    };
    this.call(`get ${name}`, work, sim.quirks.bareQuery !== 'value');
  };

  private readonly getFact = (): void => {
    const { world, reader } = this;
    const isVersion = world.dice.chance(0.5);
    const work = async (signal: AbortSignal): Promise<void> => {
      const answer = await (isVersion ? reader.version({ signal }) : reader.getInputs({ signal }));
      if (!world.within('link')) return;
      assert.deepEqual(
        answer,
        isVersion ? '2.2.3' : world.inputs,
        `promise 3: a call gave ${String(answer)}`,
      );
    };
    this.call(
      isVersion ? 'version' : 'inputs',
      work,
      isVersion && world.sim.quirks.versionCommand === 'missing',
    );
  };

  /** Sometimes aborts the call. Only that, a fault, or a command that the reader lacks may make it fail. */
  private call(name: string, work: (signal: AbortSignal) => Promise<void>, isLacking = false): void {
    const { world } = this;
    const abort = new AbortController();
    const abortAfterMs = world.dice.chance(0.2) ? world.dice.between(0, 20) : undefined;
    world.say(abortAfterMs === undefined ? name : `${name}, aborted after ${abortAfterMs} ms`);
    const timer =
      abortAfterMs === undefined ? undefined : world.time.schedule(() => abort.abort(), abortAfterMs);

    const expected = ['aborted', 'closed', ...(isLacking ? ['unsupported'] : [])];
    const judge = (error: unknown): void => {
      const isExpected =
        error instanceof ReaderError && (!world.within('none') || expected.includes(error.code));
      if (!isExpected) this.broken ??= error;
    };
    this.pending.push(
      work(abort.signal)
        .catch(judge)
        .finally(() => timer?.unsubscribe()),
    );
  }
}
