import { keypress } from '@rxfid/operators/node';
import { tap } from 'rxjs';
import { UsageError } from '../../failure.js';
import { withReader } from '../../open-reader.js';
import { interruptibly } from '../../interruption.js';
import { tell } from '../../print.js';
import { StepRunner, type ConsoleOptions } from './step-runner.js';
import { entersBootloader, Script, type Step } from './script.js';

export async function send(
  port: string,
  commands: readonly string[],
  options: ConsoleOptions,
): Promise<void> {
  const steps = plan(commands, options);
  await interruptibly((stop) =>
    withReader(port, { flags: options, signal: stop.signal }, async (reader) => {
      const runner = new StepRunner(reader, options, stop.signal);
      // While keys are watched, Ctrl-C arrives as one of them.
      const keys = keypress().pipe(tap((key) => key === 'SIGINT' && stop.abort()));
      try {
        for (const step of steps) {
          if (stop.signal.aborted) return tell('Stopped. The remaining commands were not sent.');
          await runner.perform(step, keys);
        }
      } finally {
        if (steps.some(mayArm)) await runner.warnIfArmed();
      }
    }),
  );
}

/** Checks every command, so that a list with a mistake in it changes nothing. */
function plan(commands: readonly string[], { allow }: ConsoleOptions): Step[] {
  const refusal = (problem: string, cause?: unknown): UsageError =>
    new UsageError(`${problem} Nothing was sent.`, { cause });
  const script = new Script(allow);
  const steps = commands.flatMap((command, index) => {
    try {
      return script.take(command) ?? [];
    } catch (cause) {
      const place = commands.length > 1 ? `Command ${index + 1}: ` : '';
      throw refusal(place + (cause as Error).message, cause);
    }
  });
  if (script.isInMacro) throw refusal('The macro has no END.');
  if (steps.slice(0, -1).some(entersBootloader)) throw refusal('No command can follow BOOTLOADER.');
  return steps;
}

function mayArm(step: Step): boolean {
  return step.kind === 'command' && /^(XW..|K[LK].|GT..|BRS|NMP)/.test(step.text);
}
