/**
 * The simulator over TCP and on a pseudo-terminal, and scenes from files.
 *
 * @packageDocumentation
 */
export { loadScene } from './load-scene.js';
export { servePty, type PtyOptions, type PtyServer } from './serve-pty.js';
export { serveTcp, type TcpOptions } from './serve-tcp.js';
export type { SimulatorServer } from './server.js';
