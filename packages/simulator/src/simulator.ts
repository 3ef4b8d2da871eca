import type { SimulatedTag } from './field/simulated-tag.js';
import type { Settings } from './firmware/settings.js';
import type { FaultRates, Faults } from './link/faults.js';
import type { HostConnection, HostReceiver } from './link/host.js';
import type { Quirks } from './quirks.js';
import type { Scene, SceneTag } from './scene/scene.js';
import type { Scheduler } from './time/scheduler.js';

/** How to make a simulator. */
export interface SimulatorOptions {
  /** The tags. Default: the desk scene. */
  readonly scene?: Scene;
  /** The clock. Default: real time. */
  readonly scheduler?: Scheduler;
  /** Whether bytes travel at 115200 baud, not at once. The radio takes its time either way. Default: false. */
  readonly paced?: boolean;
  /** How long output waits before it reaches the host, as in a USB serial bridge, where up to 16 is usual. Default: 0. */
  readonly exchangeDelayMs?: number;
  /** How long a tag takes to store each word, on top of the time on the air. Gen2 allows up to 20. Default: 0. */
  readonly wordWriteMs?: number;
  /** Which way the reader goes where its behaviour is unknown. Default: the first value of each switch. */
  readonly quirks?: Partial<Quirks>;
  /** Decides slots, noise and faults. Default: the scene's seed. */
  readonly seed?: number;
  /** Link faults that strike by chance. Default: none. */
  readonly faults?: FaultRates;
}

/**
 * A reader and the tags around it. It is a transport, so it can be given to `connect()`. Like a real reader it keeps
 * its settings, and keeps streaming, when the host goes away.
 */
export interface Simulator {
  /** What to call the link in messages: `sim`. */
  readonly name: string;
  /** Opens the reader's one port. Rejects with `port-in-use` or `connection-refused`, or once `signal` aborts. */
  open(receiver: HostReceiver, signal?: AbortSignal): Promise<HostConnection>;

  /** Whether a host has a working connection. */
  readonly connected: boolean;
  /** Whether an inventory is running. */
  readonly radioOn: boolean;
  /** The value of every switch. */
  readonly quirks: Quirks;
  /** A copy of the reader's settings. */
  readonly settings: Settings;
  /** The active descriptors that change tags, from `XW0` to `XW3`, `KL` and `KK`. */
  readonly armed: readonly string[];
  /** The lines of the start-up macro. */
  readonly macro: readonly string[];
  /** The last 1,000 command lines from hosts, as they were typed. A character that stops a run is not one. */
  readonly commands: readonly string[];
  /** How many tag lines the reader has printed with a host connected. */
  readonly readsSent: number;

  /** Every tag, in the field or not: the scene's single tags, then its crowds, then those that were added. */
  readonly tags: readonly SimulatedTag[];
  /** The one tag that has this EPC now. Throws `no-such-tag` if there is none, or more than one. */
  tag(epc: string): SimulatedTag;
  /** Adds a tag. Its times are on the scene's clock. */
  addTag(tag: SceneTag): SimulatedTag;
  /** Takes a tag away for good. */
  removeTag(tag: SimulatedTag): void;

  /** Sets the level of input pin 0 or 1, which may fire a trigger. Both start low. */
  setInput(pin: number, high: boolean): void;
  /** Restores the defaults, leaves the bootloader and plays the macro. A connection stays up, as RS-232 does. */
  powerCycle(): void;
  /**
   * Runs commands in no time, as some other program might have, and returns what the reader printed. Nothing goes to a
   * host or into {@link Simulator.commands}. Each command first stops a run. A continuous inventory at the end is left
   * streaming.
   */
  run(...commands: string[]): string;
  /** Like {@link Simulator.run}, but types exactly `text`, with no CR added. It can leave half a command behind. */
  type(text: string): string;
  /** Link faults on demand. */
  readonly faults: Faults;
}
