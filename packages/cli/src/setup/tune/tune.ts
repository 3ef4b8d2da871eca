import { formatProfile } from '@rxfid/codec';
import { tune as sweep, type TuneOptions, type TuneStep, type Tuning } from '@rxfid/diagnostics';
import { describeEpc, epcMatcher } from '@rxfid/gs1';
import { writeFile } from 'node:fs/promises';
import { loadExpected } from '../../expected-list.js';
import { EXIT_FAILURE, UsageError } from '../../failure.js';
import { failedAs, interruptibly } from '../../interruption.js';
import { mayOverwrite } from '../../may-overwrite.js';
import { withReader } from '../../open-reader.js';
import { print, printWrapped, tell } from '../../print.js';
import { whileWaiting } from '../../status-line.js';
import type { TuneFlags } from './flags.js';
import { isClean, recommendation, settingsText, tableLines } from './report.js';

export async function tune(port: string, flags: TuneFlags): Promise<void> {
  if (port.startsWith('replay:')) throw new UsageError('Tuning needs a reader that answers, not a capture.');
  if (flags.overwrite && flags.save === undefined) throw new UsageError('--overwrite needs --save.');
  const wanted = flags.expect === undefined ? wantedTest(flags) : await loadExpected(flags.expect);
  if (flags.save !== undefined) await mayOverwrite(flags.save, flags.overwrite === true);

  await interruptibly(async ({ signal }) => {
    const tuning = await withReader(port, { flags, signal, reconnect: false }, (reader) => {
      const {
        attenuation: attenuations,
        airProtocol: airProtocols,
        antennas,
        stepTime: minStepMs,
        allow,
      } = flags;
      let activity = 'Reading the settings';
      const onStep: TuneOptions['onStep'] = (settings, step, steps) => {
        activity = `${step > steps ? 'Confirming' : `Step ${step} of ${steps}:`} ${settingsText(settings)}`;
      };
      const options = { wanted, attenuations, airProtocols, antennas, minStepMs, allow, onStep, signal };
      return whileWaiting(() => activity, sweep(reader, options)).catch(nameTheFlag);
    });
    await conclude(tuning, flags);
  });
}

function wantedTest({ prefix, match }: TuneFlags): TuneOptions['wanted'] {
  try {
    const matches = match && epcMatcher(match);
    return ({ epc, pc }) =>
      (prefix?.some((start) => epc.startsWith(start)) ?? true) && (matches?.(describeEpc(epc, pc)) ?? true);
  } catch (cause) {
    throw new UsageError(`--match: ${(cause as Error).message}`, { cause });
  }
}

function nameTheFlag(cause: unknown): never {
  throw failedAs(cause, 'guarded')
    ? new UsageError(`${cause.message} The flag for that is --allow attenuation.`, { cause })
    : cause;
}

async function conclude(tuning: Tuning, { format, save }: TuneFlags): Promise<void> {
  const { best, stopped, unrestored } = tuning;
  if (format === 'json') process.stdout.write(`${JSON.stringify(tuning, null, 2)}\n`);
  else {
    tableLines(tuning).forEach(print);
    recommendation(tuning).forEach(printWrapped);
  }
  if (!stopped && !(best && isClean(best))) process.exitCode = EXIT_FAILURE;
  if (unrestored.length === 0) tell('The settings are as they were.');
  if (best && save !== undefined) await saveProfile(save, best);
  else if (save !== undefined) tell(`There is no recommendation, so ${save} was not written.`);
  if (unrestored.length > 0)
    throw new Error(`Could not put back ${unrestored.join(' and ')}. BRS resets the reader.`);
}

async function saveProfile(path: string, { settings }: TuneStep): Promise<void> {
  await writeFile(path, formatProfile(settings)).catch((cause: Error) => {
    throw new Error(`Cannot write ${path}: ${cause.message}`, { cause });
  });
  tell(`Saved. To use it: rxfid config <port> --apply ${path}`);
}
