// Prevents a client, or a fleet of them, from running into an API's quota.

import { amount, callback, capacity, check, switchable } from '../base/options.ts'
import { OriginTable } from '../base/origin-table.ts'
import type { Layer } from '../call/call.ts'
import { REFUSAL_JUDGE } from '../call/judge.ts'
import type { Middleware } from '../call/types.ts'
import { gateLayer } from '../limits/claim.ts'
import { DEFAULT_QUEUE, queueLength } from '../limits/gate.ts'
import { type Limiter, LimiterGate } from '../limits/rate/limiter-gate.ts'
import { QuotaGate } from '../limits/rate/quota-gate.ts'
import { type QuotaKey, quotaOf } from '../limits/rate/quota-key.ts'
import { sendWithinQuota } from '../limits/rate/send-within-quota.ts'
import { WindowGate } from '../limits/rate/window-gate.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { judgeRefusal } from '../verdict/refusal.ts'

/** What every kind of `rateLimit` takes. */
export interface QueueOptions {
  /** How many calls may wait. Default: 10,000. */
  queue?: number | false | undefined
}

/** At most `limit` attempts to an origin in any `interval`, or as many as a shared `limiter` allows. */
export type RateLimitOptions = ({ limit: number | false; interval: number } | { limiter: Limiter }) & QueueOptions

/** The options for a quota that is learned. */
export interface QuotaOptions extends QueueOptions {
  /** Tells apart the quotas of one origin. Default: the `Authorization` header. */
  key?: QuotaKey | undefined
}

const readRateLimit = switchable({
  limit: capacity,
  interval: amount,
  limiter: check<Limiter>('a rate-limiter-flexible limiter', (value?: Limiter) => value?.consume),
  key: callback<QuotaKey>(),
  queue: queueLength,
})

function learnedLimit(key: QuotaKey | undefined, queue: number): Layer {
  const gates = new OriginTable<QuotaGate>()
  const createGate = () => new QuotaGate(queue)
  return (next) =>
    function rateLimit(call) {
      return sendWithinQuota(gates.obtain(quotaOf(call, key), createGate), REFUSAL_JUDGE.put(call, judgeRefusal), next)
    }
}

export function rateLimitLayer(given: unknown): Layer | false {
  const options = readRateLimit(given, 'rateLimit')
  if (!options) return false
  const { limit, interval, limiter, key, queue = DEFAULT_QUEUE } = options
  const hasNumbers = limit !== undefined || interval !== undefined
  if (!hasNumbers && !limiter) return learnedLimit(key, queue)
  if (!hasNumbers && limiter && !key) return gateLayer(() => new LimiterGate(limiter, queue))
  if (limit === undefined || interval === undefined || limiter || key) {
    throw new TypeError('rateLimit takes one of: limit and interval, limiter, or key')
  }
  if (limit === Infinity) return false
  return gateLayer(() => new WindowGate(limit, interval, queue))
}

/**
 * Paces attempts to each origin. Calls wait in order, and past `queue` (10,000) reject with `OverloadError`.
 *
 * `true` (the default) learns the quota from the origin's headers and refusals, and sends a refused call again.
 *
 * @example rateLimit(true)
 * @example rateLimit({ limit: 10, interval: 1_000 })
 * @example rateLimit({ limiter: new RateLimiterRedis({ storeClient, points: 10, duration: 1 }) })
 */
export const rateLimit = (options: boolean | RateLimitOptions | QuotaOptions = true): Middleware =>
  toMiddleware(rateLimitLayer(options))
