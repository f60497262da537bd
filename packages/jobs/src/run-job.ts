import type { Items } from '@belay/core'
import { Journal } from './journal.ts'
import { assertType, type JobOptions, type JobSummary, type JobWorker, readJobOptions } from './options.ts'
import { showProgress } from './progress.ts'
import { Run } from './run.ts'
import { onSignals } from './signals.ts'

/** A collection is copied, so that what happens to it afterwards changes nothing, and its size is known. */
function readItems<Item>(items: Items<Item>): Items<Item> {
  if (Array.isArray(items) || items instanceof Set || items instanceof Map) return [...(items as Iterable<Item>)]
  if (Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items)) return items
  throw new TypeError('runJob takes its items as an iterable or an async iterable')
}

/**
 * Runs `worker` on each item, 8 at a time, and keeps a journal. Running the same program again goes on where it stopped,
 * and never repeats a plain POST or PATCH that may have been done: such an item is reported as in doubt.
 *
 * It rejects only for a bad option or key, a source or a `redo` that throws, or a journal that cannot be used.
 *
 * @example
 * const summary = await runJob(rows, (row) => api.post('/contacts', { json: row }), { journal: 'contacts.db', key: (row) => row.email })
 */
export async function runJob<Item>(
  items: Items<Item>,
  worker: JobWorker<Item>,
  options: JobOptions<Item>,
): Promise<JobSummary> {
  const source = readItems(items)
  assertType(worker, 'function', 'The worker')
  const settings = readJobOptions(options)
  const stop = new AbortController()
  const onStop = () => stop.abort()
  const journal = new Journal(settings.path, onStop)
  const run = new Run(source, settings, journal, stop)

  if (settings.stop?.aborted) onStop()
  settings.stop?.addEventListener('abort', onStop)
  const stopListening = settings.signals ? onSignals(onStop) : undefined
  const endProgress = settings.progress ? showProgress(() => run.standing) : undefined
  try {
    return await run.run(worker)
  } finally {
    settings.stop?.removeEventListener('abort', onStop)
    endProgress?.()
    await journal.close().finally(stopListening)
  }
}
