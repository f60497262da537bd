import { scope } from '@belay/core'
import { Autosave } from './autosave.ts'
import { readRows, type Warn } from './csv.ts'
import { detectEncoding } from './encoding.ts'
import { importRows } from './import.ts'
import { withKeys } from './keys.ts'
import { Ledger } from './ledger.ts'
import { startLocalApi } from './local-api.ts'
import { lockReport } from './lock.ts'
import { lineNotes, printOutcome } from './messages.ts'
import type { Options } from './options.ts'
import { clearProgress, showProgress } from './progress.ts'
import { backUp, readReport, writeReport } from './report.ts'
import { chooseSource } from './source.ts'

/** All that can be checked before anything is sent. */
async function prepare(options: Options, signal: AbortSignal) {
  const isInPlace = options.resume === options.report
  await lockReport(options.report)
  if (options.resume && !isInPlace) await lockReport(options.resume)
  const earlier = options.resume ? await readReport(options.resume) : undefined
  const source = chooseSource(options, earlier)

  let encoding = options.encoding ?? (await detectEncoding(source.file, signal))
  if (!encoding)
    console.warn(`${source.file} is not Unicode, so it is read as windows-1252. Use --encoding for another.`)
  encoding ??= 'windows-1252'
  const rows = (warn?: Warn) => withKeys(readRows(source.file, encoding, warn))
  const notes = lineNotes()
  const ledger = await Ledger.open(rows(notes.warn), earlier?.rows ?? [], notes.warn, signal)
  notes.print()

  const copy = isInPlace ? undefined : await backUp(options.report)
  if (copy) console.warn(`This run starts a new report. The one that was there is now ${copy}.`)
  const report = () => ledger.report(source)
  // Also proves that the report can be written.
  await writeReport(options.report, report())
  return { rows, ledger, report }
}

/** Imports a file, and says whether all of it is now imported. */
export async function runJob(options: Options, signal: AbortSignal): Promise<boolean> {
  const { rows, ledger, report } = await prepare(options, signal)
  const url = options.url ?? (await startLocalApi())
  const autosave = new Autosave(options.report, report)
  const finished = new AbortController()
  let shown = ledger.done
  try {
    // In one scope, so that if the report cannot be saved, no more rows are sent.
    await scope(async ({ spawn }) => {
      spawn((saving) => autosave.run(AbortSignal.any([saving.signal, finished.signal])))
      for await (const entry of importRows(ledger.left(rows()), url, options.concurrency, signal)) {
        ledger.record(entry)
        autosave.changed()
        showProgress(++shown, ledger.total)
      }
      finished.abort()
    })
  } finally {
    clearProgress()
    printOutcome(report())
    await writeReport(options.report, report())
    console.log(`Report: ${options.report}`)
    if (ledger.done < ledger.total) console.log('To send what is left, add --resume and that path.')
  }
  const { rows: entries, notSent } = report()
  return notSent === 0 && entries.every(({ status }) => status === 'imported')
}
