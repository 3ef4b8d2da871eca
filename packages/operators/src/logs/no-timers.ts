import type { Scheduler } from '@rxfid/reader';

/**
 * A scheduler whose timers never fire. Give it to the operators that follow a log or a capture, and their windows are
 * decided by the events' own times alone, however fast or slowly the events come.
 */
export const noTimers: Scheduler = {
  now: () => 0,
  schedule: () => ({ unsubscribe: () => undefined }),
};
