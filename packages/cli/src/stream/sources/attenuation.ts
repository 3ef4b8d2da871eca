import type { Reader } from '@rxfid/reader';
import { closeReader, warnUnrestored } from '../../close-reader.js';

/**
 * Applies `--attenuation`, if it was given. The function returned puts the reader's own back and closes the reader,
 * however often it is called.
 */
export async function useAttenuation(
  reader: Reader,
  attenuation: number | undefined,
  signal: AbortSignal,
  say: (message: string) => void,
): Promise<() => Promise<void>> {
  let restore = (): Promise<readonly string[]> => Promise.resolve([]);
  let closing: Promise<void> | undefined;

  async function restoreAndClose(): Promise<void> {
    if ((await restore()).length > 0) warnUnrestored(reader, say);
    await closeReader(reader, say);
  }

  const close = (): Promise<void> => (closing ??= restoreAndClose());
  if (attenuation === undefined) return close;
  try {
    const { saveSettings } = await import('@rxfid/diagnostics');
    const saved = await saveSettings(reader, ['attenuation'], { signal });
    restore = () => saved.restore();
    await reader.configure({ attenuation }, { signal });
    if (saved.values.attenuation === undefined) {
      say(`The reader does not report its attenuation, so it keeps ${attenuation} until it is powered off.`);
    }
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}
