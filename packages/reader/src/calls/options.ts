import type { Guard } from '@rxfid/codec';

/** Options that every call takes. */
export interface CallOptions {
  /** Gives up the call, which then rejects with the code `aborted`. A command that was already sent may take effect. */
  readonly signal?: AbortSignal;
}

/** Options of a call that can reach a guarded command. */
export interface GuardedOptions extends CallOptions {
  /** The guards to lift for this call. Without the right one, it rejects with the code `guarded` and sends nothing. */
  readonly allow?: readonly Guard[];
}
