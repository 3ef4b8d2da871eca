export { keypress, type KeyEvent, type KeypressOptions, type KeyTarget } from './keypress.js';
