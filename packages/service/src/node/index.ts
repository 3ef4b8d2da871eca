/**
 * The event log in SQLite, the `<port>` syntax, and the whole service.
 *
 * @packageDocumentation
 */
export { resolvePort, resolveScene, type PortOptions } from './port.js';
