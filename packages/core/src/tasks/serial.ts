import { abortSignal, readOptions } from '../base/options.ts'
import { OverloadError } from '../errors/overload-error.ts'
import { Slots } from '../signal/slots.ts'
import { assertTask, ownerFor, raceLimits, start, type Task } from './run.ts'

const MAX_WAITING = 1_000_000

/**
 * Makes a single writer: a function that runs one task at a time, in order, each in its caller's async context. An abort
 * rejects at once, but the next task starts only when the running one has settled. Past 1,000,000 waiting tasks it
 * rejects with `OverloadError`.
 *
 * @example
 * const write = serial()
 * await write(async () => save(await load() + 1))
 */
export function serial(): <T>(task: Task<T>, options?: { signal?: AbortSignal | null | undefined }) => Promise<T> {
  const turn = new Slots(1)
  return async function write(task, options) {
    assertTask(task, 'The task')
    const { signal } = readOptions({ signal: abortSignal }, options, 'serial')
    if (turn.waiting >= MAX_WAITING) throw new OverloadError('The task was not started: the queue is full')
    return raceLimits({ owner: ownerFor(signal), timeout: undefined }, async (lifetime) => {
      await turn.take(lifetime)
      try {
        lifetime.throwIfAborted()
        return await start(lifetime, task)
      } finally {
        turn.release()
      }
    })
  }
}
