/**
 * The station's journal as a file.
 *
 * @packageDocumentation
 */
export { openJournal, readJournal, type FileJournal } from './file-journal.js';
