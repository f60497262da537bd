import { Line, type Linked } from '../base/line.ts'
import { abortSignal, readOptions } from '../base/options.ts'
import { noop } from '../base/values.ts'
import { OverloadError } from '../errors/overload-error.ts'
import { assertTask, ownerFor, raceLimits, start, type Task, type TaskOptions } from './run.ts'

const MAX_WAITING = 1_000_000

interface Turn extends Linked<Turn> {
  admit(): void
}

/**
 * Makes a single writer: a function that runs one task at a time, in order, each in its caller's async context. An abort
 * rejects at once, but the next task starts only when the running one has settled. Past 1,000,000 waiting tasks it
 * rejects with `OverloadError`.
 *
 * @example
 * const write = serial()
 * await write(async () => save(await load() + 1))
 */
export function serial(): <T>(task: Task<T>, options?: Pick<TaskOptions, 'signal'>) => Promise<T> {
  // The running task's turn comes first. Each waiter resumes in its own async context, since it awaits its own promise.
  const turns = new Line<Turn>()
  return async function write(task, options) {
    assertTask(task, 'The task')
    const { signal } = readOptions({ signal: abortSignal }, options, 'serial')
    if (turns.size > MAX_WAITING) throw new OverloadError('The task was not started: the queue is full')
    return raceLimits({ owner: ownerFor(signal), timeout: undefined }, async (lifetime) => {
      const turn: Turn = { admit: noop }
      turns.insert(turn)
      try {
        const admitted = new Promise<void>((admit) => Object.assign(turn, { admit }))
        turns.first?.admit()
        await lifetime.race(admitted)
        lifetime.throwIfAborted()
        return await start(lifetime, task)
      } finally {
        turns.delete(turn)
        turns.first?.admit()
      }
    })
  }
}
