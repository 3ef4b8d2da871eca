import type { Guard } from '@rxfid/codec';
import { runsDescriptors, startsInventory } from '@rxfid/codec/internal';
import { findArmed, type Armed } from '@rxfid/diagnostics';
import type { Reader } from '@rxfid/reader';
import {
  delay,
  filter,
  firstValueFrom,
  fromEvent,
  merge,
  NEVER,
  Subject,
  take,
  timer,
  type Observable,
} from 'rxjs';
import { failedAs } from '../../interruption.js';
import type { PortFlags } from '../../port-flags.js';
import { print, tell } from '../../print.js';
import { whileWaiting } from '../../status-line.js';
import { entersBootloader, type Step } from './script.js';

export interface ConsoleOptions extends PortFlags {
  readonly allow?: readonly Guard[];
  /** How long an inventory may run, in ms. */
  readonly duration?: number;
}

/** How long a USB port may take to come back after a reset. */
const RETURN_MS = 10_000;

/** Carries out the steps of `send` and `shell`, and prints what the reader says. */
export class StepRunner {
  /** Whether the reader was sent to its bootloader, after which it can be asked nothing. */
  isGone = false;
  isBusy = false;
  /** No reply is known to tell whether a trigger is armed, so those armed here are remembered. */
  private readonly triggerPins = new Set<string>();

  constructor(
    private readonly reader: Reader,
    private readonly options: ConsoleOptions,
    private readonly signal: AbortSignal,
  ) {}

  /** `keys` is subscribed for as long as an inventory runs, and stops it. */
  async perform(step: Step, keys: Observable<unknown>): Promise<void> {
    const { allow } = this.options;
    this.isBusy = true;
    try {
      if (step.kind === 'macro') {
        await whileWaiting(
          'Storing the start-up macro',
          this.reader.writeMacro(step.lines, { allow, append: step.append }),
        );
        const commands = `${step.lines.length} ${step.lines.length === 1 ? 'command' : 'commands'}`;
        tell(
          step.append
            ? `Added ${commands} to the start-up macro.`
            : `The start-up macro now has ${commands}.`,
        );
      } else if (entersBootloader(step)) {
        await this.reader.enterBootloader({ allow });
        this.isGone = true;
        tell('The reader is waiting for firmware. Power-cycle it to use it again.');
      } else {
        await this.command(step.text, keys);
      }
    } finally {
      this.isBusy = false;
    }
  }

  /** Says what is still armed. It never fails, since it runs on the way out of whatever did. */
  async warnIfArmed(): Promise<void> {
    if (this.isGone) return;
    const descriptors = await findArmed(this.reader).catch(() => undefined);
    if (descriptors === undefined) return tell('Warning: cannot check whether anything is still armed.');
    const triggers = [...this.triggerPins].map((pin) => ({
      name: `the trigger on input ${pin}`,
      off: `GT${pin}0`,
    }));
    const armed = [...descriptors, ...triggers];
    if (armed.length === 0) return;
    const risk =
      descriptors.length > 0 ? ' The next T, T5, T6 or trigger changes every tag that answers.' : '';
    tell(
      `Warning: still armed: ${namesOf(armed)}.${risk} To disarm, send ${armed.map(({ off }) => off).join(' ')}.`,
    );
  }

  private async command(text: string, keys: Observable<unknown>): Promise<void> {
    const { allow } = this.options;
    if (runsDescriptors(text) && !allow?.includes('arm')) await this.announceDisarming();
    if (startsInventory(text)) return this.inventory(text, keys);

    await whileWaiting('Waiting for the reply', this.reader.send(text, { allow, onLine: print }));
    const [, pin, state] = /^GT([01])([01])/.exec(text) ?? [];
    if (pin !== undefined && state === '1') this.triggerPins.add(pin);
    else if (pin !== undefined) this.triggerPins.delete(pin);
    if (text === 'BRS') {
      this.triggerPins.clear();
      const settled = this.reader.link.pipe(filter(({ state }) => state !== 'reconnecting'));
      const back = firstValueFrom(merge(settled, timer(RETURN_MS), fromEvent(this.signal, 'abort')));
      await whileWaiting('Waiting for the reader to restart', back);
    }
  }

  private async announceDisarming(): Promise<void> {
    const armed = await findArmed(this.reader);
    if (armed.length > 0) tell(`Switching off ${namesOf(armed)} first. --allow arm leaves them to run.`);
  }

  private async inventory(text: string, keys: Observable<unknown>): Promise<void> {
    const { allow, duration } = this.options;
    const stop = new AbortController();
    const started = new Subject<void>();
    const timeUp = duration === undefined ? NEVER : started.pipe(take(1), delay(duration));
    const watching = merge(keys, timeUp).subscribe(() => stop.abort());
    const onLine = (line: string): void => {
      started.next();
      print(line);
    };
    try {
      await this.reader.send(text, { allow, onLine, signal: AbortSignal.any([stop.signal, this.signal]) });
    } catch (error) {
      // A key that comes before the run has begun is a stop like any other.
      if (!failedAs(error, 'aborted')) throw error;
    } finally {
      watching.unsubscribe();
    }
  }
}

function namesOf(armed: readonly Armed[]): string {
  return new Intl.ListFormat('en-GB').format(armed.map(({ name }) => name));
}
