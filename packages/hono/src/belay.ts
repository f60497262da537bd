import {
  lifecycles,
  type Problem,
  problemResponse,
  type RequestBelay,
  type RequestLifecycle,
  type ServerOptions,
  serviceUnavailable,
} from '@belay/core/server'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { HonoHost, lifecycleOf } from './host.ts'
import { isolateHandlers } from './late-handlers.ts'
import { replaceResponse } from './respond.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's signal, and a fetch that stops with it. Set by `belay()`. */
    belay: RequestBelay
  }
}

/** The options of `belay()`. */
export type BelayOptions = ServerOptions<Context>

/** Runs the handlers until they are done or Belay answers. Gives the response to send, if it is not theirs as it is. */
function runHandlers(c: Context, next: Next, host: HonoHost, lifecycle: RequestLifecycle) {
  return new Promise<Response | undefined>((resolve, reject) => {
    let late: { res: Response | undefined } | undefined
    host.onAnswer = () => {
      const response = problemResponse(lifecycle.answer as Problem, c.res.headers)
      late = isolateHandlers(c, lifecycle)
      // Without `AsyncLocalStorage` they are not isolated, and one that heeds the abort must not have the last word.
      setTimeout(() => resolve(response), 0)
    }
    const onDone = () => {
      if (late) host.discard(lifecycle, late.res)
      else resolve(host.deliver(lifecycle, c.finalized ? c.res : undefined))
    }
    const onFailure = (error: unknown) => {
      lifecycle.finish()
      if (late) return
      // Hono 4 skips `onError` for a reason that is not an `Error`.
      if (lifecycle.isStop(error)) resolve(problemResponse(serviceUnavailable, c.res.headers))
      else reject(error)
    }
    lifecycle.run(next).then(onDone, onFailure)
    lifecycle.activate()
  })
}

/**
 * Gives each request a signal that aborts when its client leaves or `timeout` (default: none) passes, as
 * `c.var.belay.signal` and as the ambient signal. A second one, on a route, can only shorten the deadline.
 *
 * @example app.use(belay({ timeout: 10_000 }))
 */
export function belay(options?: BelayOptions): MiddlewareHandler {
  const open = lifecycles(options)
  return async function belay(c, next) {
    const earlier = lifecycleOf(c)
    if (earlier) return open(c, earlier).answer ? undefined : earlier.run(next)
    const host = new HonoHost(c)
    const lifecycle = open(c, host)
    c.set('belay', lifecycle)
    // The caller's own deadline had passed before the request arrived.
    if (lifecycle.answer) {
      lifecycle.finish()
      return problemResponse(lifecycle.answer, c.res.headers)
    }
    const response = await runHandlers(c, next, host, lifecycle)
    if (response) replaceResponse(c, response)
  }
}
