import { csvLine } from '../../csv.js';
import { UsageError } from '../../failure.js';
import { plainText } from '../../plain-text.js';
import { readTextFile } from '../../text-file.js';
import type { EncodeFlags } from '../flags.js';
import { isAbort, withInterruptibleReader } from '../interrupt.js';
import { passwordFrom } from '../values.js';
import { MAX_JOB_FILE_BYTES, parseJobs, type Job } from './jobs.js';
import { readJournal, withJournal, type Journal } from './journal.js';
import type { Ledger } from './ledger.js';
import { Station } from './station.js';

export async function encode(port: string, path: string, flags: EncodeFlags): Promise<void> {
  const lockPassword = passwordFrom('the password', undefined, 'RXFID_PASSWORD');
  const { jobs, ignoredColumns } = parseJobs(
    await readTextFile(path, MAX_JOB_FILE_BYTES),
    path,
    lockPassword,
  );
  if (ignoredColumns.length > 0) tell(`These columns are not written to tags: ${ignoredColumns.join(', ')}.`);
  const journalPath = flags.journal ?? `${path}.journal`;
  if (flags.dryRun) return listRowsLeft(jobs, await readJournal(journalPath, jobs));

  await withJournal(journalPath, jobs, async (journal) => {
    const { ledger } = journal;
    if (flags.release !== undefined) await release(flags.release, jobs, journal);
    if (ledger.doneCount < jobs.length) await runStation(port, jobs, journal, flags);
    const advice = ledger.doneCount < jobs.length ? ' Run the same command to go on.' : '';
    tell(`${ledger.doneCount} of ${jobs.length} rows are encoded.${advice}`);
  });
}

async function runStation(
  port: string,
  jobs: readonly Job[],
  journal: Journal,
  flags: EncodeFlags,
): Promise<void> {
  const { nearest: nearestByDb, minRssi, antenna, blockWrite, allowNoSerial } = flags;
  let shown = '';
  const onStatus = (status: string): void => {
    if (status !== shown) tell(`[${journal.ledger.doneCount}/${jobs.length}] ${status}`);
    shown = status;
  };
  const closedPipe = new AbortController();
  process.stdout.once('error', () => closedPipe.abort());

  await withInterruptibleReader(port, (reader, interrupt) => {
    process.stdout.write(csvLine(['row', 'epc', 'tid']));
    return new Station(reader, jobs, journal, {
      ...{ nearestByDb, minRssi, antenna, blockWrite, allowNoSerial, onStatus },
      signal: AbortSignal.any([interrupt, closedPipe.signal]),
      onEncoded({ row, epc }, { tid }) {
        process.stdout.write(csvLine([row, epc, tid]));
        onStatus(`Row ${row} is verified.`);
      },
    }).run();
  }).catch((error: unknown) => {
    if (!isAbort(error)) throw error;
  });
}

async function release(row: number, jobs: readonly Job[], journal: Journal): Promise<void> {
  const job = jobs.find((candidate) => candidate.row === row);
  if (job === undefined || journal.ledger.claimOn(job.epc)?.isDone !== false)
    throw new UsageError(`--release takes a row that was begun and not finished, and row ${row} is not one.`);
  await journal.record({ type: 'release', row, epc: job.epc });
}

function listRowsLeft(jobs: readonly Job[], ledger: Ledger): void {
  const left = jobs.filter(({ epc }) => !ledger.claimOn(epc)?.isDone);
  const lines = left.map(({ row, epc, user, password, killPassword, lock }) => {
    const passwords = [password && 'access', killPassword && 'kill'].filter(Boolean).join(' ');
    return csvLine([row, epc, user, passwords, lock.join(' '), ledger.claimOn(epc)?.tid]);
  });
  process.stdout.write(csvLine(['row', 'epc', 'user', 'passwords', 'lock', 'begun on tid']) + lines.join(''));
  tell(`The file is sound. ${left.length} of ${jobs.length} rows are left to encode.`);
}

function tell(message: string): void {
  process.stderr.write(`${plainText(message)}\n`);
}
