import { isGone, type ErrorHandlerOptions as Options, type Problem, problems, sendProblem } from '@belay/core/server'
import type { ErrorRequestHandler, Request } from 'express'
import { lifecycleOf } from './host.ts'

/** The options of `errorHandler()`. */
export type ErrorHandlerOptions = Options<Request>

/**
 * Answers a timeout with 504, an upstream or network failure with 502, and an open circuit or overload with 503. It logs
 * those (default: `console.error`), is silent about a disconnect or a shutdown, and passes every other error on.
 *
 * @example app.use(errorHandler({ onError: (error, req) => log.error({ error, path: req.path }) }))
 */
export function errorHandler(options?: ErrorHandlerOptions): ErrorRequestHandler {
  const answerFor = problems(options)
  return function errorHandler(error, req, res, next) {
    const lifecycle = lifecycleOf(req)
    const problem = answerFor(error, req, isGone(res) && !res.writableEnded, lifecycle)
    if (!problem) return next(error)
    if (!res.headersSent) sendProblem(res, problem)
    // Cutting a response that has begun is the only way left to say that it is not whole.
    else if (!res.writableEnded && !lifecycle?.answer) res.destroy()
    lifecycle?.finish()
  }
}

/**
 * The answer that `errorHandler` would give, logged in the same way, or nothing for an error that is the app's own. It is
 * for a framework on Express that catches errors itself.
 *
 * @example const status = problemFor(error, req)?.status ?? 500
 */
export function problemFor(error: unknown, req: Request, options?: ErrorHandlerOptions): Problem | undefined {
  const hasLeft = req.res !== undefined && isGone(req.res) && !req.res.writableEnded
  return problems(options)(error, req, hasLeft, lifecycleOf(req))
}
