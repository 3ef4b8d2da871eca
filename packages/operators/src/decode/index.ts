export { decodeEvents, decodeReads, type DecodeOptions } from './decode.js';
