// What the other rxfid packages need to read tables. It is not public API, and may change in any release.
export { elementStringOf } from '../cells/gtin.js';
export { lonePunctuationProblem, refuseJoined } from '../cells/joined.js';
export { looksLikeEpc } from '../cells/looks.js';
export { refuseNumber } from '../cells/number.js';
export { CellError, RowProblems } from '../cells/problems.js';
export { EPC_HEADERS, findColumn, GTIN_HEADERS, SERIAL_HEADERS, unusedColumns } from '../table/columns.js';
export { readTable, type Table } from '../table/read-table.js';
export type { Row } from '../table/rows.js';
