// Prevents a burst of calls from opening more connections than an origin, or this process, can bear.

import { capacity, count, readOptions } from '../base/options.ts'
import type { Layer } from '../call/call.ts'
import type { Middleware } from '../call/types.ts'
import { gateLayer } from '../limits/claim.ts'
import { FixedGate } from '../limits/concurrency/fixed-gate.ts'
import { LearningGate } from '../limits/concurrency/learning-gate.ts'
import { DEFAULT_QUEUE, type Gate, queueLength } from '../limits/gate.ts'
import { toMiddleware } from '../send/to-middleware.ts'

/** How many calls may be in flight to one origin, and how many may wait. */
export interface ConcurrencyOptions {
  limit: number | false
  /** Default: 10,000. */
  queue?: number | false | undefined
}

function gateMaker(given: unknown): () => Gate {
  if (given === true) return () => new LearningGate(DEFAULT_QUEUE)
  const options =
    typeof given === 'object'
      ? readOptions({ limit: capacity, queue: queueLength }, given, 'concurrency')
      : { limit: count(given, 'concurrency') }
  const limit = count(options.limit, 'concurrency.limit')
  return () => new FixedGate(limit, options.queue ?? DEFAULT_QUEUE)
}

export const concurrencyLayer = (given: unknown): Layer | false => given !== false && gateLayer(gateMaker(given))

/**
 * Limits the calls in flight to each origin. The rest wait, and past `queue` (10,000) reject with `OverloadError`.
 *
 * With a number, a call holds its slot until its body is done, or has gone unread for up to a second. `true` (the
 * default) finds the number from the origin's latency, timeouts and 503s, and refuses a waiting call that can no longer
 * make its deadline.
 *
 * @example compose(timeout(1_000), concurrency(true))(fetch)
 */
export const concurrency = (options: number | boolean | ConcurrencyOptions = true): Middleware =>
  toMiddleware(concurrencyLayer(options))
