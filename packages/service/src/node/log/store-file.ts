import { closeSync, existsSync, openSync, realpathSync, statSync } from 'node:fs';
import { ServiceError } from '../../error.js';
import { Database } from './database.js';
import { BLOCK_BITS } from './event-table.js';
import { damaged, primaryCode } from './store-errors.js';

const VERSION = 1;
/** "RXFD", by which a store is told from other SQLite files. */
const APPLICATION_ID = 0x52584644;
const PAGE_BYTES = 4096;
const MAX_IDLE_WAL_BYTES = 8 * 2 ** 20;

const SCHEMA = `
  CREATE TABLE events (
    position INTEGER PRIMARY KEY, run TEXT NOT NULL, stored_at REAL NOT NULL,
    type TEXT NOT NULL, epc_hash INTEGER, event TEXT NOT NULL
  );
  CREATE INDEX events_by_tag ON events (position >> ${BLOCK_BITS}, epc_hash);
  CREATE TABLE blocks (
    block INTEGER PRIMARY KEY, min_time REAL NOT NULL, max_time REAL NOT NULL, only_reads INTEGER NOT NULL
  );
  CREATE TABLE head (last_position INTEGER NOT NULL);
  INSERT INTO head VALUES (0);
  CREATE TABLE present (position INTEGER NOT NULL, tags TEXT NOT NULL);
  INSERT INTO present VALUES (0, '[]');
  CREATE TABLE cursors (
    name TEXT PRIMARY KEY, position INTEGER NOT NULL, lost INTEGER NOT NULL, set_aside INTEGER NOT NULL
  );
  CREATE TABLE set_aside (
    number INTEGER PRIMARY KEY AUTOINCREMENT, last_position INTEGER NOT NULL, positions TEXT NOT NULL,
    output TEXT NOT NULL, time REAL NOT NULL, message TEXT NOT NULL
  );
  CREATE INDEX set_aside_by_position ON set_aside (last_position);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};
`;

export interface StoreFile {
  readonly database: Database;
  close(): void;
}

/** Locks a store, checks it, and creates it if it is new. A file that is refused is not written to. */
export function openStoreFile(path: string): StoreFile {
  const lock = lockStore(path);
  let database: Database | undefined;
  const close = (): void => {
    database?.close();
    lock.close();
  };
  try {
    checkLength(path);
    database = new Database(path);
    const isNew = checkContents(database, path);
    database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL`);
    database.exec(`PRAGMA journal_size_limit = ${MAX_IDLE_WAL_BYTES}`);
    if (isNew) database.transaction(() => database?.exec(SCHEMA));
    return { database, close };
  } catch (error) {
    close();
    throw error;
  }
}

/**
 * The lock is an open transaction on an empty file beside the store. The system releases it when the process dies,
 * so it is never stale, and other programs can still read the store or back it up.
 */
function lockStore(path: string): Database {
  touch(path);
  const lockPath = `${realpathSync(path)}.lock`;
  touch(lockPath);
  const lock = new Database(lockPath);
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return lock;
  } catch (cause) {
    lock.close();
    if (primaryCode(cause) !== 'SQLITE_BUSY') throw cause;
    const message = `Another service is using the store ${path}. Stop it, or give this one a store of its own.`;
    throw new ServiceError('store-in-use', message, { cause });
  }
}

/** Node says why a file cannot be made, and the driver does not. */
function touch(path: string): void {
  // Closing any descriptor of a file drops this process's locks on it, so one that exists is not opened.
  if (!existsSync(path) || statSync(path).isDirectory()) closeSync(openSync(path, 'a'));
}

/** SQLite would take the stump of a file for a new database, and write over it. */
function checkLength(path: string): void {
  const { size } = statSync(path);
  const walSize = statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0;
  if (size === 0 && walSize > 0) throw damaged(path, `is empty, although ${path}-wal holds part of it`);
  if (size > 0 && size < PAGE_BYTES) throw damaged(path, 'is damaged, or is not an rxfid store');
}

/** Throws unless the file is a sound store or is empty, and says whether it is empty. */
function checkContents(database: Database, path: string): boolean {
  const application = database.value('PRAGMA application_id');
  const version = database.value('PRAGMA user_version') ?? 0;
  if (application === 0 && version === 0 && database.value('SELECT count(*) FROM sqlite_schema') === 0)
    return true;
  if (application !== APPLICATION_ID) throw damaged(path, 'is a database of some other program');
  if (version > VERSION) {
    const message = `The store ${path} has version ${version}, which needs a newer release of rxfid. It has been left as it is.`;
    throw new ServiceError('newer-version', message);
  }
  if (database.value<string>('PRAGMA quick_check(1)') !== 'ok') throw damaged(path, 'is damaged');
  return false;
}
