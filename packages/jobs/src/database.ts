// Opening a journal, and its format. That is stored by users: a change needs a new version, and a migration.
import { existsSync, realpathSync, statSync } from 'node:fs'
import type { DatabaseSync } from 'node:sqlite'

const VERSION = 1
/** "BLAY" */
const APPLICATION_ID = 0x424c4159
const SQLITE_BUSY = 5
const SQLITE_NOTADB = 26

// The view takes an item's first plain write. DISTINCT would make a temporary table for each item that is looked up.
const SCHEMA = `
  CREATE TABLE job (id TEXT NOT NULL, run TEXT);
  CREATE TABLE held (key PRIMARY KEY NOT NULL, reason TEXT NOT NULL);
  CREATE TABLE items (
    key PRIMARY KEY NOT NULL, status TEXT NOT NULL, value TEXT, code TEXT, message TEXT, retryable INTEGER, time INTEGER NOT NULL
  );
  CREATE TABLE writes (key NOT NULL, id TEXT NOT NULL, time INTEGER NOT NULL, key_hash TEXT, route_hash TEXT, PRIMARY KEY (key, id)) WITHOUT ROWID;
  CREATE VIEW entries AS
    SELECT key, status, value, code, message, retryable FROM items
    WHERE status != 'failed' OR NOT EXISTS (SELECT 1 FROM writes WHERE writes.key = items.key AND key_hash IS NULL)
    UNION ALL
    SELECT key, 'in-doubt', NULL, 'IN_DOUBT', 'The item was cut off after a write had left', 0 FROM writes
    WHERE id = (SELECT min(id) FROM writes AS plain WHERE plain.key = writes.key AND key_hash IS NULL)
    AND NOT EXISTS (SELECT 1 FROM items WHERE items.key = writes.key AND status != 'failed');
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};`

class JournalError extends Error {
  override readonly name = 'JournalError'
}

/** `error` as one that names the journal. */
export function about(path: string, error: unknown): Error {
  if (error instanceof JournalError) return error
  const isForeign = (error as { errcode?: number }).errcode === SQLITE_NOTADB
  const problem = isForeign ? 'is not a Belay journal' : `cannot be used: ${(error as Error).message}`
  return new JournalError(`The journal ${path} ${problem}`, { cause: error })
}

function connect(path: string, readOnly = false): DatabaseSync {
  const sqlite = process.getBuiltinModule?.('node:sqlite')
  if (!sqlite)
    throw new JournalError(
      `@belay/jobs needs node:sqlite, which came with Node 22.13. This is Node ${process.versions.node}`,
    )
  return new sqlite.DatabaseSync(path, { readOnly })
}

/** Runs `task` on a new connection, which is closed if that fails. */
function opened(path: string, readOnly: boolean, task: (database: DatabaseSync) => void): DatabaseSync {
  const database = connect(path, readOnly)
  try {
    task(database)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

const pragma = (database: DatabaseSync, name: string) =>
  Object.values(database.prepare(`PRAGMA ${name}`).get() ?? {})[0]

/** A run may have been killed before it had made the tables. */
export const isBlank = (database: DatabaseSync): boolean =>
  !database.prepare('SELECT 1 FROM sqlite_schema').get() && pragma(database, 'application_id') === 0

/** Refuses a file that is not a journal which this release knows. It changes nothing. */
export const openToRead = (path: string): DatabaseSync =>
  opened(path, true, (database) => {
    database.exec('PRAGMA busy_timeout = 2000')
    // SQLite takes a file of one byte for an empty database.
    if (isBlank(database) && statSync(path).size !== 1) return
    if (pragma(database, 'application_id') !== APPLICATION_ID)
      throw new JournalError(`The journal ${path} is not a Belay journal`)
    const version = pragma(database, 'user_version') as number
    if (version > VERSION)
      throw new JournalError(
        `The journal ${path} is of version ${version}, and this release of @belay/jobs knows only ${VERSION}`,
      )
  })

/** The operating system ends this lock with its process. It is on a file of its own, so that the journal can still be read. */
function lock(path: string): DatabaseSync {
  try {
    const file = `${existsSync(path) ? realpathSync(path) : path}-lock`
    return opened(file, false, (database) => database.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE'))
  } catch (error) {
    throw (error as { errcode?: number }).errcode === SQLITE_BUSY
      ? new JournalError(`The journal ${path} is in use by another run`)
      : error
  }
}

/** Opens a journal for one run, and makes it if there is none. */
export function openToWrite(path: string): { database: DatabaseSync; close(): void } {
  if (existsSync(path)) openToRead(path).close()
  const held = lock(path)
  try {
    const database = opened(path, false, (database) => {
      const health = pragma(database, 'quick_check(1)')
      if (health !== 'ok') throw new JournalError(`The journal ${path} is damaged: ${health}`)
      // Only `FULL`, and on macOS only with `fullfsync`, survives a power cut.
      database.exec(
        'PRAGMA busy_timeout = 2000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON',
      )
      database.exec('BEGIN IMMEDIATE')
      if (isBlank(database)) database.exec(`${SCHEMA} INSERT INTO job (id) VALUES ('${crypto.randomUUID()}')`)
      database.exec('COMMIT')
    })
    const close = () => {
      try {
        database.close()
      } finally {
        held.close()
      }
    }
    return { database, close }
  } catch (error) {
    held.close()
    throw error
  }
}
