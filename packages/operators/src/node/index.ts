/**
 * The stop signal for terminals and services.
 *
 * @packageDocumentation
 */
export { keypress } from './keypress.js';
export { stopSignals } from './stop-signals.js';
