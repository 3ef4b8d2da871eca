/**
 * Serial ports, TCP and capture files, for Node.
 *
 * @packageDocumentation
 */
export { captureFile, type CaptureFileOptions } from './capture-file.js';
export { listPorts } from './list-ports.js';
export type { PortInfo } from './port-info.js';
export { replayFile } from './replay-file.js';
export { serial, type SerialOptions } from './serial.js';
export { tcp, type TcpOptions } from './tcp.js';
