import type { Warn } from './csv.ts'
import type { KeyedRow } from './keys.ts'
import type { Entry } from './report.ts'

/** Reads every row, so that a broken file is found before anything is sent, and matches them with a report's. */
export async function planImport(rows: AsyncIterable<KeyedRow>, earlier: Entry[], warn: Warn, signal: AbortSignal) {
  const unmatched = new Map(earlier.map((entry) => [entry.key, entry]))
  const known: Entry[] = []
  const isDone = new Map<string, boolean>()
  for await (const { key, formerKey = key, line } of rows) {
    signal.throwIfAborted()
    // A row that is now read differently is not imported again, but a refusal of its former self no longer holds.
    const former = unmatched.get(formerKey)
    const entry = unmatched.get(key) ?? (former?.status === 'imported' ? former : undefined)
    if (entry) known.push({ ...entry, key, line })
    isDone.set(key, entry?.status === 'imported' || entry?.status === 'invalid')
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
  // Rows that were imported and have since left the file are still imported.
  const entries = [...known, ...missing.filter(({ status }) => status === 'imported')].sort((a, b) => a.line - b.line)
  return {
    opening: { total: isDone.size, notSent: isDone.size - known.length, rows: entries },
    done: known.filter(({ key }) => isDone.get(key)).length,
    /** The rows that are still to be sent. */
    async *left(rows: AsyncIterable<KeyedRow>): AsyncGenerator<KeyedRow> {
      for await (const row of rows) {
        if (!isDone.has(row.key))
          throw new Error(`The file was changed at line ${row.line} while it was being imported`)
        if (!isDone.get(row.key)) yield row
      }
    },
  }
}
