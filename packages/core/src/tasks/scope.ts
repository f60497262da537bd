import { readOptions } from '../base/options.ts'
import { noop } from '../base/values.ts'
import { timedOut } from '../errors/timeout-error.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import {
  assertTask,
  ownerFor,
  reportsAbortOf,
  start,
  stopped,
  type Task,
  type TaskOptions,
  taskChecks,
  withLimits,
} from './run.ts'

/** What the body of a `scope` is given. */
export interface Scope {
  /** Aborts at the first failure, or when the scope's own owner or time does. */
  signal: AbortSignal
  /** Starts a task that the scope owns. Its promise need not be awaited. Throws once the scope has returned. */
  spawn<T>(task: Task<T>): Promise<T>
}

/**
 * Runs `body`, and returns only when it and all that it spawned have settled. One failure aborts the rest and is thrown
 * as it is; several are thrown as an `AggregateError`.
 *
 * @example
 * await scope(({ spawn }) => {
 *   for (const user of users) spawn(() => notify(user))
 * })
 */
export async function scope<T>(body: (scope: Scope) => T | PromiseLike<T>, options?: TaskOptions): Promise<T> {
  assertTask(body, 'The body of a scope')
  const { signal, timeout } = readOptions(taskChecks, options, 'scope')
  const expire = (ms: number) => timedOut('The scope', 'total', ms)
  return await withLimits({ owner: ownerFor(signal), timeout, expire }, (lifetime) => runScope(lifetime, body))
}

async function runScope<T>(lifetime: Lifetime, body: (scope: Scope) => T | PromiseLike<T>): Promise<T> {
  const sibling = stopped('Another task in the scope failed')
  const failures = new Set<unknown>()
  const running = new Set<Promise<unknown>>()

  async function run<U>(task: Task<U>): Promise<U> {
    try {
      lifetime.throwIfAborted()
      return await start(lifetime, task)
    } catch (error) {
      if (!reportsAbortOf(error, lifetime)) failures.add(error)
      lifetime.abort(sibling)
      throw error
    }
  }

  function spawn<U>(task: Task<U>): Promise<U> {
    assertTask(task, 'What spawn is given')
    if (lifetime.ended) throw new TypeError('spawn was called after its scope had returned')
    const result = run(task)
    const settled: Promise<unknown> = result.then(noop, noop).then(() => running.delete(settled))
    running.add(settled)
    return result
  }

  const result = spawn(() => body({ spawn, signal: lifetime.signal }))
  while (running.size) await Promise.all(running)
  lifetime.end()

  const errors = lifetime.aborted && lifetime.reason !== sibling ? [lifetime.reason, ...failures] : [...failures]
  if (errors.length > 1) {
    throw new AggregateError(errors, `The scope ended with ${errors.length} errors`, { cause: errors[0] })
  }
  if (errors.length === 1) throw errors[0]
  return result
}
