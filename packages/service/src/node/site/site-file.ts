import { readTextFile } from '@rxfid/files/node';
import { messageOf, ServiceError } from '../../error.js';
import { parseSite } from '../../site/check-site.js';
import type { Site } from '../../site/site.js';
import { parseListen } from '../http/address.js';

const MAX_SITE_BYTES = 2 ** 20;

export async function readSiteFile(path: string): Promise<Site> {
  const text = await readTextFile(path, MAX_SITE_BYTES).catch((cause: unknown) => {
    throw new ServiceError('invalid-site', messageOf(cause), { cause });
  });
  try {
    const site = parseSite(text);
    parseListen(site.listen);
    return site;
  } catch (cause) {
    if (!(cause instanceof ServiceError)) throw cause;
    throw new ServiceError(cause.code, `${path}: ${cause.message}`, { cause });
  }
}
