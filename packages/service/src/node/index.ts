/**
 * The event log in SQLite, the `<port>` syntax, and the whole service. Each function loads its own work when it is called.
 *
 * @packageDocumentation
 */
export { openEventLog } from './log/open.js';
export type { EventLogOptions } from './log/options.js';
export { resolvePort, resolveScene, type PortOptions } from './port.js';
export type { ServeOptions, Service } from './site/options.js';
export { loadSite, serveSite } from './site/serve-site.js';
