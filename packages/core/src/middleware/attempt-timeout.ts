// Prevents one stuck connection from using up the time in which another attempt would have succeeded.
import { limit } from '../base/options.ts'
import type { Limit, Middleware } from '../call/types.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'

/**
 * Limits one attempt, upload included, to `ms` until its headers arrive. A `retry` above it tries again.
 *
 * @example compose(retry(), attemptTimeout(2_000))(fetch)
 */
export const attemptTimeout = (ms: Limit): Middleware =>
  toMiddleware(planned({ attemptTimeout: limit(ms, 'attemptTimeout') }))
