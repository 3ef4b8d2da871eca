import {
  CellError,
  elementStringOf,
  lonePunctuationProblem,
  refuseJoined,
  refuseNumber,
  type Row,
} from '@rxfid/files/internal';
import { isEpcNotation, resolveEpc, textToHex, type EpcOptions, type ResolvedEpc } from '@rxfid/gs1';
import type { Column, Columns } from './columns.js';
import { epcIn, flawOf, USUAL_EPC_DIGITS, withoutQuoting } from './epc-cell.js';
import { MAX_USER_WORDS, NO_PASSWORD, type Job } from './job.js';

/** What holds for every row of a file. */
export interface FileContext {
  readonly columns: Columns;
  readonly epcOptions: EpcOptions;
  readonly lockPassword: string | undefined;
  readonly longestUserDigits: number;
  readonly isEncodingGuessed: boolean;
}

export type Cells = { readonly [Name in Column]?: string };

export function cellsOf({ cells }: Row, columns: Columns): Cells {
  return Object.fromEntries(
    Object.entries(columns).map(([name, at]) => [name, cells[at ?? -1] || undefined]),
  );
}

/** Turns one row into a job, or throws a `CellError` that quotes none of it. */
export function toJob(row: Row, file: FileContext): Job {
  if (row.problem !== undefined) throw new CellError(row.problem);
  const cells = cellsOf(row, file.columns);
  refuseDoubtfulText(cells, file);
  const { epc, pcBits } = newEpcOf(cells, file.epcOptions);
  const hasGap = (['user', 'password', 'killPassword'] as const).some((name) =>
    isLeftEmpty(name, cells, file),
  );
  if (hasGap && cells.epc !== undefined && flawOf(cells.epc, epc) === 'trailing-data') {
    throw new CellError(
      'The EPC goes on past the end of its GS1 scheme, so two cells may have run together. ' +
        'If it is right as it is, put 0x before it.',
    );
  }

  const user = userDataOf(cells, file.longestUserDigits);
  const doubt = lonePunctuationProblem(row) ?? spacedPasswordProblem(row, file.columns);
  if (doubt !== undefined) throw new CellError(doubt);
  const lock = banksToLock(cells.lock ?? 'no', user !== undefined);
  const killPassword = cells.killPassword && passwordIn('The kill password', cells.killPassword);
  const ownPassword = cells.password && passwordIn('The password', cells.password);
  const password = ownPassword ?? (lock.length > 0 ? file.lockPassword : undefined);
  if (lock.length > 0 && (password ?? NO_PASSWORD) === NO_PASSWORD)
    throw new CellError(
      'A lock needs a password that is not zero, in the password column, in RXFID_PASSWORD for the command, or in the option lockPassword.',
    );
  const tid = cells.tid && tidIn(cells.tid);
  const oldEpc = cells.oldEpc && oldEpcIn(cells.oldEpc, file.epcOptions);
  return { row: row.number, epc, pcBits, user, password, killPassword, lock, tid, oldEpc };
}

function isLeftEmpty(name: Column, cells: Cells, { columns }: FileContext): boolean {
  return columns[name] !== undefined && cells[name] === undefined;
}

/** Hex may be grouped by spaces, so a password behind a space shows only in that the line ends a column too soon. */
function spacedPasswordProblem({ cells, isUnquoted }: Row, columns: Columns): string | undefined {
  const last = cells.at(-1) ?? '';
  const isPasswordNext = [columns.password, columns.killPassword].includes(cells.length);
  if (!isUnquoted || !isPasswordNext || !/ [0-9a-f]{4} ?[0-9a-f]{4}$/i.test(last)) return undefined;
  if (columns.epc === cells.length - 1 && hexIn(last)?.length === USUAL_EPC_DIGITS) return undefined;
  return 'A password seems to have run into another cell. If the row has none, end it with an empty cell.';
}

/** Text may hold anything, so it needs checks that hex does not. */
function refuseDoubtfulText(cells: Cells, file: FileContext): void {
  const notations = [cells.epc, cells.user].filter((cell) => cell !== undefined && isEpcNotation(cell));
  const texts = [...notations, cells.epcText, cells.userText, cells.serial].join('\n');
  const lacksPassword = isLeftEmpty('password', cells, file) || isLeftEmpty('killPassword', cells, file);
  if (lacksPassword && /[;,|]\s*(0x)?[0-9a-f]{8}\s*($|[;,|])/im.test(texts))
    throw new CellError(
      'A password seems to have run into another cell. Use the same separator in every row.',
    );
  if (texts.includes('\uFFFD') || (file.isEncodingGuessed && /\P{ASCII}/u.test(texts)))
    throw new CellError(
      'Its text has letters that the file does not give in UTF-8. Save it as CSV UTF-8 or .xlsx.',
    );
  if (
    [cells.epcText, cells.userText, cells.serial].some((cell) =>
      /^#([A-Z/0]{3,}[!?]|N\/A|FORMULA)$/.test(cell ?? ''),
    )
  )
    throw new CellError('It holds the error of a formula in place of a value.');
}

function newEpcOf({ epc, epcText, gtin, serial }: Cells, options: EpcOptions): ResolvedEpc {
  if (epc !== undefined) return epcIn('The EPC', isEpcNotation(epc) ? plain(epc) : epc, options);
  if (epcText !== undefined) return withoutQuoting('The EPC', `text:${plain(epcText)}`, resolveEpc);
  if ((gtin ?? serial) === undefined) throw new CellError('The EPC is missing.');
  return withoutQuoting('The serial', elementStringOf(gtin ?? '', serial ?? ''), (text) =>
    resolveEpc(text, options),
  );
}

/** Text that looks the same must give the same bytes, whichever system it was typed or copied on. */
function plain(text: string): string {
  return text.normalize('NFC').replace(/[\u00A0\u202F]/g, ' ');
}

/** Whole words may be what a scan showed, however much they look like something else. */
function oldEpcIn(cell: string, options: EpcOptions): string {
  const isAsScanned = /^([0-9A-F]{4}){1,31}$/i.test(cell) && /[A-F]/i.test(cell);
  return isAsScanned ? cell.toUpperCase() : epcIn('The old EPC', cell, options).epc;
}

/** Upper-case digits from hex as people type it, or nothing if it is not hex. */
export function hexIn(cell: string): string | undefined {
  const digits = cell.replace(/(^|\s)0x/gi, '').replace(/[\s:-]/g, '');
  return /^[0-9A-F]+$/i.test(digits) ? digits.toUpperCase() : undefined;
}

function userDataOf({ user, userText }: Cells, longestDigits: number): string | undefined {
  if (user !== undefined && userText !== undefined)
    throw new CellError('It has user data both as hex and as text. Keep one.');
  const text = userText ?? /^text:(.*)$/is.exec(user ?? '')?.[1];
  let hex: string | undefined;
  if (text !== undefined) hex = withoutQuoting('The user text', plain(text), textToHex);
  else if (user === undefined) return undefined;
  else {
    refuseNumber('The user data', user, 4 * Math.ceil(longestDigits / 4));
    refuseJoined('The user data', user);
    hex = hexIn(user);
  }
  if (hex !== undefined && hex.length % 4 === 0 && hex.length <= 4 * MAX_USER_WORDS) return hex;
  const advice = hex === undefined ? ' For text, name the column "user text".' : '';
  throw new CellError(
    `The user data must be 1 to ${MAX_USER_WORDS} whole words of hex, of 4 digits each.${advice}`,
  );
}

function passwordIn(subject: string, cell: string): string {
  if (/^[\d.,]+(E[+-]?\d+)?$/i.test(cell) && !/^[\dE]{8}$/i.test(cell)) {
    throw new CellError(
      `${subject} must be 8 hex digits. A spreadsheet may have taken it for a number, and dropped its leading zeros.`,
    );
  }
  refuseJoined(subject, cell);
  const hex = hexIn(cell);
  if (hex?.length === 8) return hex;
  throw new CellError(`${subject} must be 8 hex digits.`);
}

function tidIn(cell: string): string {
  refuseJoined('The TID', cell);
  const hex = hexIn(cell) ?? '';
  if (/^E[0-9A-F]{3}([0-9A-F]{4}){3,31}$/.test(hex)) return hex;
  throw new CellError(
    'The TID must be whole, with its serial: hex that starts with E, usually of 24 digits.',
  );
}

function banksToLock(cell: string, hasUserData: boolean): NonNullable<Job['lock']> {
  if (/^(no?|false|0|none)$/i.test(cell)) return [];
  if (/^(y|yes|true|1|x)$/i.test(cell)) return hasUserData ? ['epc', 'user'] : ['epc'];
  const names = cell.toLowerCase().split(/[\s,;+]+/);
  if (names.some((name) => name !== 'epc' && name !== 'user'))
    throw new CellError('The lock must be yes, no, epc, user or "epc user".');
  return (['epc', 'user'] as const).filter((bank) => names.includes(bank));
}
