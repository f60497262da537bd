import { fieldsOf } from '../base/values.ts'
import { type HeaderReader, retryAfterOf } from './retry-after.ts'
import { type Verdict, verdict } from './verdict.ts'

/** Statuses that say "not now" rather than "no". Those above 504 are from CDNs. */
const TRANSIENT_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504, 520, 522, 524, 529]

/** Reads a `Headers`, another client's record in any letter case, or a mock's lack of either. */
export function headerReader(headers: unknown): HeaderReader {
  const fields = fieldsOf(headers)
  return (name) => {
    const value =
      typeof fields.get === 'function'
        ? fields.get(name)
        : Object.entries(fields).find(([key]) => key.toLowerCase() === name)?.[1]
    return value === undefined || value === null ? undefined : String(value).trim()
  }
}

/** Whether the server has said that trying again is of no use. */
const forbidsRetry = (header: HeaderReader): boolean =>
  ['x-should-retry', 'stripe-should-retry'].some((name) => header(name)?.toLowerCase() === 'false')

export function judgeStatus(
  status: number,
  header: HeaderReader,
  isRetriedStatus = TRANSIENT_STATUSES.includes(status),
): Verdict {
  const allowsRetry = !forbidsRetry(header)
  let fault: Verdict['fault'] = isRetriedStatus || status === 429 ? 'nobody' : 'setup'
  if (status >= 500) fault = 'origin'
  return verdict(`HTTP_${status}`, fault, {
    transient: isRetriedStatus && allowsRetry,
    throttled: status === 429 && allowsRetry,
    retryAfter: retryAfterOf(header),
  })
}

/** `verdict` as a refusal for a quota: nobody's fault, and nothing was done, unless a redirect came first. */
export const asRefusal = ({ headers, redirected }: Response, verdict: Verdict): Verdict => ({
  ...verdict,
  fault: 'nobody',
  mayHaveActed: redirected === true,
  throttled: !forbidsRetry(headerReader(headers)),
})
