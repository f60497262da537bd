import type { Warn } from './csv.ts'
import type { KeyedRow } from './keys.ts'
import type { Entry, Report } from './report.ts'

const isDone = (entry?: Entry) => entry?.status === 'imported' || entry?.status === 'invalid'

/** What has become of each row of a file, in this run and those before it. */
export class Ledger {
  /** By key. A row that has not been reached has no entry. */
  readonly #rows = new Map<string, Entry | undefined>()
  /** Rows that were imported and have since left the file. They are still imported. */
  #gone: Entry[] = []
  /** How many rows need not be sent again. */
  done = 0

  /** Reads every row, so that a broken file is found before anything is sent, and matches them with a report's. */
  static async open(rows: AsyncIterable<KeyedRow>, earlier: Entry[], warn: Warn, signal: AbortSignal) {
    const ledger = new Ledger()
    const unmatched = new Map(earlier.map((entry) => [entry.key, entry]))
    for await (const { key, formerKey = key, line } of rows) {
      signal.throwIfAborted()
      // A row that is now read differently is not imported again, but a refusal of its former self no longer holds.
      const former = unmatched.get(formerKey)
      const entry = unmatched.get(key) ?? (former?.status === 'imported' ? former : undefined)
      if (entry) ledger.record({ ...entry, key, line })
      else ledger.#rows.set(key, undefined)
      unmatched.delete(key)
      unmatched.delete(formerKey)
    }
    // Rows that were invalid are expected to have changed.
    const missing = [...unmatched.values()].filter(({ status }) => status !== 'invalid')
    if (missing.length > 0 && unmatched.size === earlier.length) {
      throw new Error("None of the report's rows is in this file. Name the report's own file, or leave out --resume.")
    }
    for (const { line, status } of missing) {
      warn(line, `the report's ${status} row is no longer in the file; if it was edited, it is sent as a new row`)
    }
    ledger.#gone = missing.filter(({ status }) => status === 'imported')
    return ledger
  }

  get total(): number {
    return this.#rows.size
  }

  /** The rows that are still to be sent. */
  async *left(rows: AsyncIterable<KeyedRow>): AsyncGenerator<KeyedRow> {
    for await (const row of rows) {
      if (!this.#rows.has(row.key))
        throw new Error(`The file was changed at line ${row.line} while it was being imported`)
      if (!isDone(this.#rows.get(row.key))) yield row
    }
  }

  record(entry: Entry): void {
    this.#rows.set(entry.key, entry)
    if (isDone(entry)) this.done++
  }

  report(about: Pick<Report, 'url' | 'file'>): Report {
    const entries = [...this.#rows.values()].filter((entry) => entry !== undefined)
    const rows = [...entries, ...this.#gone].sort((a, b) => a.line - b.line)
    return { version: 1, ...about, total: this.total, notSent: this.total - entries.length, rows }
  }
}
