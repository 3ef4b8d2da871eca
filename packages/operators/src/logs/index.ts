export { decodeLog, type LogOptions } from './decode-log.js';
export type { LogReport } from './log-decoder.js';
export { noTimers } from './no-timers.js';
export { playCapture, type Playback, type PlaybackOptions } from './play-capture.js';
