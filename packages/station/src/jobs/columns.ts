import { FileError } from '@rxfid/files';
import {
  EPC_HEADERS,
  findColumn,
  GTIN_HEADERS,
  looksLikeEpc,
  SERIAL_HEADERS,
  type Table,
} from '@rxfid/files/internal';

const NEW_EPC = [/^new(epc(hex|uri|taguri)?|tag(id|uri)?)$|^(target|to)epc$|^epcnew$/];
const OLD_EPC = [
  /^(old|current|existing|original|previous|prev|source|from)(epc(hex|uri|taguri)?|tag(id|uri)?)$|^epcold$/,
];
const EPC_TEXT = [/^epc(as)?(text|ascii)$/];

/** The names by which a job file's header is known. */
export const KEY_HEADERS = [
  ...NEW_EPC,
  ...EPC_HEADERS.slice(0, -1),
  ...EPC_TEXT,
  ...GTIN_HEADERS,
  ...EPC_HEADERS.slice(-1),
];

const OTHER_HEADERS = {
  user: [/^user(data|memory)?(hex)?$/],
  userText: [/^user(data|memory)?(as)?(text|ascii)$/],
  password: [/^(access)?(password|pwd)(hex)?$/],
  killPassword: [/^kill(password|pwd)(hex)?$/],
  lock: [/^locks?$/],
  tid: [/^(tag|chip)?tid(hex|number|no|nr|code|value|memory|serial)?$/],
};

export type Column = keyof typeof OTHER_HEADERS | 'epc' | 'epcText' | 'gtin' | 'serial' | 'oldEpc';

/** Where each column is, counted from 0. */
export type Columns = { readonly [Name in Column]?: number };

export function columnsOf(table: Table): Columns {
  if (table.headerRow === 0) return bareColumns(table);
  const others = Object.entries(OTHER_HEADERS).map(([name, headers]) => [name, findColumn(table, headers)]);
  return { ...(Object.fromEntries(others) as Columns), ...identityColumns(table) };
}

/** One way of giving the new EPC is used, and the columns of any other are passed over. */
function identityColumns(table: Table): Columns {
  const oldEpc = findColumn(table, OLD_EPC);
  const newEpc = findColumn(table, NEW_EPC);
  if (newEpc !== undefined) return { epc: newEpc, oldEpc: oldEpc ?? presentEpcColumn(table) };

  const epc = findColumn(table, EPC_HEADERS.slice(0, -1));
  if (epc !== undefined && table.rows.some(({ cells }) => cells[epc])) return { epc, oldEpc };
  const epcText = findColumn(table, EPC_TEXT);
  if (epcText !== undefined) return { epcText, oldEpc };
  const gtin = findColumn(table, GTIN_HEADERS);
  const serial = gtin === undefined ? undefined : findColumn(table, SERIAL_HEADERS);
  if (serial !== undefined) return { gtin, serial, oldEpc };

  // A column that is only called "Tag" may well number the rows, so it is the last choice.
  const lastChoice = findColumn(table, EPC_HEADERS);
  if (lastChoice !== undefined) return { epc: lastChoice, oldEpc };
  throw new FileError('bad-table', `${table.name} has GTINs, but no column named serial or epc. Add one.`);
}

/** Beside "New EPC", a plain "EPC" is what the tag has today. So is a "Tag ID", unless it only numbers the tags. */
function presentEpcColumn(table: Table): number | undefined {
  const named = findColumn(table, EPC_HEADERS.slice(0, 4));
  if (named !== undefined) return named;
  const likely = findColumn(table, EPC_HEADERS);
  return table.rows.some(({ cells }) => looksLikeEpc(cells[likely ?? -1] ?? '')) ? likely : undefined;
}

/** A second column could be a password, user data or the new EPC, and none of those may be dropped or guessed. */
function bareColumns({ name, rows, keyColumn }: Table): Columns {
  if (rows.every(({ cells }) => cells.every((cell, at) => cell === '' || at === keyColumn)))
    return { epc: keyColumn };
  throw new FileError(
    'bad-table',
    `${name} has several columns, and no column named epc in its first 20 rows. Add a header, such as epc,user,password.`,
  );
}
