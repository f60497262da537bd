import type { Call } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import { answerOf, type RequestOutcome } from '../../call/outcome.ts'
import { DEFAULT_MAX_RETRY_AFTER } from '../../call/retry-policy.ts'
import { type Quota, quotaNameOf, readQuotas } from '../../verdict/quota-headers.ts'
import { retryAfterOf } from '../../verdict/retry-after.ts'
import { headerReader } from '../../verdict/status.ts'
import { retryOptionsOf } from '../wait.ts'

/** What a response says of its quota. */
export interface Feedback {
  refused: boolean
  /** It is a 503, which may be a limiter's. */
  unavailable?: boolean
  /** The response's own `Retry-After`. */
  retryAfter: number | undefined
  quotas: Quota[]
  name?: string | undefined
  /** For how long the caller will bear refusals. A guessed pause ends in time for a last try. */
  maxWait?: number
}

export const maxWaitOf = (call: Call): number =>
  (retryOptionsOf(call) || undefined)?.maxRetryAfter ?? DEFAULT_MAX_RETRY_AFTER

/** A refusal that names a reset and no count has spent that quota. Its `Retry-After` outranks any reset. */
function asSpent(quota: Quota, retryAfter = Infinity): Quota {
  const { remaining = 0, reset } = quota
  return remaining === 0 && reset !== undefined ? { ...quota, remaining, reset: Math.min(reset, retryAfter) } : quota
}

/** Nothing, if no response came. */
export function feedbackOn(call: Call, outcome: RequestOutcome): Feedback | undefined {
  const { throttled: refused, fault, code } = verdictOn(call, outcome)
  const response = answerOf(outcome)
  if (!response || fault === 'caller') return undefined
  const { headers } = response
  const counts = readQuotas(headers)
  const retryAfter = refused ? retryAfterOf(headerReader(headers)) : undefined
  return {
    refused,
    unavailable: !refused && code === 'HTTP_503',
    retryAfter,
    quotas: refused ? counts.map((quota) => asSpent(quota, retryAfter)) : counts,
    name: quotaNameOf(headers, counts),
    maxWait: maxWaitOf(call),
  }
}
