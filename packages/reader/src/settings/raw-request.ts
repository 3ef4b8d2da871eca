import type { Request } from '@rxfid/codec';
import { Reply } from '@rxfid/codec/internal';

/** A command of which nothing is known. It fails only if the reader refuses it, or the reply is damaged. */
export function rawRequest(text: string): Request<unknown> {
  return { text, decode: (frames) => Reply.of(frames) };
}
