// The journal holds what a run has done, until the report holds it too.
import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { readJournal } from '@belay/jobs'
import { type Entry, type Report, readReport, writeReport } from './report.ts'

/** The value that the journal has for a row. */
export interface Imported extends Pick<Entry, 'line' | 'attempts'> {
  url: Report['url']
}

export const journalOf = (report: string) => `${report}.db`

/** `report`, with this run's `failures` and the rows that `journal` has as imported. */
export async function withJournal(report: Report, journal: string, failures: Iterable<Entry> = []): Promise<Report> {
  const rows = new Map(report.rows.map((entry) => [entry.key, entry]))
  const before = rows.size
  for (const entry of failures) rows.set(entry.key, entry)
  for await (const entry of existsSync(journal) ? readJournal(journal) : []) {
    if (entry.status !== 'succeeded') continue
    const [key, { url, line, attempts }] = [String(entry.key), entry.value as Imported]
    // Someone may have put the report of another import beside this journal.
    if (url === report.url) rows.set(key, { line, key, status: 'imported', attempts, retryable: false })
  }
  const notSent = report.notSent - (rows.size - before)
  return { ...report, notSent, rows: [...rows.values()].sort((a, b) => a.line - b.line) }
}

export async function removeJournal(report: string): Promise<void> {
  for (const part of ['-wal', '-shm', '', '-lock']) await rm(journalOf(report) + part, { force: true })
}

/** Brings the report of a job that was killed up to date. */
export async function recover(path: string): Promise<void> {
  if (!existsSync(journalOf(path))) return
  if (existsSync(path)) await writeReport(path, await withJournal(await readReport(path), journalOf(path)))
  await removeJournal(path)
}
