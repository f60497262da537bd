// Prevents a call that never ends, whether it is stuck before its headers, between attempts or in its body.
import { limit } from '../base/options.ts'
import type { Layer } from '../call/call.ts'
import { startTotalTimeout } from '../call/timeouts.ts'
import type { Limit, Middleware } from '../call/types.ts'
import { sendOwned } from '../send/send-call.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'
import { Lifetime } from '../signal/lifetime.ts'

const timeoutLayer: Layer = (next) =>
  function timeout(outer) {
    const call = { ...outer, lifetime: new Lifetime(outer.lifetime) }
    startTotalTimeout(call)
    return sendOwned(call, next)
  }

/**
 * Limits all that is below it, and the body, to `ms`. Rejects with a `TimeoutError` of phase `total`.
 *
 * @example compose(timeout(5_000), retry())(fetch)
 */
export const timeout = (ms: Limit): Middleware => toMiddleware(planned({ timeout: limit(ms, 'timeout') }, timeoutLayer))
