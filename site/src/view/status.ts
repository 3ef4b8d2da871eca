import { byId, plural, setText } from '@rxfid/service/internal';
import type { RunState } from '../model/player.js';
import type { Results } from '../model/results.js';
import type { Source } from '../pipeline/source.js';

const PHASES = {
  starting: 'Starting',
  running: 'Reading',
  reconnecting: 'Link lost, reconnecting',
  stopped: 'Stopped',
  finished: 'Finished',
  failed: 'Failed',
};

export function showStatus({ phase }: RunState, isActive: boolean): void {
  const status = byId('status');
  status.dataset.phase = phase;
  setText(status, PHASES[phase]);
  setText(byId('toggle-label'), isActive ? 'Stop' : 'Start again');
  byId('toggle-key').hidden = !isActive;
  byId('toggle').ariaKeyShortcuts = isActive ? 'Escape' : null;
}

export function showNotice(title: string, cause: unknown): void {
  setText(byId('notice-title'), title);
  setText(byId('notice-text'), cause instanceof Error ? cause.message : String(cause));
  byId('notice').hidden = false;
}

export function hideNotice(): void {
  byId('notice').hidden = true;
}

/** Why the table has no tag, and what to do about it. */
export function whyNoTags({ phase }: RunState, { reads }: Results, { kind }: Source): string {
  if (reads > 0)
    return `${plural(reads, 'read')} came in, all below the RSSI floor. Lower it to see their tags.`;
  switch (phase) {
    case 'starting':
      return 'Connecting…';
    case 'reconnecting':
      return 'Waiting for the reader to come back…';
    case 'running':
      return kind === 'reader' ? 'No tags yet. Hold one near an antenna.' : 'No tags at these antennas yet.';
    case 'finished':
      return 'This file has no tag reads for these antennas. A log needs lines that start with TAG=.';
    case 'stopped':
    case 'failed':
      return 'The run ended before any tag was read.';
  }
}
