import {
  lifecycles,
  problemResponse,
  type RequestBelay,
  type RequestLifecycle,
  type ServerOptions,
  serviceUnavailable,
  type WebHost,
} from '@belay/core/server'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { failCutStreams } from './cut-streams.ts'
import { HonoHost, lifecycleOf } from './host.ts'
import { isolateHandlers, type LateHandlers } from './late-handlers.ts'
import { replaceResponse } from './respond.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's signal, and a fetch that stops with it. Set by `belay()`. */
    belay: RequestBelay
  }
}

/** The options of `belay()`. */
export type BelayOptions = ServerOptions<Context>

/** Whether the parent signal stopped the handlers, and Hono's own `onError` took that for a fault. */
function isStopAnsweredAsFault(c: Context, lifecycle: RequestLifecycle): boolean {
  return c.error !== undefined && c.res.status === 500 && lifecycle.isStop(c.error)
}

/** Runs the handlers until they are done or Belay answers. Gives the response to send, unless theirs can go as it is. */
function runHandlers(c: Context, next: Next, lifecycle: RequestLifecycle<WebHost>): Promise<Response | undefined> {
  const { host } = lifecycle
  return new Promise((resolve, reject) => {
    let late: LateHandlers | undefined

    host.begin(lifecycle, (problem) => {
      const response = problemResponse(problem, c.res.headers)
      late = isolateHandlers(c, lifecycle)
      // Without `AsyncLocalStorage` they are not isolated, and one that heeds the abort must not have the last word.
      setTimeout(() => resolve(response), 0)
    })

    const onDone = () => {
      if (late) return host.discard(lifecycle, late.res)
      if (isStopAnsweredAsFault(c, lifecycle)) replaceResponse(c, problemResponse(serviceUnavailable, c.res.headers))
      resolve(host.deliver(lifecycle, c.finalized ? c.res : undefined))
    }
    const onFailure = (error: unknown) => {
      host.discard(lifecycle, late?.res)
      if (late) return
      // Hono 4 skips `onError` for a reason that is not an `Error`.
      if (lifecycle.isStop(error)) resolve(problemResponse(serviceUnavailable, c.res.headers))
      else reject(error)
    }
    lifecycle.run(next).then(onDone, onFailure)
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
    const lifecycle = open(c, earlier ?? new HonoHost(c))
    if (earlier) return lifecycle.answer ? undefined : lifecycle.run(next)
    c.set('belay', lifecycle)
    // The caller's own deadline had passed before the request arrived.
    if (lifecycle.answer) {
      lifecycle.finish()
      return problemResponse(lifecycle.answer, c.res.headers)
    }
    if (c.req.method === 'GET') failCutStreams(c, lifecycle)
    const response = await runHandlers(c, next, lifecycle)
    if (response) replaceResponse(c, response)
  }
}
