// The answer for an error. It is made from a fixed table, so nothing of an upstream's can get into it.

import { notify } from '../base/notify.ts'
import { callback, readOptions } from '../base/options.ts'
import { gatewayStatus, release } from './gateway-status.ts'
import { comesFrom, isAnyAbort } from './own-abort.ts'
import type { Problem, RequestLifecycle } from './types.ts'

/** The options of an adapter's `errorHandler()`. */
export interface ErrorHandlerOptions<Req> {
  /** Gets each error that is answered with 502, 503 or 504. What it throws is ignored. Default: `console.error`. */
  onError?: ((error: unknown, request: Req) => void) | undefined
}

const TITLES = { 499: 'Client Closed Request', 502: 'Bad Gateway', 503: 'Service Unavailable', 504: 'Gateway Timeout' }
type Status = keyof typeof TITLES

/** Headers that describe another body, or tell a cache or a proxy to keep, or to replace, this one. */
const STALE_HEADERS = [
  /^content-(?!security-policy)/i,
  /^(transfer-encoding|trailer|accept-ranges|digest|repr-digest|location|refresh)$/i,
  /^(etag|last-modified|expires|age|pragma|edge-control)$/i,
  /(^|-)cache-(control|tag)$/i,
  /^(surrogate-|x-accel-|x-sendfile$)/i,
]
const isStale = (header: string) => STALE_HEADERS.some((pattern) => pattern.test(header))

function problem(status: Status, retryAfter?: number): Problem {
  const headers: Record<string, string> = { 'content-type': 'application/problem+json', 'cache-control': 'no-store' }
  if (retryAfter !== undefined && Number.isFinite(retryAfter)) {
    headers['retry-after'] = String(Math.ceil(retryAfter / 1000))
  }
  const body = JSON.stringify({ type: 'about:blank', title: TITLES[status], status })
  return { status, headers, body, replaces: isStale }
}

/** The answer to a request whose deadline has passed. */
export const gatewayTimeout: Problem = problem(504)

/** The answer to a request that the parent signal has stopped. */
export const serviceUnavailable: Problem = problem(503)

/**
 * Checks the options of an `errorHandler()`, and returns the function that logs an error and chooses its answer: 504,
 * 503 or 502, or nothing for an error that is the app's. Two answers are not logged: a 499 for the abort of a client that
 * has left and, given the request's `lifecycle`, a 503 for a request that the parent signal has stopped.
 */
export function problems<Req>(options?: ErrorHandlerOptions<Req>) {
  const checks = { onError: callback<(error: unknown, request: Req) => unknown>() }
  const { onError = (error: unknown) => console.error(error) } = readOptions(checks, options, 'errorHandler')
  return (thrown: unknown, request: Req, clientLeft: boolean, lifecycle?: RequestLifecycle): Problem | undefined => {
    if (lifecycle ? lifecycle.isDisconnect(thrown, clientLeft) : clientLeft && isAnyAbort(thrown)) return problem(499)
    if (lifecycle?.isStop(thrown)) return serviceUnavailable
    // Other libraries report the deadline as an abort, in their own words.
    const isExpiry = lifecycle?.expired && !gatewayStatus(thrown) && comesFrom(thrown, [lifecycle.signal.reason])
    const error = isExpiry ? lifecycle.signal.reason : thrown
    const answer = gatewayStatus(error)
    if (!answer) return
    notify(async () => {
      try {
        await onError(error, request)
      } finally {
        release(error)
      }
    }, undefined)
    return problem(answer.status, answer.retryAfter)
  }
}
