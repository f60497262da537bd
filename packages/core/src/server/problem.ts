// The answer for an error. It is made from a fixed table, so nothing of an upstream's can get into it.

import { notify } from '../base/notify.ts'
import { callback, readOptions } from '../base/options.ts'
import { gatewayStatus, isAbort, release } from './gateway-status.ts'

/** An `application/problem+json` response (RFC 9457). */
export interface Problem {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** Whether a header that the app had already set describes the response that it meant to send, and must go. */
  replaces(header: string): boolean
}

/** The options of an adapter's `errorHandler()`. */
export interface ErrorHandlerOptions<Req> {
  /** Gets each error that is answered with 502, 503 or 504. What it throws is ignored. Default: `console.error`. */
  onError?: (error: unknown, request: Req) => void
}

const TITLES = { 499: 'Client Closed Request', 502: 'Bad Gateway', 503: 'Service Unavailable', 504: 'Gateway Timeout' }
type Status = keyof typeof TITLES

const STALE_HEADER =
  /^(content-(?!security-policy)|(transfer-encoding|etag|last-modified|cache-control|expires|location)$)/i

function problem(status: Status, retryAfter?: number): Problem {
  const headers: Record<string, string> = { 'content-type': 'application/problem+json', 'cache-control': 'no-store' }
  if (retryAfter !== undefined && Number.isFinite(retryAfter))
    headers['retry-after'] = `${Math.ceil(retryAfter / 1000)}`
  const body = JSON.stringify({ type: 'about:blank', title: TITLES[status], status })
  return { status, headers, body, replaces: (header) => STALE_HEADER.test(header) }
}

/** The answer to a request whose deadline has passed. */
export const gatewayTimeout: Problem = problem(504)

/**
 * Checks the options of an `errorHandler()`, and returns the function that logs an error and chooses its answer: 504,
 * 503 or 502, a silent 499 for the abort of a client that has left, or nothing for an error that is the app's.
 */
export function problems<Req>(options?: ErrorHandlerOptions<Req>) {
  const checks = { onError: callback<(error: unknown, request: Req) => unknown>() }
  const { onError = (error: unknown) => console.error(error) } = readOptions(checks, options, 'errorHandler')
  return (error: unknown, request: Req, clientLeft: boolean): Problem | undefined => {
    if (clientLeft && isAbort(error)) return problem(499)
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
