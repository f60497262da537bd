// Prevents calls that outlive their owner, and the listeners that pile up on a long-lived signal.
import { requiredSignal } from '../base/options.ts'
import type { Middleware } from '../call/types.ts'
import { sendOwned } from '../send/send-call.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { adopt } from '../signal/adopt.ts'
import { Lifetime } from '../signal/lifetime.ts'

/**
 * Stops every call, and its body, when `signal` aborts, as well as when the call's own signal does.
 *
 * @example linkSignal(shutdown.signal)(fetch)
 */
export function linkSignal(signal: AbortSignal): Middleware {
  const parent = adopt(requiredSignal(signal, 'signal'))
  return toMiddleware(
    (next) =>
      function linkSignal(call) {
        return sendOwned({ ...call, lifetime: new Lifetime(call.lifetime, parent) }, next)
      },
  )
}
