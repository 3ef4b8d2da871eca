/**
 * The stop signal for web pages.
 *
 * @packageDocumentation
 */
export { keypress, type KeyEvent, type KeypressOptions, type KeyTarget } from './keypress.js';
