import { isDeepStrictEqual } from 'node:util'
import { isRead } from '../scheduler/network.ts'
import { isTarget } from '../scheduler/scenario.ts'
import { describeThrown, type Exchange, labelOf, ownRequests } from '../scheduler/trace.ts'
import { type Detector, triesOf } from './detector.ts'

const MAX_LOOKED_AT = 2000

/** Whether one of `failures` can be reached from `error` through any property, or is at least quoted there. */
function leadsTo(error: unknown, failures: Error[]): boolean {
  const wanted = failures.flatMap((failure) => [failure, failure.cause])
  const words = failures.flatMap(({ message, cause }) => [message, String(Object(cause).code)])
  const found = new Set([error])
  for (const each of found) {
    if (wanted.includes(each) || (typeof each === 'string' && words.some((word) => each.includes(word)))) return true
    if (found.size > MAX_LOOKED_AT) return true
    if (typeof each !== 'object' || each === null) continue
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(each))) found.add(value)
    found.add(Reflect.get(each, 'cause'))
  }
  return false
}

const hasSucceeded = ({ state, status = 0, fault }: Exchange) => state === 'answered' && status < 400 && !fault

export const lostError: Detector = (trace, { usual, again }) => {
  const { scenario, outcome } = trace
  const tries = triesOf(trace)
  const last = tries.at(-1)
  if (
    !last ||
    !outcome ||
    !scenario.isForGood ||
    scenario.abort ||
    trace.isUncertain ||
    trace.openAtEnd.includes(last) ||
    last.isAfterEnd
  )
    return undefined
  // The task may have dropped it on purpose, as for a newer search.
  if (last.state === 'aborted') return undefined
  // A request that is not usually needed, such as one to a mirror, may have made up for it.
  const usuallySucceeds = (request: Exchange) =>
    usual.requests.some((each) => isTarget(each, request) && hasSucceeded(each))
  if (
    !usuallySucceeds(last) ||
    ownRequests(trace).some((request) => hasSucceeded(request) && !usuallySucceeds(request))
  )
    return undefined
  const line = tries[0]?.site.line

  if ('error' in outcome) {
    const failures = tries.flatMap(({ error }) => (error ? [error as Error] : []))
    if (failures.length === 0 || leadsTo(outcome.error, failures)) return undefined
    return {
      line,
      what: `${labelOf(last)} failed for good, and the task threw ${describeThrown(outcome.error)}, which does not lead to that failure.`,
      cure: "Keep the real error: throw new Error('…', { cause: error }).",
    }
  }
  // A body that nobody has read has not failed, and one that confirms a write is of no need.
  const isInBody = scenario.fault === 'cut' || scenario.fault === 'stall'
  if (isInBody && (!isRead(last) || last.state === 'answered')) return undefined
  if (!isDeepStrictEqual(trace.snapshot, usual.snapshot) || !isDeepStrictEqual(usual.snapshot, again.snapshot))
    return undefined
  return {
    line,
    what: `${labelOf(last)} failed for good, yet the task gave the same value as when nothing fails.`,
    cure: 'Check response.ok, and let the failure reach the caller: throw it, or report it in the value as batch() from @belay/core does. For a call that may fail, use detach().',
  }
}
