import { callback } from '../base/options.ts'
import type { Middleware } from '../call/types.ts'

/**
 * Joins middleware into one. The first is outermost, and with none the fetch is returned as it is.
 *
 * @example const client = compose(timeout(5_000), retry())(fetch)
 */
export function compose(...middleware: Middleware[]): Middleware {
  for (const each of middleware) callback()(each, 'A middleware')
  return (fetch) => middleware.reduceRight((next, each) => each(next), fetch)
}
