import type { ReaderSpec } from '../../readers/options.js';
import { readerSet, type ReaderSet } from '../../readers/reader-set.js';
import { usingKey } from '../../site/check-site.js';
import type { Site } from '../../site/site.js';
import { resolvePort } from '../port.js';

/** The site's readers, not yet started. */
export async function siteReaders(site: Site, folder: string): Promise<ReaderSet> {
  const xdata: ReaderSpec['xdata'] = site.presence?.key === 'tid' ? { tid: { bank: 'tid' } } : undefined;
  const specs: Record<string, ReaderSpec> = {};
  for (const [name, { port, antennas, prefix, settings, readyTimeoutMs }] of Object.entries(site.readers)) {
    const transport = await usingKey(`readers.${name}.port`, () => resolvePort(port, { folder, speed: 1 }));
    specs[name] = { transport, antennas, prefix, settings, xdata, connect: { readyTimeoutMs } };
  }
  return readerSet(specs);
}
