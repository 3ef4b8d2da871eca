import { encodeTags, memoryJournal, releaseRow, rowsLeft } from '@rxfid/station';
import type { Job, Journal, RowLeft, StationEvent } from '@rxfid/station';
import { openJournal, readJournal } from '@rxfid/station/node';
import { csvLine } from '../../csv.js';
import { UsageError } from '../../failure.js';
import { interruptibly } from '../../interruption.js';
import { withReader } from '../../open-reader.js';
import { tell } from '../../print.js';
import type { EncodeFlags } from './flags.js';
import { loadJob } from './job-source.js';

export async function encode(port: string, path: string | undefined, flags: EncodeFlags): Promise<void> {
  if (flags.tray && flags.allowNoSerial)
    throw new UsageError(
      '--tray tells tags apart by their serials, so it cannot be used with --allow-no-serial.',
    );
  if (flags.blank && !flags.tray) throw new UsageError('--blank needs --tray.');
  const { list, journalPath } = await loadJob(path, flags);
  const { jobs, warnings = [] } = list;
  for (const warning of warnings) tell(warning);
  if (flags.journal === undefined && journalPath !== `${path}.journal`)
    tell(`Progress is kept in ${journalPath}.`);

  if (flags.dryRun) {
    const left = await rowsLeft(jobs, memoryJournal(await readJournal(journalPath, list)));
    process.stdout.write(rowsAsCsv(left, jobs));
    return tell(
      `The ${path === undefined ? 'range' : 'file'} is sound. ${left.length} of ${jobs.length} rows are left to encode.`,
    );
  }

  const journal = await openJournal(journalPath, list);
  if (isSimulated(port) && flags.journal === undefined)
    tell(`Simulated tags use up rows in ${journalPath} too. To rehearse, add --journal with another name.`);
  try {
    if (flags.release !== undefined) await releaseRow(jobs, journal, flags.release);
    if ((await rowsLeft(jobs, journal)).length > 0) await runStation(port, jobs, journal, flags);
    const left = await rowsLeft(jobs, journal);
    const advice = left.length > 0 ? ' Run the same command to go on.' : '';
    tell(`${jobs.length - left.length} of ${jobs.length} rows are encoded.${advice}`);
  } finally {
    await journal.close();
  }
}

function isSimulated(port: string): boolean {
  return /^sim(:|$)/i.test(port);
}

function runStation(port: string, jobs: readonly Job[], journal: Journal, flags: EncodeFlags): Promise<void> {
  const {
    nearest: nearestByDb,
    blank: blankPrefixes,
    minRssi,
    antenna,
    tray,
    blockWrite,
    allowNoSerial,
  } = flags;
  const options = { journal, nearestByDb, minRssi, antenna, tray, blankPrefixes, blockWrite, allowNoSerial };
  return interruptibly(({ signal }) =>
    withReader(port, { flags, signal }, (reader) => {
      process.stdout.write(csvLine(['row', 'epc', 'tid']));
      return encodeTags(reader, jobs, { ...options, signal }).forEach((event) => {
        if (event.type === 'encoded') process.stdout.write(csvLine([event.row, event.epc, event.tag.tid]));
        tell(`[${event.done}/${event.total}] ${event.message}${flagHint(event, flags)}`);
      });
    }),
  );
}

/** The library's messages know nothing of flags. */
function flagHint(event: StationEvent, { tray }: EncodeFlags): string {
  if (event.type === 'skipped' && event.reason === 'no-serial' && !tray) return ' See --allow-no-serial.';
  if (event.type !== 'waiting') return '';
  const release =
    event.begunOnTid === undefined ? '' : ` If it is destroyed, run again with --release ${event.row}.`;
  return (
    release +
    (event.hearsWeakTag ? ` ${tray ? 'Some are' : 'The nearest one is'} weaker than --min-rssi.` : '')
  );
}

/** The last two columns are there only for a job whose rows name their tags. */
function rowsAsCsv(left: readonly RowLeft[], jobs: readonly Job[]): string {
  const namesTags = jobs.some(({ tid, oldEpc }) => tid ?? oldEpc);
  const header = [
    'row',
    'epc',
    'user',
    'passwords',
    'lock',
    'begun on tid',
    ...(namesTags ? ['for tid', 'for epc'] : []),
  ];
  const lines = left.map(
    ({ job: { row, epc, user, password, killPassword, lock, tid, oldEpc }, begunOnTid }) => {
      const passwords = [password && 'access', killPassword && 'kill'].filter(Boolean).join(' ');
      return csvLine(
        [row, epc, user, passwords, lock?.join(' '), begunOnTid, tid, oldEpc].slice(0, header.length),
      );
    },
  );
  return csvLine(header) + lines.join('');
}
