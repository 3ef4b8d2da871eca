/**
 * The stop signal for terminals and services.
 *
 * @packageDocumentation
 */
export { keypress } from './keypress.js';
