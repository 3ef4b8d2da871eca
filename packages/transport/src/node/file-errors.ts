import { messageOf, TransportError, type TransportErrorCode } from '../transport-error.js';
import { errorCodeOf } from './error-code.js';

/** Explains why a capture file could not be written or read. */
export function fileError(action: 'record to' | 'replay', path: string, cause: unknown): TransportError {
  const [code, explanation] = explain(action === 'replay' ? 'file' : 'folder', cause);
  return new TransportError(code, `Cannot ${action} ${path}: ${explanation}`, { cause });
}

function explain(needed: 'file' | 'folder', cause: unknown): [TransportErrorCode, string] {
  switch (errorCodeOf(cause)) {
    case 'EEXIST':
      return ['file-exists', 'it already exists. Choose another name, or ask to overwrite it.'];
    case 'ENOSPC':
    case 'EDQUOT':
      return ['disk-full', 'the disk is full. Free some space, or record to another disk.'];
    case 'EFBIG':
      return ['disk-full', 'the file is as large as the system allows. Record to a new file.'];
    case 'ENOENT':
    case 'ENOTDIR':
      return ['no-such-file', `there is no such ${needed}. Check the path.`];
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
      return ['permission-denied', `permission denied. Check the permissions of the ${needed}.`];
    case 'EISDIR':
      return ['file-failed', 'it is a folder. Name a file.'];
    default:
      return ['file-failed', `${messageOf(cause)}. Check the path and the disk.`];
  }
}
