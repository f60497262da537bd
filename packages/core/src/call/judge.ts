// The verdict on a request, given where it ends. Layers read it with `verdictOn`, and do not judge again.
import { fieldsOf } from '../base/values.ts'
import { isFetchFailure, judgeNetworkFailure, lookUpFailure } from '../verdict/network.ts'
import { CODES } from '../verdict/network-tables.ts'
import { quotaResetOf, readQuotas } from '../verdict/quota-headers.ts'
import { recordOf } from '../verdict/record.ts'
import { forbidsRetry, headerReader, judgeStatus } from '../verdict/status.ts'
import { ABORTED, SUCCESS, type Verdict, verdict } from '../verdict/verdict.ts'
import { judgeError, ownCodeOf, verdictOf } from '../verdict/verdict-of.ts'
import { type Call, hasIdempotencyKey } from './call.ts'
import { wasFirstHop } from './first-hop.ts'
import type { RequestOutcome } from './outcome.ts'
import { isOwnTimeout } from './timeouts.ts'

/** The verdict on an attempt that has come back up to a layer. */
export function verdictOn(call: Call, { response, error }: RequestOutcome): Verdict {
  if (response) return recordOf(response)?.verdict ?? SUCCESS
  return call.lifetime.aborted ? judgeAbort(call, call.lifetime.reason) : verdictOf(error)
}

/** An abort says something about the origin only if it is one of the call's own time limits. */
export const judgeAbort = (call: Call, reason: unknown): Verdict =>
  isOwnTimeout(call, reason) ? verdictOf(reason) : ABORTED

export function judgeResponse(response: Response, call?: Call): Verdict {
  const { status, headers, redirected } = response
  const retry = call?.plan.retry || undefined
  const isListed = retry?.statuses?.includes(status)
  if (!(status >= 400) && !isListed) return SUCCESS

  const header = headerReader(headers)
  const isKeyInUse = status === 409 && call && hasIdempotencyKey(call) && (call.state.history?.attempts.length ?? 0) > 1
  const judged = judgeStatus(status, header, isKeyInUse || isListed)
  if (status !== 429 && status !== 403) return judged

  // A mock's headers may be anything.
  const hasHeaders = Symbol.iterator in fieldsOf(headers)
  const isOutOfQuota = hasHeaders && readQuotas(headers).some(({ remaining }) => remaining === 0)
  if (status === 403 && !isOutOfQuota && judged.retryAfter === undefined) return judged
  return {
    ...judged,
    fault: 'nobody',
    mayHaveActed: redirected === true,
    throttled: !forbidsRetry(header),
    retryAfter: judged.retryAfter ?? (hasHeaders ? quotaResetOf(headers) : undefined),
  }
}

/** Judges what a request or its body failed with. `isFromNetwork` is for an error that does not say so itself. */
export function judgeFailure(call: Call, error: unknown, isFromNetwork: boolean): Verdict {
  const upload = call.upload?.failure
  if (upload) return judgeCallersError(upload.error)
  if (!isFromNetwork && !isFetchFailure(error) && !CODES.has(ownCodeOf(error))) return judgeCallersError(error)
  const failure = lookUpFailure(error)
  return judgeNetworkFailure(failure, failure === 'unreached' && wasFirstHop(call, error))
}

/** The caller's own upload, middleware or arguments were at fault, whatever the error looks like. */
export function judgeCallersError(error: unknown): Verdict {
  const { code } = judgeError(error)
  return verdict(code === 'NETWORK' ? ownCodeOf(error) : code, 'caller')
}
