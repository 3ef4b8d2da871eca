/**
 * Byte links to a reader, and captures of what crossed them. This entry runs anywhere.
 *
 * @packageDocumentation
 */
export { isCapture } from './capture/read-capture.js';
export type { BytesRecord, CaptureRecord, CaptureSink, NoteRecord, Recording } from './capture/record.js';
export { replay, type CaptureSource, type ReplayOptions } from './capture/replay.js';
export { captureText } from './capture/text-sink.js';
export { memory, type MemoryDevice, type MemoryTransport } from './memory.js';
export type { Scheduler } from './scheduler.js';
export { TransportError, type TransportErrorCode } from './transport-error.js';
export type { Connection, Receiver, Transport } from './transport.js';
