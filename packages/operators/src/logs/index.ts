export { decodeLog, type LogOptions } from './decode-log.js';
export type { LogReport } from '@rxfid/codec/logs';
export { noTimers } from './no-timers.js';
export { playCapture, type Playback, type PlaybackOptions } from './play-capture.js';
