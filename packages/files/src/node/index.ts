/**
 * Reads files from the disk.
 *
 * @packageDocumentation
 */
export { fileChunks, readTextFile, unreadable } from './read-file.js';
