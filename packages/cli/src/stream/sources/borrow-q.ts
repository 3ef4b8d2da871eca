import { ReaderError, type Reader } from '@rxfid/reader';
import { closeReader, warnUnrestored } from '../../close-reader.js';
import type { Notices } from '../report/notices.js';

/** A call waits for a link that is down, and a scan that has been stopped must not. */
const RESTORE_LIMIT_MS = 3000;

/** Sets the reader's Q, if one is given. The function returned puts its own back and closes it, however often it is called. */
export async function borrowQ(
  reader: Reader,
  q: number | undefined,
  stop: AbortSignal,
  notices: Notices,
): Promise<() => Promise<void>> {
  const say = (message: string): void => notices.say(message);
  let own: number | undefined;
  let closing: Promise<void> | undefined;

  async function giveBack(): Promise<void> {
    if (own !== undefined) {
      const signal = AbortSignal.timeout(RESTORE_LIMIT_MS);
      await reader.configure({ q: own }, { signal }).catch(() => warnUnrestored(reader, say));
    }
    await closeReader(reader, say);
  }

  const close = (): Promise<void> => (closing ??= giveBack());
  if (q === undefined) return close;
  try {
    own = await ownQ(reader, stop);
    await reader.configure({ q }, { signal: stop });
  } catch (error) {
    await close();
    throw error;
  }
  if (own === undefined)
    say(`The reader does not report its Q, so it keeps --q ${q} until it is powered off.`);
  return close;
}

async function ownQ(reader: Reader, signal: AbortSignal): Promise<number | undefined> {
  try {
    return await reader.get('q', { signal });
  } catch (error) {
    if (error instanceof ReaderError && ['unsupported', 'rejected', 'bad-reply'].includes(error.code))
      return undefined;
    throw error;
  }
}
