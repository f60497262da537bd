// Prevents a service from working on for a caller whose time has run out.
import type { Layer } from '../call/call.ts'
import type { Middleware } from '../call/types.ts'
import { withHeaders } from '../request/arguments.ts'
import { originOf, readOrigins } from '../request/url.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { now } from '../signal/timer.ts'

export const DEADLINE_HEADER = 'x-request-timeout'

export function propagateDeadlineLayer(given: unknown): Layer | false {
  if (given === false) return false
  const origins = readOrigins(given, 'propagateDeadline')
  return (next) =>
    function propagateDeadline(call) {
      // The 60 s default is nobody's deadline.
      const attempt = call.plan.hasAttemptTimeout ? call.plan.attemptTimeout : Infinity
      const left = Math.max(0, Math.floor(Math.min(attempt, call.lifetime.deadline - now())))
      if (!Number.isSafeInteger(left) || !origins.includes(originOf(call))) return next(call)
      return next(withHeaders(call, { [DEADLINE_HEADER]: String(left) }))
    }
}

/**
 * Sends the time left to the nearest deadline, in milliseconds, as `X-Request-Timeout`, to the listed origins only.
 *
 * @example propagateDeadline(['http://orders.internal'])
 */
export const propagateDeadline = (origins: readonly (string | URL)[] | false): Middleware =>
  toMiddleware(propagateDeadlineLayer(origins))
