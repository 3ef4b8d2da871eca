import { checkOrThrow, excerpt, withLineNumber } from '@rxfid/codec/internal';
import * as t from 'io-ts';
import { messageOf, ServiceError } from '../error.js';
import { siteType } from './site-type.js';
import type { Site } from './site.js';

const VERSION = 1;

/** Throws an error that names the key at fault, unless the value is a site. */
export function checkSite(value: unknown): Site {
  if (!t.UnknownRecord.is(value)) throw invalidSite('The site must be a JSON object.');
  if (typeof value.version === 'number' && value.version > VERSION) {
    const message = `The site has version ${value.version}, which needs a newer release of rxfid.`;
    throw new ServiceError('newer-version', message);
  }
  if (value.version !== VERSION) throw invalidSite(`The site needs "version": ${VERSION}, as a number.`);
  return checkOrThrow(siteType, value, 'The site', invalidSite);
}

export function parseSite(text: string): Site {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw invalidSite(`It is not JSON: ${excerpt(withLineNumber(messageOf(error), text))}.`);
  }
  const repeated = repeatedKey(text);
  if (repeated !== undefined) throw invalidSite(`The key ${excerpt(repeated)} is given twice in one object.`);
  return checkSite(json);
}

/** `JSON.parse` keeps the last of two equal keys, so a reader that was copied and not renamed would vanish. */
function repeatedKey(json: string): string | undefined {
  const objects: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (key !== undefined && colon !== undefined) {
      if (objects.at(-1)?.has(key)) return key;
      objects.at(-1)?.add(key);
    }
  }
  return undefined;
}

export function invalidSite(message: string): ServiceError {
  return new ServiceError('invalid-site', message);
}

/** Runs a step that uses one key of the site, and names that key if it fails. */
export async function usingKey<Result>(key: string, step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    throw new ServiceError('invalid-site', `${key}: ${messageOf(cause)}`, { cause });
  }
}
