import { statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, messageOf, ServiceError } from '../../error.js';

/** With less room than this, a failure to write is put down to a full disk. SQLite does not always say so. */
const NEARLY_FULL_BYTES = 2 ** 20;

const NO_PERMISSION = 'permission denied. The service must be able to write to it and to its folder';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder. Name a file',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  SQLITE_READONLY: NO_PERMISSION,
  EROFS: 'its disk is read-only',
  SQLITE_BUSY: 'another program is writing to it',
  SQLITE_IOERR: 'writing failed. The disk may be full, over a quota, or failing',
};

/** SQLite's code without its detail, such as `SQLITE_IOERR` for `SQLITE_IOERR_WRITE`, or Node's code. */
export function primaryCode(error: unknown): string {
  return codeOf(error)?.split('_').slice(0, 2).join('_') ?? '';
}

export function damaged(path: string, problem: string, cause?: unknown): ServiceError {
  const advice = 'It has been left as it is. Restore it from a backup, or move it away to start a new one.';
  return new ServiceError('store-damaged', `The store ${path} ${problem}. ${advice}`, { cause });
}

/** A failure of SQLite or the file system, in words that name the store and the cause. */
export function storeError(path: string, cause: unknown): ServiceError {
  if (cause instanceof ServiceError) return cause;
  const code = primaryCode(cause);
  // A stored event that is no longer JSON is damage that SQLite cannot see.
  if (code === 'SQLITE_CORRUPT' || code === 'SQLITE_NOTADB' || cause instanceof SyntaxError) {
    return damaged(path, 'is damaged', cause);
  }
  if (['SQLITE_FULL', 'ENOSPC', 'EDQUOT'].includes(code) || (code === 'SQLITE_IOERR' && isNearlyFull(path))) {
    const message = `Cannot write to the store ${path}: the disk is full. Free some space.`;
    return new ServiceError('disk-full', message, { cause });
  }
  const reason = REASONS[code] ?? messageOf(cause);
  return new ServiceError('store-failed', `Cannot use the store ${path}: ${reason}.`, { cause });
}

function isNearlyFull(path: string): boolean {
  try {
    const { bavail, bsize } = statfsSync(dirname(path));
    return bavail * bsize < NEARLY_FULL_BYTES;
  } catch {
    return false;
  }
}
