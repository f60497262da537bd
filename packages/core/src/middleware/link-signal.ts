// Prevents calls that outlive their owner, and the listeners that pile up on a long-lived signal.
import { requiredSignal } from '../base/options.ts'
import { toMiddleware } from '../http/layer.ts'
import { sendOwned } from '../http/send-call.ts'
import type { Middleware } from '../http/types.ts'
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
