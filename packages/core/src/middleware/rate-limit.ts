// Prevents a client, or a fleet of them, from running into an API's quota.

import { amount, callback, capacity, check, switchable } from '../base/options.ts'
import { OriginTable } from '../base/origin-table.ts'
import { joinLayers, type Layer } from '../call/call.ts'
import { REFUSAL_JUDGE } from '../call/judge.ts'
import type { Middleware } from '../call/types.ts'
import { gateLayer } from '../limits/claim.ts'
import { DEFAULT_QUEUE, queueLength } from '../limits/gate.ts'
import { Account } from '../limits/rate/account.ts'
import { type IsRefusal, isRefusalLayer } from '../limits/rate/is-refusal.ts'
import { type Limiter, LimiterGate } from '../limits/rate/limiter-gate.ts'
import { type QuotaKey, quotaOf } from '../limits/rate/quota-key.ts'
import { QuotaWait } from '../limits/rate/quota-wait.ts'
import { WindowGate } from '../limits/rate/window-gate.ts'
import { sendPatiently } from '../limits/wait.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { judgeRefusal } from '../verdict/refusal.ts'

/** What every kind of `rateLimit` takes. */
export interface QueueOptions {
  /** How many calls may wait. Default: 10,000. */
  queue?: number | false | undefined
  /** Names the refusals that Belay cannot know. Default: a 429, or a 403 that has a `Retry-After` or says that nothing is left. */
  isRefusal?: IsRefusal | undefined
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
  isRefusal: callback<IsRefusal>(),
})

type RateSettings = Exclude<ReturnType<typeof readRateLimit>, false>

/** Holds calls back when the origin refuses them. A client that `learns` also follows its counts, and finds its pace. */
function quotaLayer(key: QuotaKey | undefined, queue: number, learns: boolean): Layer {
  const accounts = new OriginTable<Account>()
  const createAccount = () => new Account(queue, learns)
  return (next) =>
    function rateLimit(outer) {
      const call = REFUSAL_JUDGE.put(outer, judgeRefusal)
      return sendPatiently(call, new QuotaWait(accounts.obtain(quotaOf(call, key), createAccount), call, next))
    }
}

/** The layer for a rate that is given, if one is. */
function givenRate({ limit, interval, limiter, key, queue = DEFAULT_QUEUE }: RateSettings): Layer | undefined {
  const hasNumbers = limit !== undefined || interval !== undefined
  if (!hasNumbers && !limiter) return undefined
  if (!hasNumbers && limiter && !key) return gateLayer(() => new LimiterGate(limiter, queue))
  if (limit === undefined || interval === undefined || limiter || key) {
    throw new TypeError('rateLimit takes one of: limit and interval, limiter, or key')
  }
  return gateLayer(() => new WindowGate(limit, interval, queue))
}

export function rateLimitLayer(given: unknown): Layer | false {
  const options = readRateLimit(given, 'rateLimit')
  if (!options) return false
  const { limit, key, isRefusal, queue = DEFAULT_QUEUE } = options
  const rate = givenRate(options)
  if (limit === Infinity) return false
  return joinLayers([rate, quotaLayer(key, queue, !rate), isRefusal && isRefusalLayer(isRefusal)])
}

/**
 * Paces attempts to each origin. Calls wait in order, and past `queue` (10,000) reject with `OverloadError`.
 *
 * `true` (the default) learns the quota from the origin's headers and refusals. In any form, a refused call waits and is
 * sent again.
 *
 * @example rateLimit(true)
 * @example rateLimit({ limit: 10, interval: 1_000 })
 * @example rateLimit({ limiter: new RateLimiterRedis({ storeClient, points: 10, duration: 1 }) })
 */
export const rateLimit = (options: boolean | RateLimitOptions | QuotaOptions = true): Middleware =>
  toMiddleware(rateLimitLayer(options))
