import type { Site } from '../../site/site.js';
import type { ServeOptions, Service } from './options.js';

/**
 * Reads a site file, however it was saved, and checks every key. It rejects with `invalid-site` or `newer-version`.
 * Give {@link serveSite} the file's folder, since the paths in it are relative to that.
 */
export async function loadSite(path: string): Promise<Site> {
  const { readSiteFile } = await import('./site-file.js');
  return readSiteFile(path);
}

/**
 * Runs a site, as `rxfid serve` does: its readers, presence, event log, outputs and HTTP API. It resolves once it is
 * listening, and does not wait for any reader or output.
 *
 * @example
 * ```ts
 * import { serveSite } from '@rxfid/service/node';
 *
 * const service = await serveSite(
 *   { version: 1, store: 'site.db', readers: { shelf: { port: 'sim' } } },
 *   { onNotice: console.error },
 * );
 * console.log(`The live page is at ${service.url}`);
 * process.once('SIGTERM', () => void service.close());
 * await service.stopped;
 * ```
 */
export async function serveSite(site: Site, options: ServeOptions = {}): Promise<Service> {
  const { startService } = await import('./start-service.js');
  return startService(site, options);
}
