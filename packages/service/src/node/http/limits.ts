/** What the HTTP API allows its clients. None of them can make the service keep more than this. */
export const LIMITS = {
  connections: 256,
  /** Open `/events` streams. */
  listeners: 32,
  /** `/history` queries at one time. */
  searches: 4,
  tagsPerPage: 10_000,
  /** How long a client may take to send its request. */
  requestMs: 10_000,
  /** How long a client may take nothing of what it is sent. */
  stalledMs: 30_000,
  heartbeatMs: 10_000,
};

export type Limits = typeof LIMITS;
