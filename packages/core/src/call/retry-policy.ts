import { amount, type Check, callback, count } from '../base/options.ts'

export const DEFAULT_ATTEMPTS = 3
export const DEFAULT_MAX_RETRY_AFTER = 60_000
export const DEFAULT_MAX_OUTAGE = 60_000

/** How an attempt ended: with an `error` or, for a fetch, a `response`. */
export interface Outcome {
  /** Counted from 1. */
  attempt: number
  error?: unknown
  response?: Response
}

/** The retry options that fetches and tasks share. */
export interface RetryPolicy {
  /** Attempts in all, counting the first. Default: 3. */
  attempts?: number | undefined
  /**
   * The wait after a failed attempt. Default: between half and all of 250 × 2^(attempt − 1) ms, at most 10 s.
   * After a 429 that names no wait, the default is 1.5 s, doubling.
   */
  delay?: number | ((attempt: number) => number) | undefined
  /** Asked after each failed attempt and each response. `undefined` keeps the default answer. Never for an abort. */
  shouldRetry?: ((outcome: Outcome) => boolean | undefined | PromiseLike<boolean | undefined>) | undefined
  /** Called, and awaited, before each wait. If it throws, so does the operation. */
  onRetry?: ((retry: Outcome & { delay: number }) => void) | undefined
}

export const policyChecks = {
  attempts: count,
  delay: ((value, name) => (typeof value === 'function' ? value : amount(value, name))) as Check<RetryPolicy['delay']>,
  shouldRetry: callback<RetryPolicy['shouldRetry']>(),
  onRetry: callback<RetryPolicy['onRetry']>(),
}
