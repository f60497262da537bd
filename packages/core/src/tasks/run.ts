// How every task is run: under an owner, within a time limit, with its signal as the ambient one.
import { abortSignal, callback, limit } from '../base/options.ts'
import type { Limit } from '../call/types.ts'
import { setCallSite } from '../errors/call-site.ts'
import { type TimeoutError, timedOut } from '../errors/timeout-error.ts'
import { adopt } from '../signal/adopt.ts'
import { runUnder } from '../signal/ambient.ts'
import { ambient } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { reportsAbort } from '../verdict/reports-abort.ts'
import { TaskLifetime } from '../verdict/task-lifetime.ts'
import { markUnsafe } from '../verdict/verdict-of.ts'

/** Work that should stop when `signal` aborts. The signal is also the ambient one while it runs. */
export type Task<T> = (context: { signal: AbortSignal }) => T | PromiseLike<T>

/** What bounds a task. */
export interface TaskOptions {
  /** Default: none. */
  timeout?: Limit | undefined
  /** Stops the task, as the ambient signal does. Default: none. */
  signal?: AbortSignal | null | undefined
}

export const taskChecks = { timeout: limit, signal: abortSignal }
export const assertTask = callback()

/** What a new task follows: the signal given by hand, and the ambient one. */
export function ownerFor(signal: AbortSignal | undefined): Lifetime {
  const owner = new Lifetime(adopt(signal), ambient())
  owner.end()
  return owner
}

export const start = <T>(lifetime: Lifetime, task: Task<T>): T | PromiseLike<T> =>
  runUnder(lifetime, () => task({ signal: lifetime.signal }))

export interface Limits {
  /** Tells the work to stop. */
  owner: Lifetime
  /** Ends the wait for it. Default: `owner`, so that an abort rejects at once. */
  cutoff?: Lifetime
  timeout: number | undefined
  /** Makes the error. Default: a total timeout. */
  expire?: (timeout: number) => TimeoutError
  /** The stack for that error, where the code that started the work is not awaiting it. */
  site?: Error | undefined
}

const taskTimedOut = (ms: number) => timedOut('The task', 'total', ms)

/** Runs `work` under a lifetime that the timeout aborts. `work` must settle when `cutoff` is aborted, or soon after. */
export async function withLimits<T>(
  { owner, cutoff: outerCutoff = owner, timeout = Infinity, expire = taskTimedOut, site }: Limits,
  work: (lifetime: TaskLifetime, cutoff: Lifetime) => T | PromiseLike<T>,
): Promise<T> {
  const cutoff = new TaskLifetime(outerCutoff)
  const lifetime = outerCutoff === owner ? cutoff : new TaskLifetime(owner, cutoff)
  let timeoutError: TimeoutError | undefined
  cutoff.startTimer(timeout, () => {
    timeoutError = expire(timeout)
    if (lifetime.sideEffects > 0) markUnsafe(timeoutError)
    cutoff.abort(timeoutError)
  })
  try {
    lifetime.throwIfAborted()
    return await work(lifetime, cutoff)
  } finally {
    if (timeoutError) setCallSite(timeoutError, site)
    // Ending aborts nothing, so a response that the work has returned can still be read.
    cutoff.stopTimer()
    lifetime.end()
    cutoff.end()
  }
}

/** As `withLimits`, and rejects on time even if `work` ignores its lifetime. */
export const raceLimits = <T>(limits: Limits, work: (lifetime: TaskLifetime) => T | PromiseLike<T>): Promise<T> =>
  withLimits(limits, (lifetime, cutoff) => cutoff.race(work(lifetime)))

/** Whether `error` only reports that `lifetime` was aborted, and is no failure of its own. */
export const reportsAbortOf = (error: unknown, lifetime: Lifetime): boolean =>
  lifetime.aborted && reportsAbort(error, lifetime.reason)

/** The reason given to work that is stopped because of other work. */
export const stopped = (why: string): DOMException => new DOMException(why, 'AbortError')
