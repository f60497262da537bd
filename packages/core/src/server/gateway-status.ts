import { BodyError } from '../errors/body-error.ts'
import { errorCode, unwrap } from '../errors/describe-error.ts'
import { DisconnectError } from '../errors/disconnect-error.ts'
import { findCause } from '../errors/find-cause.ts'
import { HttpError } from '../errors/http-error.ts'
import { RetryError } from '../errors/retry-error.ts'
import { isRefusal } from '../http/failure.ts'
import { discard } from '../http/response.ts'

/** How a server answers for a failure further upstream. */
export interface GatewayStatus {
  status: 502 | 503 | 504
  retryAfter?: number | undefined
}

/** The status for `error`, or nothing if the error is the app's own. */
export function gatewayStatus(error: unknown): GatewayStatus | undefined {
  const failure = unwrap(error)
  // An error with a status is the app's own answer, whatever caused it.
  if (Object(failure).status ?? Object(failure).statusCode) return
  const code = errorCode(failure)
  if (code === 'TIMEOUT') return { status: 504 }
  if (isRefusal(failure)) return { status: 503, retryAfter: (failure as { retryAfter?: number }).retryAfter }
  if (code === 'NETWORK' || failure instanceof HttpError || failure instanceof BodyError) return { status: 502 }
  const members = failure instanceof AggregateError ? failure.errors.map(gatewayStatus) : []
  return members.every(Boolean) ? members[0] : undefined
}

/** Whether `error` only reports an abort. Node's streams and other libraries have their own words for one. */
export function isAbort(error: unknown): boolean {
  // A real failure that came with the abort, such as that of a rollback, must still be heard of.
  if (error instanceof AggregateError && !(error instanceof RetryError) && !error.errors.every(isAbort)) return false
  const { name, code, message } = Object(unwrap(error))
  const isCutOff = code === 'ERR_STREAM_PREMATURE_CLOSE' || (/^ECONN/.test(code) && /aborted$/.test(message))
  return name === 'AbortError' || isCutOff || !!findCause(error, DisconnectError)
}

/** Frees the connection that an answered error may still hold. */
export function release(error: unknown): void {
  const failure = unwrap(error)
  if (failure instanceof HttpError) discard(failure.response)
}
