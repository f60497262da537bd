import { type ErrorHandlerOptions as Options, problemResponse, problems } from '@belay/core/server'
import type { Context, ErrorHandler } from 'hono'
import { HonoHost, lifecycleOf } from './host.ts'
import { replaceResponse } from './respond.ts'

/** The options of `errorHandler()`. */
export interface ErrorHandlerOptions extends Options<Context> {
  /** Answers every other error. Default: as Hono does, an `HTTPException`'s response, or else a logged 500. */
  fallback?: ErrorHandler | undefined
}

/** Rethrowing from `onError` does not reach Hono's own handler, which it does not export. */
const asHonoDoes: ErrorHandler = (error, c) => {
  if (!('getResponse' in error)) {
    console.error(error)
    return c.text('Internal Server Error', 500)
  }
  const response = error.getResponse()
  return c.newResponse(response.body, response)
}

/**
 * Answers a timeout with 504, an upstream or network failure with 502, and an open circuit or overload with 503. It logs
 * those (default: `console.error`), is silent about a disconnect or a shutdown, and gives every other error to `fallback`.
 *
 * @example app.onError(errorHandler({ fallback: (error, c) => c.json({ message: 'Sorry' }, 500) }))
 */
export function errorHandler({ fallback = asHonoDoes, ...options }: ErrorHandlerOptions = {}): ErrorHandler {
  if (typeof fallback !== 'function') throw new TypeError('errorHandler.fallback must be a function')
  const answerFor = problems(options)
  return function errorHandler(error, c) {
    // As middleware it is called with `(c, next)`.
    if (typeof c === 'function') {
      throw new TypeError('On Hono, write app.onError(errorHandler()) instead of app.use(errorHandler())')
    }
    const lifecycle = lifecycleOf(c)
    const problem = answerFor(error, c, lifecycle?.disconnected ?? new HonoHost(c).isGone(), lifecycle)
    if (!problem) return fallback(error, c)
    replaceResponse(c, problemResponse(problem, c.res.headers))
    return c.res
  }
}
