import { fieldsOf } from '../base/values.ts'
import { BodyError } from '../errors/body-error.ts'
import { HttpError } from '../errors/http-error.ts'
import { discard } from '../response/peek.ts'
import { wasTurnedAway } from '../verdict/verdict.ts'
import { responseIn, unwrap, verdictOf } from '../verdict/verdict-of.ts'

/** How a server answers for a failure further upstream. */
export interface GatewayStatus {
  status: 502 | 503 | 504
  retryAfter?: number | undefined
}

/** Whether a status is one that a client was given. The errors of `http-errors` and its like have none of these. */
function isFromClient(error: unknown): boolean {
  const fields = fieldsOf(error)
  const hasOwnStatus = fields.status !== undefined || fields.statusCode !== undefined
  if (!hasOwnStatus || responseIn(error).headers !== undefined) return true
  // An app's error may have headers to send, or its request's id. An SDK's has the headers that it received.
  if (fields.headers === undefined) return false
  const { get, date } = fieldsOf(fields.headers)
  return typeof get === 'function' || date !== undefined || 'requestId' in fields
}

/** The status for `error`, or nothing if the error is the app's own. */
export function gatewayStatus(error: unknown): GatewayStatus | undefined {
  const failure = unwrap(error)
  const verdict = verdictOf(failure)
  if (failure instanceof HttpError || failure instanceof BodyError) return { status: 502 }
  if (verdict.code.startsWith('HTTP_') && isFromClient(failure)) return { status: 502 }
  // Any other error with a status is the app's own answer, whatever caused it.
  if (fieldsOf(failure).status ?? fieldsOf(failure).statusCode) return undefined
  if (verdict.code === 'TIMEOUT') return { status: 504 }
  if (wasTurnedAway(verdict)) return { status: 503, retryAfter: verdict.retryAfter }
  if (verdict.code === 'NETWORK') return { status: 502 }
  const members = failure instanceof AggregateError ? failure.errors.map(gatewayStatus) : []
  return members.every(Boolean) ? members[0] : undefined
}

/** Frees the connection that an answered error may still hold, if its body was too long to read ahead. */
export function release(error: unknown): void {
  const failure = unwrap(error)
  if (failure instanceof HttpError) discard(failure.response)
}
