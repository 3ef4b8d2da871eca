/**
 * Turns the bytes of a text file into text and lines, however the file was saved. It has no dependencies.
 *
 * @packageDocumentation
 */
export { decodeChunks, decodeText } from './decode.js';
export { encodingOf, SNIFF_BYTES, type TextEncoding } from './encoding.js';
export { readLines } from './lines.js';
