/**
 * Reads the tables and lists of EPCs that people bring, and writes spreadsheets that keep every digit.
 *
 * @packageDocumentation
 */
export { FileError, type FileErrorCode } from './error.js';
export { readExpectedList, type ExpectedList } from './lists/expected-list.js';
export { readIdentifiers, type IdentifierOptions, type ListedIdentifier } from './lists/identifiers.js';
export type { FileOptions, FileSource } from './table/source.js';
export { xlsxWriter, type XlsxWriter } from './xlsx/writer.js';
