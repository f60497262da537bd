import { sleep } from '@belay/core'
import { runJob } from '@belay/jobs'
import { readRows, type Warn } from './csv.ts'
import { detectEncoding } from './encoding.ts'
import { createImporter } from './import.ts'
import { journalOf, recover, removeJournal, withJournal } from './journal.ts'
import { withKeys } from './keys.ts'
import { startLocalApi } from './local-api.ts'
import { lockReport } from './lock.ts'
import { lineNotes, printOutcome } from './messages.ts'
import type { Options } from './options.ts'
import { planImport } from './plan.ts'
import { clearProgress, showProgress } from './progress.ts'
import { backUp, type Report, readReport, writeReport } from './report.ts'
import { chooseSource } from './source.ts'

/** All that can be checked before anything is sent. */
async function prepare(options: Options, signal: AbortSignal) {
  const isInPlace = options.resume === options.report
  for (const path of options.resume && !isInPlace ? [options.report, options.resume] : [options.report]) {
    // The journal's own lock covers only the sending, and not the report before and after it.
    await lockReport(path)
    await recover(path)
  }
  const earlier = options.resume ? await readReport(options.resume) : undefined
  const source = chooseSource(options, earlier)

  let encoding = options.encoding ?? (await detectEncoding(source.file, signal))
  if (!encoding)
    console.warn(`${source.file} is not Unicode, so it is read as windows-1252. Use --encoding for another.`)
  encoding ??= 'windows-1252'
  const rows = (warn?: Warn) => withKeys(readRows(source.file, encoding, warn))
  const notes = lineNotes()
  const plan = await planImport(rows(notes.warn), earlier?.rows ?? [], notes.warn, signal)
  notes.print()

  const copy = isInPlace ? undefined : await backUp(options.report)
  if (copy) console.warn(`This run starts a new report. The one that was there is now ${copy}.`)
  const opening: Report = { version: 1, ...source, ...plan.opening }
  // Also proves that the report can be written.
  await writeReport(options.report, opening)
  return { rows: plan.left(rows()), done: plan.done, opening }
}

/** Imports a file, and says whether all of it is now imported. */
export async function importFile(options: Options, signal: AbortSignal): Promise<boolean> {
  const { rows, done, opening } = await prepare(options, signal)
  const { send, failures } = createImporter(options.url ?? (await startLocalApi()), opening.url)
  const journal = journalOf(options.report)
  const ended = new AbortController()

  // For whoever watches the report. A save costs more as it grows, so the pause grows too.
  async function refresh(): Promise<never> {
    for (;;) {
      await sleep(1000 + opening.total / 10, { signal: ended.signal })
      await writeReport(options.report, await withJournal(opening, journal, failures.values()))
    }
  }
  const refreshing = refresh().catch((error) => ended.abort(error))

  let report: Report
  try {
    await runJob(rows, send, {
      journal,
      key: (row) => row.key,
      concurrency: options.concurrency,
      maxOutage: 60_000,
      // Every row has a key, so Ctrl-C need not wait for those in flight.
      signal: AbortSignal.any([signal, ended.signal]),
      signals: false,
      // Its bar cannot know how many rows a stream has.
      progress: false,
      onProgress: (progress) => showProgress(done + progress.done, opening.total),
    })
    ended.signal.throwIfAborted()
  } finally {
    ended.abort()
    await refreshing
    clearProgress()
    report = await withJournal(opening, journal, failures.values())
    printOutcome(report)
    await writeReport(options.report, report)
    await removeJournal(options.report)
    console.log(`Report: ${options.report}`)
    if (report.notSent > 0 || report.rows.some(({ status }) => status === 'failed' || status === 'interrupted'))
      console.log('To send what is left, add --resume and that path.')
  }
  return report.notSent === 0 && report.rows.every(({ status }) => status === 'imported')
}
