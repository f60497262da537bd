import { abortSignal, type Checked, callback, listOf } from '../base/options.ts'
import type { BelayEvent } from '../call/events.ts'
import { sharedChecks } from '../call/options.ts'
import type { CallOptions, Fetch, Middleware } from '../call/types.ts'
import { type CircuitBreakerOptions, circuitBreakerLayer } from '../middleware/circuit-breaker.ts'
import { type ConcurrencyOptions, concurrencyLayer } from '../middleware/concurrency.ts'
import { type HedgeOptions, hedgeLayer } from '../middleware/hedge.ts'
import { propagateDeadlineLayer } from '../middleware/propagate-deadline.ts'
import { type QuotaOptions, type RateLimitOptions, rateLimitLayer } from '../middleware/rate-limit.ts'

/** The options of `createFetch`. One that is `undefined` counts as not given. `Other` widens the type of `fetch`. */
export interface ClientOptions<Other = never> extends Omit<CallOptions, 'onProgress' | 'prefetch'> {
  /** A parent for every call, linked with the call's own signal. Default: none. */
  signal?: AbortSignal | null | undefined
  /** Sends a second copy of a slow read. Default: off. */
  hedge?: boolean | HedgeOptions | undefined
  /** Fails fast while an origin is down. Default: off. */
  circuitBreaker?: boolean | CircuitBreakerOptions | undefined
  /** Paces attempts to each origin. `true` learns the quota. Default: off. */
  rateLimit?: boolean | RateLimitOptions | QuotaOptions | undefined
  /** Limits the calls in flight to each origin. `true` finds the number. Default: off. */
  concurrency?: number | boolean | ConcurrencyOptions | undefined
  /** The origins that are told how much time is left, in `X-Request-Timeout`. Default: none. */
  propagateDeadline?: readonly (string | URL)[] | false | undefined
  /** Your middleware, run once per attempt. It gets its own `init`, with `method` and a `headers` record filled in. */
  use?: readonly Middleware[] | undefined
  /** The fetch below. Default: the global one, looked up at each call. */
  fetch?: Fetch | Other | undefined
  /** Told of each attempt, retry, give-up, timeout, wait, resume, hedge, and change of a circuit or a limit. What it throws is ignored. */
  onEvent?: ((event: BelayEvent) => void) | undefined
}

export const clientChecks = {
  ...sharedChecks,
  signal: abortSignal,
  hedge: hedgeLayer,
  circuitBreaker: circuitBreakerLayer,
  rateLimit: rateLimitLayer,
  concurrency: concurrencyLayer,
  propagateDeadline: propagateDeadlineLayer,
  use: listOf(callback<Middleware>()),
  fetch: callback<Fetch>(),
  onEvent: callback<(event: BelayEvent) => void>(),
}

/** The options, checked, with each optional middleware made into its layer. */
export type ClientSettings = Checked<typeof clientChecks>
