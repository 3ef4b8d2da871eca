export type { BytesRecord, CaptureRecord, CaptureSink, NoteRecord, Recording } from './capture/record.js';
export type { Connection, Receiver, Transport } from './transport.js';
export { TransportError, type TransportErrorCode } from './transport-error.js';
