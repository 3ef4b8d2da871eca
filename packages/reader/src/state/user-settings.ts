import { commands, type Frame, type Request } from '@rxfid/codec';
import { limitsPower, redactCommand, stateSetBy } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';

/** A setting that the reader took once, and refused when it was sent again after a reset or a reconnect. */
export interface RefusedSetting {
  /** The command that sets it, such as `RA12`, with any password removed. */
  readonly command: string;
  /** How the reader refused it. */
  readonly error: Error;
  /**
   * Whether it limits power: the attenuation, the frequency or a register. Inventories and tag calls then fail as `unsafe`
   * until it is set again, or until `reset()`. Without any other setting, the reader carries on.
   */
  readonly keepsRadioOff: boolean;
}

interface Entry {
  readonly request: Request<unknown>;
  refusal?: RefusedSetting;
}

/** The settings that the user has made on one reader, which are sent again whenever the reader may have lost them. */
export class UserSettings {
  /** By the piece of state that each sets, in the order in which they must be sent. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly onRefusalsChanged: () => void) {}

  /** The commands to send again, without those that the reader refuses. */
  get requests(): Request<unknown>[] {
    return [...this.entries.values()].filter(({ refusal }) => !refusal).map(({ request }) => request);
  }

  get refused(): RefusedSetting[] {
    return [...this.entries.values()].flatMap(({ refusal }) => refusal ?? []);
  }

  /** The command in force for a piece of state, such as `KA` or `IQ`. */
  get(piece: string): Request<unknown> | undefined {
    const entry = this.entries.get(piece);
    return entry?.refusal ? undefined : entry?.request;
  }

  /** Remembers a command that has been answered with `reply`, if it is a setting. */
  remember(sent: Request<unknown>, reply: readonly Frame[]): void {
    const piece = stateSetBy(sent.text);
    if (piece === undefined) return;
    const request = piece === 'RA' ? checkingAttenuation(sent) : sent;
    if (request.decode(reply)._tag === 'Left') return;
    const wasRefused = this.entries.get(piece)?.refusal !== undefined;
    this.entries.delete(piece);
    this.entries.set(piece, { request });
    if (wasRefused) this.onRefusalsChanged();
  }

  markRefused(request: Request<unknown>, error: Error): void {
    const entry = this.entries.get(stateSetBy(request.text) ?? '');
    if (entry?.request !== request) return;
    entry.refusal = { command: redactCommand(request.text), error, keepsRadioOff: limitsPower(request.text) };
    this.onRefusalsChanged();
  }

  /** Gives the refused settings another chance, for a new connection, before anything can use the radio. */
  retryRefused(): void {
    for (const entry of this.entries.values()) entry.refusal = undefined;
  }

  forget(): void {
    const wasAnyRefused = this.refused.length > 0;
    this.entries.clear();
    if (wasAnyRefused) this.onRefusalsChanged();
  }
}

/**
 * A raw command does not check its reply, and a reader may answer a bad value with its old one. An attenuation that was
 * never taken must not replace the one in force, and one that is no longer taken must be noticed.
 */
function checkingAttenuation(request: Request<unknown>): Request<unknown> {
  const asked = Number(request.text.slice(2));
  return {
    text: request.text,
    decode(frames) {
      const kept = unwrap(commands.attenuation.request(undefined)).decode(frames);
      if (kept._tag === 'Left' || kept.right === asked) return request.decode(frames);
      const message = `The reader did not take the value: it reports attenuation ${kept.right}.`;
      return { _tag: 'Left', left: { code: 'rejected', message } };
    },
  };
}
