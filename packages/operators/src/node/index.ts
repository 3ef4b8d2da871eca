export { keypress } from './keypress.js';
