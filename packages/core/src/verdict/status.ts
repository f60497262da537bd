import { fieldsOf } from '../base/values.ts'
import { type HeaderReader, retryAfterOf } from './retry-after.ts'
import { type Verdict, verdict } from './verdict.ts'

/** Statuses that say "not now" rather than "no". Those above 504 are from CDNs. */
export const TRANSIENT_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504, 520, 522, 524, 529]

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
export const forbidsRetry = (header: HeaderReader): boolean =>
  ['x-should-retry', 'stripe-should-retry'].some((name) => header(name)?.toLowerCase() === 'false')

/** `mayPass` is whether this status is one to retry. */
export function judgeStatus(
  status: number,
  header: HeaderReader,
  mayPass = TRANSIENT_STATUSES.includes(status),
): Verdict {
  const isWelcomeBack = !forbidsRetry(header)
  let fault: Verdict['fault'] = mayPass || status === 429 ? 'nobody' : 'setup'
  if (status >= 500) fault = 'origin'
  return verdict(`HTTP_${status}`, fault, {
    transient: mayPass && isWelcomeBack,
    throttled: status === 429 && isWelcomeBack,
    retryAfter: retryAfterOf(header),
  })
}
