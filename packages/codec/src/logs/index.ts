/**
 * Reads what people have saved of a reader's output: a terminal's log, another logger's, or rxfid's own NDJSON and CSV.
 * The operator `decodeLog` is built on it.
 *
 * @packageDocumentation
 */
export { createLogDecoder, type LogDecoder, type LogDecoderOptions } from './log-decoder.js';
export type { LogReport } from './report.js';
