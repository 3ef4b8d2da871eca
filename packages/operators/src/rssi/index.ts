export { minRssi, type MinRssiOptions } from './min-rssi.js';
export { type NearestEvent, nearestTag, type NearestTagOptions } from './nearest-tag.js';
export type { SignalOperator } from './signal.js';
export { smoothRssi, type SmoothRssiOptions } from './smooth-rssi.js';
