import { requiredSignal } from '../base/options.ts'
import { testHooks } from '../base/test-hooks.ts'
import { adopt } from './adopt.ts'
import { ambient, contexts, currentContext, withNoOwner } from './context.ts'
import type { Lifetime } from './lifetime.ts'
import { now } from './timer.ts'

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/** Runs `task` with `lifetime` as the ambient one until it settles. */
export function runUnder<T>(lifetime: Lifetime | undefined, task: () => T): T {
  const context = { lifetime, outer: currentContext(), closed: false }
  const close = () => {
    context.closed = true
  }
  return contexts.run(context, () => {
    let result: T | undefined
    try {
      result = task()
      return isThenable(result) ? (Promise.resolve(result).finally(close) as T) : result
    } finally {
      if (!isThenable(result)) close()
    }
  })
}

/**
 * Runs `task` with `signal` as the ambient signal, in place of the enclosing one, until the task settles.
 *
 * @example await withSignal(controller.signal, () => sdk.listUsers())
 */
export const withSignal = <T>(signal: AbortSignal, task: () => T): T =>
  runUnder(adopt(requiredSignal(signal, 'signal')), task)

/**
 * Runs `task`, and all that it starts, out of reach of the ambient signal: a commit, or a refresh that callers share.
 *
 * @example token ??= shield(() => fetchJson(tokenUrl))
 */
export const shield = <T>(task: () => T): T => {
  testHooks.outlivesAbort?.()
  return withNoOwner(task)
}

/** The signal of the request or task that this code runs under. Always `undefined` without `AsyncLocalStorage`. */
export const currentSignal = (): AbortSignal | undefined => ambient()?.signal

/** Milliseconds to the nearest Belay deadline above `signal` (default: the ambient one), or `Infinity`. */
export const remaining = (signal?: AbortSignal | null): number =>
  Math.max(0, ((adopt(signal) ?? ambient())?.deadline ?? Infinity) - now())
