import { BatchError, type BatchReport } from '../errors/batch-error.ts'
import { stopped } from '../tasks/run.ts'
import { markUnsafe } from '../verdict/verdict-of.ts'
import type { Result } from './item.ts'
import { type BatchOptions, type BatchWorker, type Items, readBatch } from './options.ts'
import { Pool } from './pool.ts'

/** Runs a batch to its report. Throws `BatchError` if its source throws, or, for `all`, if anything goes wrong. */
async function collect(
  name: 'batch' | 'all',
  items: Items<unknown>,
  worker: BatchWorker<never, unknown>,
  options: unknown,
) {
  const results: Result[] = []
  const errors: unknown[] = []
  let stoppedBy: { cause: unknown } | undefined
  const pool: Pool = new Pool(items, worker, readBatch(name, items, worker, options), (result, index) => {
    results[index] = result
    if (result.ok || pool.reportsStop(result.cause)) return
    errors.push(result.cause)
    if (name === 'batch' || pool.lifetime.aborted) return
    stoppedBy = result
    pool.lifetime.abort(stopped('Another item of the batch failed'))
  })
  await pool.run()
  for (const result of pool.notStarted()) results.push(result)

  const { lifetime, intake, sourceErrors } = pool
  const succeeded = results.filter((result) => result.ok)
  const failed = results.filter((result) => !result.ok)
  const ok = !failed.length && !pool.wasCutShort && !sourceErrors.length
  const aborted = lifetime.aborted || (intake.aborted && !ok)
  const report = { ok, aborted, results, succeeded, failed }
  const mustReject = sourceErrors.length > 0 || (name === 'all' && aborted)
  if (!mustReject) return report

  let cause = intake.reason
  if (stoppedBy) cause = stoppedBy.cause
  else if (sourceErrors.length > 0) cause = sourceErrors[0]
  const what = sourceErrors.length > 0 && !stoppedBy ? 'The source of the batch failed' : 'The batch stopped'
  const message = `${what} with ${succeeded.length} of ${results.length} items done`
  const error = new BatchError(message, { cause, errors: [...errors, ...sourceErrors], report })
  if (lifetime.sideEffects > 0) markUnsafe(error)
  throw error
}

/**
 * Runs `worker` on each item, 8 at a time, and reports how each ended. It resolves whatever the items do, and also when
 * it is aborted or times out. Only a source that throws rejects it, with `BatchError`.
 *
 * @example
 * const { failed } = await batch(users, (user) => sync(user), { key: (user) => user.id, retry: true })
 */
export const batch = <Item, Value, Key = number>(
  items: Items<Item>,
  worker: BatchWorker<Item, Value>,
  options?: BatchOptions<Item, Key>,
) => collect('batch', items, worker, options) as Promise<BatchReport<Item, Value, Key>>

/**
 * Runs `worker` on each item, 8 at a time, and gives the values in input order. At the first failure it aborts the
 * rest, waits for them to settle, and rejects with a `BatchError` whose `report` says what was done.
 *
 * @example const users = await all(ids, (id) => fetchJson(`${api}/users/${id}`))
 */
export async function all<Item, Value, Key = number>(
  items: Items<Item>,
  worker: BatchWorker<Item, Value>,
  options?: BatchOptions<Item, Key>,
): Promise<Value[]> {
  const { succeeded } = await collect('all', items, worker, options)
  return succeeded.map(({ value }) => value as Value)
}
