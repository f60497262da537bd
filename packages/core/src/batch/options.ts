import { abortSignal, type Checked, callback, capacity, limit, readOptions, switchable } from '../base/options.ts'
import { fieldsOf } from '../base/values.ts'
import { DEFAULT_MAX_OUTAGE, policyChecks, type RetryPolicy } from '../call/retry-policy.ts'
import type { Limit } from '../call/types.ts'
import { assertTask, ownerFor, type TaskOptions, taskChecks } from '../tasks/run.ts'
import { patienceAround } from '../verdict/task-lifetime.ts'

/** Where a batch's items come from. They are pulled only as slots free up. */
export type Items<Item> = Iterable<Item> | AsyncIterable<Item>

/** Handles one item. Its signal is also the ambient one. */
export type BatchWorker<Item, Value> = (
  item: Item,
  context: { signal: AbortSignal; attempt: number; index: number },
) => Value | PromiseLike<Value>

/** The counts so far. */
export interface BatchProgress {
  done: number
  succeeded: number
  failed: number
  /** Known for an array, a `Set` or a `Map`. */
  total: number | undefined
}

/** The options of `batch`, `batchStream` and `all`. `timeout` covers the whole batch. */
export interface BatchOptions<Item, Key = number> extends TaskOptions {
  /** Items at a time. Default: 8. */
  concurrency?: number | false | undefined
  /** Names an item in its result. Default: its index. */
  key?: ((item: Item, index: number) => Key) | undefined
  /** Retries an item as `withRetry` does. Default: off. */
  retry?: boolean | RetryPolicy | undefined
  /** One item, with all its attempts. It then gives up its slot even if it ignores its signal. Default: none. */
  itemTimeout?: Limit | undefined
  /** One attempt at an item. Default: none. */
  attemptTimeout?: Limit | undefined
  /** Ends the batch gently: no new item starts, and those in flight have `grace` to finish. Default: none. */
  stop?: AbortSignal | null | undefined
  /**
   * How long calls wait for an origin that has gone down. Default: that of an enclosing batch; else 60 s, or 0 for `all`
   * and under a server's request.
   */
  maxOutage?: Limit | undefined
  /** How long items in flight have to finish after `stop`, or to say how they ended after an abort. Default: 1 s. */
  grace?: Limit | undefined
  /** Called as each item ends. What it throws is ignored. */
  onProgress?: ((progress: BatchProgress) => void) | undefined
}

const checks = {
  ...taskChecks,
  concurrency: capacity,
  key: callback<(item: unknown, index: number) => unknown>(),
  retry: switchable(policyChecks),
  itemTimeout: limit,
  attemptTimeout: limit,
  stop: abortSignal,
  maxOutage: limit,
  grace: limit,
  onProgress: callback<(progress: BatchProgress) => void>(),
}

export type BatchSettings = Checked<typeof checks> & { maxOutage: number; isAllOrNothing: boolean }

export function readBatch(name: string, items: unknown, worker: unknown, options: unknown): BatchSettings {
  const source = typeof items === 'string' ? String.prototype : fieldsOf(items)
  if (!(Symbol.iterator in source) && !(Symbol.asyncIterator in source)) {
    const hint = 'then' in source ? ', not a promise of one' : ''
    throw new TypeError(`${name} takes its items as an iterable or an async iterable${hint}`)
  }
  assertTask(worker, 'The worker')
  const settings = readOptions(checks, options, name)
  const around = patienceAround(ownerFor(settings.signal))
  const isAllOrNothing = name === 'all'
  return { isAllOrNothing, maxOutage: around?.maxOutage ?? (isAllOrNothing ? 0 : DEFAULT_MAX_OUTAGE), ...settings }
}
