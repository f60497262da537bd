import { noop } from '../base/values.ts'
import type { BatchResult } from '../errors/batch-error.ts'
import { stopped } from '../tasks/run.ts'
import type { Result } from './item.ts'
import { type BatchOptions, type BatchWorker, type Items, readBatch } from './options.ts'
import { Pool } from './pool.ts'

/**
 * Like `batch`, but yields each result as it comes, and keeps none. Work starts with the loop and goes at its pace.
 * Leaving the loop aborts what is in flight and closes the source.
 *
 * It never ends quietly with items unreported: after the last result it throws what the source threw, or the reason of
 * an abort that left a lazy source unfinished. A `stop` is no failure, and throws nothing.
 *
 * @example for await (const result of batchStream(rows, save)) if (!result.ok) console.warn(result.key, result.error)
 */
export function batchStream<Item, Value, Key = number>(
  items: Items<Item>,
  worker: BatchWorker<Item, Value>,
  options?: BatchOptions<Item, Key>,
): AsyncGenerator<BatchResult<Item, Value, Key>, void, undefined> {
  let ready: Result[] = []
  let wake = noop
  let finished: Promise<void> | undefined
  // Made here, so that it belongs to the caller's context and not to that of whoever iterates.
  const pool: Pool = new Pool(items, worker, readBatch('batchStream', items, worker, options), (result) => {
    ready.push(result)
    pool.backlog++
    wake()
  })

  async function* results() {
    finished = pool.run().then(() => wake())
    try {
      while (ready.length || !pool.finished) {
        if (!ready.length) await new Promise<void>((resolve) => (wake = resolve))
        const taken = ready
        ready = []
        for (const result of taken) {
          yield result
          pool.backlog--
          pool.pump()
        }
      }
    } finally {
      pool.interrupt(stopped('The loop over the batch was left'))
      await finished
    }
    yield* pool.notStarted()
    if (pool.sourceErrors.length) throw pool.sourceErrors[0]
    if (pool.wasCutShort && !options?.stop?.aborted) throw pool.intake.reason
  }

  const generator = results()
  const leave = generator.return.bind(generator)
  // A generator that is left before its first step runs none of its code, and the source is open already.
  generator.return = async (value) => {
    if (!finished) await pool.source.close()
    return leave(value)
  }
  return generator as AsyncGenerator<BatchResult<Item, Value, Key>, void, undefined>
}
