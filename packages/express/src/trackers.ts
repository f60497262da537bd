// An error tracker such as Sentry reports each error that passes it, unless that has a status under 500.
import { DisconnectError } from '@belay/core'
import type { RequestLifecycle } from '@belay/core/server'

/** Gives the request's own disconnect the status 499. Another request's, from work that they share, stays a failure. */
export function forTrackers(error: unknown, lifecycle: RequestLifecycle): unknown {
  if (!(error instanceof Error)) return error
  if (lifecycle.isDisconnect(error)) {
    if (!Reflect.get(error, 'status'))
      Reflect.defineProperty(error, 'status', { value: 499, configurable: true, writable: true })
    return error
  }
  const isMarked = error instanceof DisconnectError && 'status' in error
  return isMarked
    ? new Error("Work that this request shares was stopped by another request's disconnect", { cause: error })
    : error
}
