// A refusal for a quota. The headers that describe one are read only here, so that a lone `timeout` need not carry that.
import { quotaResetOf, readQuotas } from './quota-headers.ts'
import { asRefusal } from './status.ts'
import type { Verdict } from './verdict.ts'

/** `verdict`, with what the quota headers add: that a 403 is a refusal, and when the quota resets. */
export function judgeRefusal(response: Response, verdict: Verdict): Verdict {
  if (response.status !== 429 && response.status !== 403) return verdict
  const quotas = readQuotas(response.headers)
  const isSpent = quotas.some(({ remaining }) => remaining === 0)
  if (response.status === 403 && !isSpent && verdict.retryAfter === undefined) return verdict
  return { ...asRefusal(response, verdict), retryAfter: verdict.retryAfter ?? quotaResetOf(quotas) }
}
