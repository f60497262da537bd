import type { WriteRecord, WriteStore } from '@belay/core/jobs'
import { about, openToWrite } from './database.ts'
import { type EntryRow, type JobKey, type JournalEntry, toEntry } from './entry.ts'

/** JavaScript's whole numbers would be stored as `1.0`. */
const bound = (key: JobKey) => (Number.isSafeInteger(key) ? BigInt(key) : key)

function toJson(value: unknown): string | null {
  try {
    return JSON.stringify(value) ?? null
  } catch {
    return null
  }
}

const STATEMENTS = {
  owner: 'SELECT run FROM job',
  hold: 'INSERT OR REPLACE INTO held VALUES (?, ?)',
  held: 'SELECT 1 FROM held WHERE key = ?',
  see: 'INSERT OR IGNORE INTO seen VALUES (?)',
  entry: 'SELECT * FROM entries WHERE key = ?',
  records: 'SELECT id, time, key_hash, route_hash FROM writes WHERE key = ?',
  add: 'INSERT INTO writes VALUES (?, ?, ?, ?, ?)',
  remove: 'DELETE FROM writes WHERE key = ? AND id = ?',
  clear: 'DELETE FROM writes WHERE key = ?',
  report: 'INSERT OR REPLACE INTO items VALUES (?, ?, ?, ?, ?, ?, ?)',
}

type Statements = Record<keyof typeof STATEMENTS, import('node:sqlite').StatementSync>

/** A journal that one run has open. All that is written in one turn of the event loop shares a commit, and so one sync. */
export class Journal {
  /** Differs from that of every other journal, so that their keys do. */
  readonly id: string
  /** After a failure nothing more is written, since what came before it may be lost. */
  failure: Error | undefined
  readonly #run = crypto.randomUUID()
  /** Few journals do, and the others are spared a query for each item. */
  readonly #hasHeldItems: boolean
  readonly #path: string
  readonly #file: ReturnType<typeof openToWrite>
  readonly #statements: Statements
  readonly #onFailure: (error: Error) => void
  #committed: Promise<void> | undefined

  constructor(path: string, onFailure: (error: Error) => void) {
    this.#path = path
    this.#onFailure = onFailure
    let file: ReturnType<typeof openToWrite> | undefined
    try {
      file = openToWrite(path)
      const { database } = file
      // The keys of this run go to a temporary file, so memory stays flat.
      database.exec('PRAGMA temp_store = FILE; CREATE TEMP TABLE seen (key PRIMARY KEY) WITHOUT ROWID')
      database.prepare('UPDATE job SET run = ?').run(this.#run)
      const prepared = Object.entries(STATEMENTS).map(([name, sql]) => [name, database.prepare(sql)])
      this.#statements = Object.fromEntries(prepared)
      this.id = (database.prepare('SELECT id FROM job').get() as { id: string }).id
      this.#hasHeldItems = database.prepare('SELECT 1 FROM held').get() !== undefined
      this.#file = file
    } catch (error) {
      file?.close()
      throw about(path, error)
    }
  }

  /** Says whether `key` is new in this run. */
  see(key: JobKey): boolean {
    return this.#use(({ see }) => see.run(bound(key)).changes > 0)
  }

  entryOf(key: JobKey): JournalEntry | undefined {
    const row = this.#use(({ entry }) => entry.get(bound(key)))
    return row && toEntry(row as unknown as EntryRow)
  }

  recordsOf(key: JobKey): WriteRecord[] {
    const rows = this.#use(({ records }) => records.all(bound(key)))
    return rows.map(
      ({ id, time, key_hash, route_hash }) =>
        ({ id, time, key: key_hash ?? undefined, route: route_hash ?? undefined }) as WriteRecord,
    )
  }

  /** Notes that an item was among those that held up a run. */
  hold(key: JobKey, reason: string): void {
    this.#tryTo(({ hold }) => hold.run(bound(key), reason))
  }

  wasHeld(key: JobKey): boolean {
    return this.#hasHeldItems && this.#use(({ held }) => held.get(bound(key)) !== undefined)
  }

  storeFor(key: JobKey): WriteStore {
    return {
      add: async ({ id, time, key: keyHash = null, route = null }) => {
        this.#use(({ add }) => add.run(bound(key), id, time, keyHash, route))
        await this.#committed
        this.#throwIfFailed()
      },
      remove: ({ id }) => this.#tryTo(({ remove }) => remove.run(bound(key), id)),
      confirm: async () => this.#throwIfFailed(),
    }
  }

  /** The user has settled the item's doubt, so its records no longer count. */
  settle(entry: JournalEntry): void {
    this.report(entry)
    this.#use(({ clear }) => clear.run(bound(entry.key)))
  }

  report({ key, status, value, error }: JournalEntry): void {
    const details = error ? [error.code, error.message, Number(error.retryable)] : [null, null, null]
    const json = toJson(value)
    this.#tryTo(({ report, clear }) => {
      report.run(bound(key), status, json, ...details, Date.now())
      if (status === 'succeeded') clear.run(bound(key))
    })
  }

  /** Commits what is left, and lets another run have the journal. */
  async close(): Promise<void> {
    await this.#committed
    const { failure } = this
    this.failure ??= new Error(`The journal ${this.#path} is closed`)
    this.#file.close()
    if (failure) throw failure
  }

  #throwIfFailed(): void {
    if (this.failure) throw this.failure
  }

  #use<T>(task: (statements: Statements) => T): T {
    this.#throwIfFailed()
    try {
      this.#committed ??= this.#begin()
      return task(this.#statements)
    } catch (error) {
      throw this.#fail(error)
    }
  }

  /** For a caller that has nothing to do about a failure. The run hears of it all the same. */
  #tryTo(task: (statements: Statements) => unknown): void {
    try {
      this.#use(task)
    } catch {}
  }

  #begin(): Promise<void> {
    const { database } = this.#file
    database.exec('BEGIN IMMEDIATE')
    // A process loses its lock on a file when it closes that file for any reason, as after copying the folder.
    if (this.#statements.owner.get()?.run !== this.#run) {
      database.exec('ROLLBACK')
      throw new Error('another run has taken it over')
    }
    return new Promise((resolve) =>
      setImmediate(() => {
        this.#committed = undefined
        this.#tryToCommit()
        resolve()
      }),
    )
  }

  #tryToCommit(): void {
    try {
      if (!this.failure) this.#file.database.exec('COMMIT')
    } catch (error) {
      this.#fail(error)
    }
  }

  #fail(error: unknown): Error {
    this.failure = about(this.#path, error)
    this.#onFailure(this.failure)
    return this.failure
  }
}
