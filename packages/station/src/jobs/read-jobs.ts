import { checkOrThrow, object, password } from '@rxfid/codec/internal';
import { FileError, type FileOptions, type FileSource } from '@rxfid/files';
import { CellError, readTable, RowProblems, unusedColumns, type Table } from '@rxfid/files/internal';
import type { EpcOptions } from '@rxfid/gs1';
import * as t from 'io-ts';
import { invalidArgument } from '../error.js';
import { columnsOf, KEY_HEADERS, type Columns } from './columns.js';
import { EPC_OPTIONS, lengthWarnings } from './epc-options.js';
import { MAX_ROWS, type Job, type JobList } from './job.js';
import { hexIn, toJob, type FileContext } from './to-job.js';

/** How {@link readJobs} reads. The options of an EPC apply to GTINs, element strings, links and pure-identity URIs. */
export interface JobFileOptions extends FileOptions, EpcOptions {
  /** The access password of the rows that lock and have none of their own, as 8 hex digits. */
  readonly lockPassword?: string;
}

const optionsType = object({}, { name: t.string, lockPassword: password(), ...EPC_OPTIONS });

/**
 * Reads and checks a whole job file: CSV, `.xlsx` or a bare list of EPCs, of up to 16 MiB and 100,000 rows.
 *
 * @throws `FileError` of `@rxfid/files`, which names each wrong row and quotes no cell, or {@link StationError}.
 *
 * @example
 * ```ts
 * import { readJobs } from '@rxfid/station';
 *
 * const { jobs } = await readJobs('gtin,serial\n80614141123458,1\n', { companyPrefixDigits: 7, filter: 3 });
 * console.log(jobs[0]?.epc); // 3074257BF7194E4000000001
 * ```
 */
export async function readJobs(source: FileSource, options: JobFileOptions = {}): Promise<JobList> {
  const checked = checkOrThrow(optionsType, options, 'The options object', invalidArgument) as JobFileOptions;
  const { name = 'The job file', lockPassword, ...epcOptions } = checked;
  const table = await readTable(source, { name, keyNames: KEY_HEADERS }, MAX_ROWS);
  if (table.rows.length === 0)
    throw new FileError('bad-table', `${name} has no rows${table.headerRow > 0 ? ' below its header' : ''}.`);

  const columns = columnsOf(table);
  const longestUserDigits = table.rows.reduce(
    (most, { cells }) => Math.max(most, hexIn(cells[columns.user ?? -1] ?? '')?.length ?? 0),
    0,
  );
  const { isEncodingGuessed = false } = table;
  const jobs = jobsOf(table, { columns, epcOptions, lockPassword, longestUserDigits, isEncodingGuessed });
  const isComposed = columns.gtin !== undefined && epcOptions.scheme === undefined;
  return {
    jobs,
    warnings: [...table.warnings, ...columnWarnings(table, columns), ...lengthWarnings(jobs, isComposed)],
  };
}

function jobsOf(table: Table, file: FileContext): Job[] {
  const passwords = new Set(
    table.rows.flatMap(({ cells }) =>
      [file.columns.password, file.columns.killPassword].map((at) => hexIn(cells[at ?? -1] ?? '')),
    ),
  );
  const byEpc = new Map<string, Job>();
  const byTid = new Map<string | undefined, Job>();
  const problems = new RowProblems();
  for (const row of table.rows) {
    problems.check(row.number, () => {
      const job = toJob(row, file);
      if (passwords.has(job.epc))
        throw new CellError('The EPC is one of the passwords. Look for a shifted cell.');
      const [sameEpc, sameTid] = [byEpc.get(job.epc), byTid.get(job.tid)];
      if (sameEpc) throw new CellError(`The EPC is in row ${sameEpc.row} as well.`);
      if (sameTid) throw new CellError(`The TID is in row ${sameTid.row} as well.`);
      byEpc.set(job.epc, job);
      if (job.tid !== undefined) byTid.set(job.tid, job);
    });
  }
  const reading = table.headerRow > 0 ? '' : ' It has no column named epc, so it was read as a list of EPCs.';
  problems.throwIfAny(`${table.name} cannot be used, and no tag was written.${reading}`);
  return [...byEpc.values()];
}

function columnWarnings(table: Table, columns: Columns): string[] {
  const warnings: string[] = [];
  const unused = unusedColumns(table, table.rows, Object.values(columns));
  if (unused.length > 0) warnings.push(`These columns are not written to tags: ${unused.join(', ')}.`);

  // A longer cell, or one that has kept a zero, would show the column's true width. Here nothing does.
  const userCells = table.rows.map(({ cells }) => cells[columns.user ?? -1] ?? '').filter(Boolean);
  if (userCells.length > 0 && userCells.every((cell) => /^[1-9]\d*$/.test(cell))) {
    warnings.push(
      'The user data is bare digits, so a spreadsheet may have dropped its leading zeros. It is written as hex, as it ' +
        'stands. If that is right, put 0x before it.',
    );
  }
  const open = table.rows.filter(({ cells }) => !cells[columns.tid ?? -1] && !cells[columns.oldEpc ?? -1]);
  if (open.length > 0 && open.length < table.rows.length)
    warnings.push(`Some rows name no tag, so any tag may get them. The first is row ${open[0]?.number}.`);
  return warnings;
}
