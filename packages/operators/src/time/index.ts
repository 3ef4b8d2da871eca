export { repairTimes } from './repair-times.js';
