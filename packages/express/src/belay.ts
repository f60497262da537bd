import { lifecycles, type RequestBelay, type ServerOptions } from '@belay/core/server'
import type { Request, RequestHandler } from 'express'
import { ExpressHost, lifecycleOf } from './host.ts'
import { extendRouter } from './router.ts'

declare global {
  namespace Express {
    interface Request {
      /** The request's signal, and a fetch that stops with it. Set by `belay()`. */
      belay: RequestBelay
    }
  }
}

/** The options of `belay()`. */
export type BelayOptions = ServerOptions<Request>

/**
 * Gives each request a signal that aborts when its client leaves or `timeout` (default: none) passes, as
 * `req.belay.signal` and as the ambient signal. A second one, on a route, can only shorten the deadline.
 *
 * @example app.use(belay({ timeout: 10_000 }))
 */
export function belay(options?: BelayOptions): RequestHandler {
  const open = lifecycles(options)
  let knownApp: unknown = null
  return function belay(req, res, next) {
    const { app } = req
    if (app !== knownApp) extendRouter(app)
    knownApp = app
    const lifecycle = open(req, lifecycleOf(req) ?? new ExpressHost(req, res))
    req.belay = lifecycle
    lifecycle.host.proceed(lifecycle, next)
  }
}
